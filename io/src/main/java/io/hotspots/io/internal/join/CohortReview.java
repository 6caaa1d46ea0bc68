package io.hotspots.io.internal.join;

import io.hotspots.api.Interval;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.options.ColumnSetting;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses rows that must not be combined, and adds the notes that need the whole cohort. */
record CohortReview(
        ReadingContext context, List<String> ids, Map<String, Map<String, PackedReadings>> people, boolean dated) {
    /** No study pauses for so many days. */
    private static final int LONGEST_PAUSE = 20 * 365;

    /** Up to so many stray days are suspect values, and are set aside. */
    private static final int STRAYS = 3;

    /** The strangers are those who appear only in a table of events. */
    void verify(Collection<Variable> variables, List<SourceTable> origins, Set<String> strangers) {
        List<ColumnSetting> amounts = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.marksEvents) {
                verifyEvents(variable.name, strangers);
            } else {
                verifyMeasure(variable, origins)
                        .ifPresent(how -> amounts.add(new ColumnSetting(variable.name, how.toString())));
            }
        }
        if (!amounts.isEmpty()) {
            String answer = amounts.stream().map(ColumnSetting::toString).collect(Collectors.joining(","));
            throw Question.settledBy(
                    "aggregate",
                    answer,
                    new InputException("a day has several rows of "
                            + Phrases.someQuoted(
                                    amounts.stream().map(ColumnSetting::column).toList())
                            + ", which may add up or run up, so that their mean would mislead. Say how to combine them, as in "
                            + Phrases.flag("aggregate", answer)
                            + ": sum for the parts of a day, last for a running total, mean for repeated readings"));
        }
    }

    /** Gives the likeliest way to combine a day's rows, if that has to be asked. */
    private Optional<Aggregate> verifyMeasure(Variable variable, List<SourceTable> origins) {
        variable.durations.verify(variable.name, context.notes());
        CombiningCheck combining = new CombiningCheck(variable, origins, context, dated, ids.size());
        for (String id : ids) {
            readings(id, variable).filter(one -> !one.isPlain()).ifPresent(one -> combining.add(id, one.unpack()));
        }
        combining.verify();
        for (String id : ids) {
            readings(id, variable).ifPresent(one -> {
                if (dated && one.span().last() - one.span().first() > LONGEST_PAUSE) {
                    refuseLongPause(id, one.unpack().days(), origins);
                } else if (one.restarts()) {
                    refuseRestart(id, one, origins);
                }
            });
        }
        return combining.openQuestion();
    }

    /** A device whose clock was reset dates its rows to 1970. */
    private static void refuseLongPause(String id, List<List<Reading>> days, List<SourceTable> origins) {
        for (int i = STRAYS + 1; i < days.size() - STRAYS; i++) {
            if (days.get(i).get(0).day() - days.get(i - 1).get(0).day() > LONGEST_PAUSE) {
                List<List<Reading>> fewer = 2 * i < days.size() ? days.subList(0, i) : days.subList(i, days.size());
                throw new InputException(
                        SourceTable.rows(fewer.stream().flatMap(List::stream).toList(), origins)
                                + ": the dates lie over 20 years from the others of participant " + id
                                + "; correct them or delete the rows");
            }
        }
    }

    /** Days that are counted anew in each phase fall on each other, and days of the year come out in the wrong order. */
    private void refuseRestart(String id, PackedReadings readings, List<SourceTable> origins) {
        List<List<Reading>> days = readings.unpack().days();
        SourceTable origin = origins.get(days.get(0).get(0).table());
        KeyedTable keyed = origin.keyed();
        String time = keyed.table().name(keyed.time().orElse(0));
        Interval span = readings.span();
        boolean wraps = span.last() <= 366
                && span.last() - span.first() > 350
                && days.size() < 0.9 * (span.last() - span.first());
        boolean overlaps = readings.visits() - days.size() >= 10
                && !context.pools(time)
                && context.options().pool.isEmpty();
        if (overlaps && dated && !origin.owned()) {
            throw keyed.table()
                    .question(
                            "id",
                            InputOptions.NONE,
                            "the dates in '" + time
                                    + "' start again part way, as if for another person; add a column of ids, or give --id none if all rows are one person's");
        } else if (!dated && (wraps || overlaps)) {
            throw new InputException(
                    keyed.table().label() + ": the days in '" + time + "' fall back part way for participant " + id
                            + ", as if counted anew in each phase or year; give --time a column that keeps counting or, if the numbers are right, sort the rows by day");
        }
    }

    private void verifyEvents(String name, Set<String> strangers) {
        boolean none = people.values().stream().noneMatch(person -> person.containsKey(name));
        if (none && !strangers.isEmpty() && !ids.isEmpty()) {
            throw new InputException("the events in '" + name + "' belong to " + Phrases.someQuoted(strangers)
                    + ", but the participants are " + Phrases.someQuoted(ids) + "; spell the ids alike in all files");
        } else if (!strangers.isEmpty()) {
            note(name + ": the events of " + Phrases.someQuoted(strangers)
                    + " were left out, as no other file has them.");
        } else if (none) {
            note(name + ": no day is marked as an event.");
        }
    }

    private Optional<PackedReadings> readings(String id, Variable variable) {
        return Optional.ofNullable(people.getOrDefault(id, Map.of()).get(variable.name));
    }

    private void note(String text) {
        context.notes().add(text);
    }
}
