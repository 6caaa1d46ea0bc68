package io.hotspots.report.internal.format;

import com.fasterxml.jackson.annotation.JsonValue;
import io.hotspots.core.Participant;
import java.util.List;
import java.util.stream.IntStream;

/** A day in a row of results: an ISO date, or a day's number. R reads it as a {@code Date} or an integer. */
public record DayLabel(@JsonValue String text) {
    public static DayLabel of(Participant person, int day) {
        return new DayLabel(person.label(day));
    }

    public static List<DayLabel> of(Participant person, IntStream days) {
        return days.mapToObj(day -> of(person, day)).toList();
    }

    @Override
    public String toString() {
        return text;
    }
}
