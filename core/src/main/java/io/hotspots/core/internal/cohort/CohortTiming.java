package io.hotspots.core.internal.cohort;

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

        /** The tick of a record's day t, given the number of its first day on the calendar. */
        int tick(int origin, int length, int t) {
            return switch (this) {
                case RECORD -> (int) ((t + 0.5) / length * PARTS);
                case STUDY -> t;
                case CALENDAR -> origin + t;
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
            for (int t = 0; t < own.length; t++) {
                int tick = clock.tick(calendar.origin(i), own.length, t);
                weights[tick] += own[t];
                exposures[tick] += profile.total() * even[t];
            }
        }
        averageDay = sum > 0 ? sum / profiles.size() : 1;
    }

    /** For one of the people, the share of each of their days in the others' timing. The shares add up to 1. */
    double[] lentTo(int person) {
        ChangeProfile profile = profiles.get(person);
        int origin = calendar.origin(person);
        double[] own = profile.weights();
        double[] shares = profile.even(pace.most);
        double sum = 0;
        int end;
        for (int first = 0; first < own.length; first = end) {
            int tick = clock.tick(origin, own.length, first);
            double weight = weights[tick];
            double exposure = exposures[tick];
            for (end = first; end < own.length && clock.tick(origin, own.length, end) == tick; end++) {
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
