package io.hotspots.meanvar.internal.record;

import io.hotspots.api.Finding;
import java.util.Comparator;

/**
 * A step or an episode that passed the test, before it is dated and its shape is told.
 *
 * @param day the last day before it
 * @param last the last day of an episode; for a step, the same day
 * @param aspect what mainly changed
 * @param shared whether the p-value is that of a run of steps
 * @param way 1 for a step that rises and -1 for one that falls; 0 until that is known
 */
record Candidate(int day, int last, Finding.Aspect aspect, double evidence, double pValue, boolean shared, int way) {
    private static final Comparator<Candidate> STRONGEST_FIRST =
            Comparator.comparingDouble(Candidate::pValue).thenComparingDouble(candidate -> -candidate.evidence);

    boolean spread() {
        return aspect == Finding.Aspect.SPREAD;
    }

    boolean isEpisode() {
        return last > day;
    }

    Candidate on(int newDay, int newLast) {
        return new Candidate(newDay, newLast, aspect, evidence, pValue, shared, way);
    }

    Candidate inLevel() {
        return new Candidate(day, last, Finding.Aspect.LEVEL, evidence, pValue, shared, way);
    }

    Candidate going(boolean up) {
        return new Candidate(day, last, aspect, evidence, pValue, shared, up ? 1 : -1);
    }

    Candidate stepOn(int newDay) {
        return on(newDay, newDay);
    }

    static Candidate stronger(Candidate a, Candidate b) {
        return STRONGEST_FIRST.compare(b, a) < 0 ? b : a;
    }
}
