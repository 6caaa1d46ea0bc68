package io.hotspots.core.internal.suspect;

import java.util.List;
import java.util.OptionalInt;

/** Takes several variables of one person through the days together, since one's zeros can give another's away. */
public final class PersonScreen {
    private final List<SeriesScreen> series;

    /** Starts before the first day. */
    public PersonScreen(List<DayReadings> sources, KeptValues kept) {
        series = sources.stream().map(source -> new SeriesScreen(source, kept)).toList();
    }

    /** The variables, in the order of their sources. */
    public List<SeriesScreen> series() {
        return series;
    }

    /** The variable of a name. */
    public SeriesScreen of(String name) {
        return series.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Moves on to the next day on which any variable has a reading, and gives it; empty after the last. */
    public OptionalInt nextDay() {
        long next = Long.MAX_VALUE;
        for (SeriesScreen one : series) {
            next = Math.min(next, one.nextDay());
        }
        if (next == Long.MAX_VALUE) {
            return OptionalInt.empty();
        }
        takeUpTo((int) next);
        return OptionalInt.of((int) next);
    }

    /** Moves on to a day at once. */
    public void takeUpTo(int day) {
        for (SeriesScreen one : series) {
            one.takeUpTo(day);
        }
        for (SeriesScreen one : series) {
            one.compareWith(series);
        }
    }
}
