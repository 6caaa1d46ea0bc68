package io.hotspots.api;

import java.util.List;
import java.util.Optional;

/**
 * A change that passed a {@link RecordTest}, before the framework says what moved. Make one with {@link #abrupt},
 * {@link #episode} or {@link #gradual}.
 *
 * @param kind its shape
 * @param period an abrupt change's day; the last day before an episode to its last day; a gradual change's days
 * @param steps one for an abrupt change and two for an episode. A gradual change has one where a step fits about as well
 *     as a slope.
 * @param aspect what changed
 * @param statistic the strength of the evidence, 0 or more, which the output lists
 * @param pValue the chance of so much evidence anywhere in a diary in which nothing changed
 */
public record Finding(Kind kind, Interval period, List<Step> steps, Aspect aspect, double statistic, double pValue) {
    /** The shapes of findings. */
    public enum Kind {
        /** A lasting change on one day. */
        ABRUPT,
        /** Some days at another level, after which the series returns. */
        EPISODE,
        /** A change that has no one day. */
        GRADUAL
    }

    /** What changed. */
    public enum Aspect {
        /** The level. */
        LEVEL,
        /** The level, in a series that slopes on both sides. The step is then sized beside that slope. */
        LEVEL_ON_SLOPE,
        /** The spread. */
        SPREAD
    }

    /**
     * A step from one regime to the next.
     *
     * @param day the last observed day of the old regime
     * @param interval the confidence interval of that day. Where it is empty, the framework supplies that of the likelihood.
     */
    public record Step(int day, Optional<Interval> interval) {}

    /**
     * Checks the values.
     *
     * @param kind its shape
     * @param period its days, which hold each step
     * @param steps as many as the kind has, in order of time
     * @param aspect what changed
     * @param statistic finite, and 0 or more
     * @param pValue from 0 to 1
     */
    public Finding {
        steps = List.copyOf(steps);
        boolean counted =
                switch (kind) {
                    case ABRUPT -> steps.size() == 1;
                    case EPISODE -> steps.size() == 2 && steps.get(0).day < steps.get(1).day;
                    case GRADUAL -> steps.size() <= 1;
                };
        if (!counted || !steps.stream().allMatch(step -> period.contains(step.day))) {
            throw new IllegalArgumentException("the steps " + steps + " do not suit a finding " + kind + " " + period);
        }
        if (!(statistic >= 0 && Double.isFinite(statistic) && pValue >= 0 && pValue <= 1)) {
            throw new IllegalArgumentException(
                    "a finding needs a finite statistic of 0 or more and a p-value from 0 to 1, not " + statistic
                            + " and " + pValue);
        }
    }

    /**
     * {@return an abrupt change in level}
     *
     * @param day the last observed day of the old regime
     * @param statistic the strength of the evidence
     * @param pValue its p-value
     */
    public static Finding abrupt(int day, double statistic, double pValue) {
        return new Finding(Kind.ABRUPT, new Interval(day, day), List.of(at(day)), Aspect.LEVEL, statistic, pValue);
    }

    /**
     * {@return an episode in level}
     *
     * @param before the last observed day before it
     * @param last its last observed day, which is not the record's last
     * @param statistic the strength of the evidence
     * @param pValue its p-value
     */
    public static Finding episode(int before, int last, double statistic, double pValue) {
        return new Finding(
                Kind.EPISODE,
                new Interval(before, last),
                List.of(at(before), at(last)),
                Aspect.LEVEL,
                statistic,
                pValue);
    }

    /**
     * {@return a gradual change in level}
     *
     * @param period the days over which the series moved; the first and the last are different observed days
     * @param statistic the strength of the evidence
     * @param pValue its p-value
     */
    public static Finding gradual(Interval period, double statistic, double pValue) {
        return new Finding(Kind.GRADUAL, period, List.of(), Aspect.LEVEL, statistic, pValue);
    }

    private static Step at(int day) {
        return new Step(day, Optional.empty());
    }
}
