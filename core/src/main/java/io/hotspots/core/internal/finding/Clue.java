package io.hotspots.core.internal.finding;

import io.hotspots.api.Interval;
import java.util.Comparator;

/**
 * A step or an episode that passed the test, before it is dated and described.
 *
 * @param day the last day before it
 * @param last the last day of an episode; for a step, the same day
 * @param spread whether it is mainly a change in spread
 */
record Clue(int day, int last, Source source, boolean spread, double evidence, double pValue) {
    static final Comparator<Clue> STRONGEST_FIRST =
            Comparator.comparingDouble(Clue::pValue).thenComparingDouble(clue -> -clue.evidence);

    boolean isEpisode() {
        return last > day;
    }

    /** An episode's days, with any missing ones before its first. */
    Interval days() {
        return new Interval(day + 1, last);
    }

    Clue on(int newDay, int newLast) {
        return new Clue(newDay, newLast, source, spread, evidence, pValue);
    }

    Clue stepOn(int newDay) {
        return on(newDay, newDay);
    }

    static Clue stronger(Clue a, Clue b) {
        return STRONGEST_FIRST.compare(b, a) < 0 ? b : a;
    }
}
