package io.hotspots.core.internal.cohort;

import io.hotspots.api.internal.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * When a cohort's series change, on one clock, for each person to borrow from the others.
 *
 * <p>The intensity at a tick of the clock is the weight that the others' profiles have there, over the weight that
 * they would have there if each were spread evenly. An average person with an even profile is added to both, and is all
 * there is where nobody else was observed.
 */
final class CohortTiming {
    /** A way to line records up. */
    enum Clock {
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
                ticks[t] = this == RECORD ? (2 * t + 1) * PARTS / (2 * length) : first + t;
            }
            return ticks;
        }
    }

    /** What gives a series its chances to change. */
    enum Pace {
        /** Each day, observed or not, as for a true step. A gap shows one change at most, so it counts as 40 at most. */
        DAYS(40),
        /** Each row, as for the wandering and noise that pass for a change. */
        ROWS(1);

        private final int most;

        Pace(int most) {
            this.most = most;
        }
    }

    final Clock clock;
    private final Pace pace;
    private final List<ChangeProfile> profiles;
    private final Timeline calendar;

    /** At each tick, the weight of all the profiles, and the weight that they would have if each were even. */
    private final double[] weights;

    private final double[] exposures;
    private final double averageDay;

    CohortTiming(Clock clock, Pace pace, List<ChangeProfile> profiles) {
        this.clock = clock;
        this.pace = pace;
        this.profiles = profiles;
        calendar = new Timeline(profiles.stream().map(ChangeProfile::span).toList());
        weights = new double[Math.max(Clock.PARTS, calendar.length())];
        exposures = new double[weights.length];
        double sum = 0;
        for (int i = 0; i < profiles.size(); i++) {
            ChangeProfile profile = profiles.get(i);
            double[] own = profile.weights();
            double[] even = profile.even(pace.most);
            sum += profile.total() / own.length;
            int[] ticks = clock.ticks(calendar.origin(i), own.length);
            for (int t = 0; t < own.length; t++) {
                weights[ticks[t]] += own[t];
                exposures[ticks[t]] += profile.total() * even[t];
            }
        }
        averageDay = sum > 0 ? sum / profiles.size() : 1;
    }

    /** For one of the people, the share of each of their days in the others' timing. The shares add up to 1. */
    double[] lentTo(int person) {
        ChangeProfile profile = profiles.get(person);
        double[] own = profile.weights();
        double[] shares = profile.even(pace.most);
        int[] ticks = clock.ticks(calendar.origin(person), own.length);
        int first = ticks[0];
        double[] weight = Arrays.copyOfRange(weights, first, ticks[own.length - 1] + 1);
        double[] exposure = Arrays.copyOfRange(exposures, first, first + weight.length);
        for (int t = 0; t < own.length; t++) {
            weight[ticks[t] - first] += averageDay - own[t];
            exposure[ticks[t] - first] += averageDay - profile.total() * shares[t];
        }
        for (int t = 0; t < own.length; t++) {
            shares[t] *= weight[ticks[t] - first] / exposure[ticks[t] - first];
        }
        double scale = 1 / Vectors.sum(shares);
        for (int t = 0; t < shares.length; t++) {
            shares[t] *= scale;
        }
        return shares;
    }
}
