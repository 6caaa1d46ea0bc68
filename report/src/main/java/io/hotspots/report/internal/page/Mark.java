package io.hotspots.report.internal.page;

import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.Wording;
import java.util.stream.Stream;

/**
 * Something that is marked along the days of a chart or of the timeline. A day reaches half a day to each side.
 *
 * @param kind its class in {@code marks.css}
 * @param label its name in the key; empty where another mark explains it
 * @param title what it says under the pointer
 */
public record Mark(String kind, String label, double from, double to, String title) {
    public static Mark over(Interval days, String kind, String label, String title) {
        return new Mark(kind, label, days.first() - 0.5, days.last() + 0.5, title);
    }

    public static Mark at(double day, String kind, String label, String title) {
        return new Mark(kind, label, day, day, title);
    }

    /** A person's known events. */
    public static Stream<Mark> events(Participant person) {
        return person.events().stream()
                .map(day -> at(day, "event", "known event", "known event, " + Wording.day(person, day)));
    }
}
