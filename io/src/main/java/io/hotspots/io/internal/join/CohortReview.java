package io.hotspots.io.internal.join;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Refuses rows that must not be combined, and adds the notes that need the whole cohort. */
record CohortReview(
        ReadingContext context, List<String> ids, Map<String, Map<String, PackedReadings>> people, boolean dated) {
    private static final int LONGEST_STUDY = 30 * 366;

    /** The strangers are those who appear only in a table of events. */
    void verify(Collection<Variable> variables, List<SourceTable> origins, Set<String> strangers) {
        for (Variable variable : variables) {
            if (variable.marksEvents) {
                verifyEvents(variable.name, strangers);
            } else {
                verifyMeasure(variable, origins);
            }
        }
        noteOddDays(variables.stream().filter(variable -> !variable.marksEvents).toList());
        noteTwins();
    }

    private void verifyMeasure(Variable variable, List<SourceTable> origins) {
        variable.durations.verify(variable.name, context.notes());
        CombiningCheck combining = new CombiningCheck(variable, origins, context, dated, ids.size());
        for (String id : ids) {
            readings(id, variable).filter(one -> !one.isPlain()).ifPresent(one -> combining.add(id, one.unpack()));
        }
        combining.verify();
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

    private void noteOddDays(List<Variable> measures) {
        Predicate<PackedReadings> odd = dated
                ? readings -> readings.span().last() - readings.span().first() > LONGEST_STUDY
                : PackedReadings::restarts;
        ids.stream()
                .filter(id -> measures.stream()
                        .flatMap(measure -> readings(id, measure).stream())
                        .anyMatch(odd))
                .findFirst()
                .ifPresent(id -> note(
                        dated
                                ? "The dates of participant " + id + " span over 30 years; check for a mistyped date."
                                : "The day numbers of participant " + id
                                        + " fall back part way. If they are counted anew in each phase or year,"
                                        + " the results are wrong: give --time a column that keeps counting."));
    }

    private void noteTwins() {
        Map<String, String> byLooseId = new HashMap<>();
        for (String id : ids) {
            String twin = byLooseId.putIfAbsent(Names.sortKey(id).toLowerCase(Locale.ROOT), id);
            if (twin != null) {
                note("Ids that look alike, such as '" + twin + "' and '" + id
                        + "', were kept apart as different people.");
                return;
            }
        }
    }

    private Optional<PackedReadings> readings(String id, Variable variable) {
        return Optional.ofNullable(people.getOrDefault(id, Map.of()).get(variable.name));
    }

    private void note(String text) {
        context.notes().add(text);
    }
}
