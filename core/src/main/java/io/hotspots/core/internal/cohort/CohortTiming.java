package io.hotspots.core.internal.cohort;

import io.hotspots.api.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

        int tick(Interval span, int t) {
            return switch (this) {
                case RECORD -> (int) ((t + 0.5) / span.length() * PARTS);
                case STUDY -> t;
                case CALENDAR -> span.first() + t;
            };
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

    private static final class Tick {
        double weight;
        double even;
    }

    final Clock clock;
    private final Pace pace;
    private final Map<Integer, Tick> ticks = new HashMap<>();
    private final double averageDay;

    CohortTiming(Clock clock, Pace pace, List<ChangeProfile> profiles) {
        this.clock = clock;
        this.pace = pace;
        double sum = 0;
        for (ChangeProfile profile : profiles) {
            double[] weights = profile.weights();
            double[] even = profile.even(pace.most);
            sum += profile.total() / weights.length;
            for (int t = 0; t < weights.length; t++) {
                Tick tick = ticks.computeIfAbsent(clock.tick(profile.span(), t), unused -> new Tick());
                tick.weight += weights[t];
                tick.even += profile.total() * even[t];
            }
        }
        averageDay = sum > 0 ? sum / profiles.size() : 1;
    }

    /** For one of the profiles, the share of each of its days in the others' timing. The shares add up to 1. */
    double[] lentTo(ChangeProfile profile) {
        double[] own = profile.weights();
        double[] shares = profile.even(pace.most);
        double sum = 0;
        int end;
        for (int first = 0; first < own.length; first = end) {
            int at = clock.tick(profile.span(), first);
            Tick all = ticks.getOrDefault(at, new Tick());
            double weight = all.weight;
            double exposure = all.even;
            for (end = first; end < own.length && clock.tick(profile.span(), end) == at; end++) {
                weight += averageDay - own[end];
                exposure += averageDay - profile.total() * shares[end];
            }
            for (int t = first; t < end; t++) {
                shares[t] *= weight / exposure;
                sum += shares[t];
            }
        }
        for (int t = 0; t < shares.length; t++) {
            shares[t] /= sum;
        }
        return shares;
    }
}
