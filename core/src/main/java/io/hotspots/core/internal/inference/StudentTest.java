package io.hotspots.core.internal.inference;

import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * An estimate with Student's 95% interval and two-sided p-value against 0. Every interval of a cohort is one of these.
 *
 * @param people how many people it rests on
 * @param error its standard error
 * @param freedom the degrees of freedom of that error
 */
public record StudentTest(int people, double estimate, double error, double freedom) {
    /** The fewest people for an interval. */
    public static final int FEWEST_PEOPLE = 5;

    /** The fewest people with whom Y and a measure are tested against each other. */
    public static final int FEWEST_PAIRS = 8;

    /** The mean of one figure from each person; empty where there are too few. */
    public static Optional<StudentTest> ofMean(double[] figures) {
        int n = figures.length;
        return n < FEWEST_PEOPLE
                ? Optional.empty()
                : Optional.of(
                        new StudentTest(n, StatUtils.mean(figures), Math.sqrt(StatUtils.variance(figures) / n), n - 1));
    }

    /** The same where the people's figures hold a little of each other's, and are worth only a share of as many. */
    public StudentTest worth(double share) {
        return new StudentTest(people, estimate, error / Math.sqrt(share), freedom);
    }

    public double from() {
        return estimate - margin();
    }

    public double to() {
        return estimate + margin();
    }

    public double p() {
        double t = estimate == 0 ? 0 : Math.abs(estimate) / error;
        return Double.isInfinite(t) ? 0 : 2 * student().cumulativeProbability(-t);
    }

    private double margin() {
        return student().inverseCumulativeProbability(0.975) * error;
    }

    private TDistribution student() {
        return new TDistribution(null, freedom);
    }
}
