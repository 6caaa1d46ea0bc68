package io.hotspots.meanvar.internal.record;

import java.util.Comparator;

/**
 * A step or an episode that passed the test, before it is dated and its shape is told.
 *
 * @param day the last day before it
 * @param last the last day of an episode; for a step, the same day
 * @param spread whether it is mainly a change in spread
 */
record Candidate(int day, int last, boolean spread, double evidence, double pValue) {
    private static final Comparator<Candidate> STRONGEST_FIRST =
            Comparator.comparingDouble(Candidate::pValue).thenComparingDouble(candidate -> -candidate.evidence);

    boolean isEpisode() {
        return last > day;
    }

    Candidate on(int newDay, int newLast) {
        return new Candidate(newDay, newLast, spread, evidence, pValue);
    }

    Candidate stepOn(int newDay) {
        return on(newDay, newDay);
    }

    static Candidate stronger(Candidate a, Candidate b) {
        return STRONGEST_FIRST.compare(b, a) < 0 ? b : a;
    }
}
