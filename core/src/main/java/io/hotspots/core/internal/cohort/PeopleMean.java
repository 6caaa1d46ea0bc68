package io.hotspots.core.internal.cohort;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/**
 * A mean over people, with Student's 95% interval and two-sided p-value against 0.
 *
 * @param people how many people it rests on
 */
public record PeopleMean(int people, double mean, double from, double to, double p) {
    /** Figures that agree but for rounding, on a scale of about 1, are still no evidence against 0. */
    private static final double LEAST_ERROR = 1e-6;

    /**
     * Sums up the figures of two people or more.
     *
     * @param independence the share of the people that their figures are worth; 1 where they are independent
     */
    public static PeopleMean of(StatisticalSummary figures, double independence) {
        int people = (int) figures.getN();
        double mean = figures.getMean();
        double error = Math.max(LEAST_ERROR, Math.sqrt(figures.getVariance() / (people * independence)));
        TDistribution student = new TDistribution(null, people - 1);
        double margin = student.inverseCumulativeProbability(0.975) * error;
        return new PeopleMean(
                people, mean, mean - margin, mean + margin, 2 * student.cumulativeProbability(-Math.abs(mean) / error));
    }
}
