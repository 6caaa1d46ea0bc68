package io.hotspots.report.internal.monitor;

import io.hotspots.core.CaughtEvents;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a cohort's alarms met its known events, in words and as data.
 *
 * @param any for the alarms of any series
 * @param bySeries for those of each of the columns
 */
record CaughtEventsText(int lag, CaughtEvents any, List<String> columns, List<CaughtEvents> bySeries) {
    private static final int YEAR = 365;

    static CaughtEventsText of(List<PersonStatus> people, List<String> columns, int lag) {
        return new CaughtEventsText(
                lag,
                CaughtEvents.sum(people.stream().map(PersonStatus::events).toList()),
                columns,
                IntStream.range(0, columns.size())
                        .mapToObj(column -> CaughtEvents.sum(people.stream()
                                .map(person -> person.series().get(column).events())
                                .toList()))
                        .toList());
    }

    List<String> sentences() {
        if (any.all().isEmpty()) {
            return List.of("No day is marked as an event; check the column of --event.");
        }
        List<String> sentences = new ArrayList<>();
        if (any.watched() > 0) {
            sentences.add(any.caught() + " of " + Wording.count(any.watched(), "watched event") + " had an alarm from "
                    + Wording.count(lag, "day") + " before to " + CaughtEvents.DAYS_AFTER + " after" + rest(any));
            for (int column = 0; columns.size() > 1 && column < columns.size(); column++) {
                CaughtEvents own = bySeries.get(column);
                sentences.add("By " + columns.get(column) + " alone: "
                        + (own.watched() == 0
                                ? "no event was watched."
                                : own.caught() + " of " + own.watched() + rest(own)));
            }
        }
        if (unwatched(any) > 0) {
            sentences.add("Not watched, and so not counted: " + Wording.count(unwatched(any), "event")
                    + " in a first baseline, in a long gap or outside the record.");
        }
        return sentences;
    }

    private static String rest(CaughtEvents events) {
        StringBuilder text = new StringBuilder(", where chance gives " + Wording.expected(events.expected()) + ".");
        events.medianDelay()
                .ifPresent(delay -> text.append(" The median alarm came " + relative(delay) + " its event."));
        if (events.watchedDays() > 0) {
            text.append(String.format(
                    Locale.ROOT,
                    " Other alarms: %d in %,d watched days, or %.2f a person-year.",
                    events.otherAlarms(),
                    events.watchedDays(),
                    (double) YEAR * events.otherAlarms() / events.watchedDays()));
        }
        return text.toString();
    }

    /** Such as "3 days after". */
    static String relative(double delay) {
        return delay == 0
                ? "on the day of"
                : Wording.plain(Math.abs(delay))
                        + (Math.abs(delay) == 1 ? " day " : " days ")
                        + (delay < 0 ? "before" : "after");
    }

    /** The row of any series, and then one for each. */
    List<CaughtEventsRow> rows() {
        return Stream.concat(
                        Stream.of(CaughtEventsRow.of(null, any)),
                        IntStream.range(0, columns.size())
                                .mapToObj(column -> CaughtEventsRow.of(columns.get(column), bySeries.get(column))))
                .toList();
    }

    private static int unwatched(CaughtEvents events) {
        return events.all().size() - events.watched();
    }
}
