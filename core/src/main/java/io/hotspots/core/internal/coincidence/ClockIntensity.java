package io.hotspots.core.internal.coincidence;

import io.hotspots.stats.Vectors;
import java.util.Arrays;

/**
 * How much more often than some prior timing says a cohort's series change, at each tick of one clock.
 *
 * <p>The intensity at a tick is the weight that the others' profiles have there, over the weight that they would have
 * there by their priors. An average person who follows the prior is added to both, and is all there is where nobody else
 * was observed.
 */
final class ClockIntensity {
    /** A way to line records up. */
    enum Clock {
        /** By the days to the nearer end of the record, for the ends hide as many days of a short record as of a long one. */
        ENDS,
        /** By the share of the record that has passed, for changes are easier to find in its middle. */
        RECORD,
        /** By the days since the record began, for people settle into a study. */
        STUDY,
        /** By date, for events and seasons touch everybody. */
        CALENDAR;

        private static final int PARTS = 100;

        /** The tick of each day of a record, given the number of its first day on the calendar. */
        int[] ticks(int origin, int length) {
            int first = this == CALENDAR ? origin : 0;
            int[] ticks = new int[length];
            for (int t = 0; t < length; t++) {
                ticks[t] = this == RECORD
                        ? (2 * t + 1) * PARTS / (2 * length)
                        : this == ENDS ? Math.min(t, length - 1 - t) : first + t;
            }
            return ticks;
        }
    }

    /**
     * One person's profile.
     *
     * @param origin the number of the first day on the calendar
     * @param prior the share of each day before this clock is heeded
     */
    @SuppressWarnings("ArrayRecordComponent") // It only passes arguments, and is never compared.
    record Person(int origin, double[] weights, double total, double[] prior) {}

    private final Clock clock;
    private final double averageDay;

    /** At each tick, the weight of all the profiles, and the weight that they would have by their priors. */
    private final double[] weights;

    private final double[] exposures;

    /** Takes the days of the calendar, and the weight of an average person's day. */
    ClockIntensity(Clock clock, int days, double averageDay) {
        this.clock = clock;
        this.averageDay = averageDay;
        weights = new double[Math.max(Clock.PARTS, days)];
        exposures = new double[weights.length];
    }

    void add(Person person) {
        int[] ticks = clock.ticks(person.origin, person.weights.length);
        for (int t = 0; t < ticks.length; t++) {
            weights[ticks[t]] += person.weights[t];
            exposures[ticks[t]] += person.total * person.prior[t];
        }
    }

    /** For a person who was added, their prior times the others' intensity. The shares add up to 1. */
    double[] lentTo(Person person) {
        int n = person.weights.length;
        int[] ticks = clock.ticks(person.origin, n);
        int first = ticks[0];
        double[] weight = Arrays.copyOfRange(weights, first, Math.max(ticks[n / 2], ticks[n - 1]) + 1);
        double[] exposure = Arrays.copyOfRange(exposures, first, first + weight.length);
        for (int t = 0; t < n; t++) {
            weight[ticks[t] - first] += averageDay - person.weights[t];
            exposure[ticks[t] - first] += averageDay - person.total * person.prior[t];
        }
        double[] shares = new double[n];
        for (int t = 0; t < n; t++) {
            shares[t] = person.prior[t] * weight[ticks[t] - first] / exposure[ticks[t] - first];
        }
        double scale = 1 / Vectors.sum(shares);
        for (int t = 0; t < n; t++) {
            shares[t] *= scale;
        }
        return shares;
    }
}
