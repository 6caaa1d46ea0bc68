package io.hotspots.core.internal.inference;

import io.hotspots.stats.Vectors;
import java.util.Optional;

/**
 * Whether people's true values differ, beyond the errors with which they were estimated. The variance is the moment
 * estimate: the mean of (value - mean)^2 n / (n - 1) - error^2. Student's test of those terms, unlike Cochran's Q, holds
 * its level where the standard errors are themselves noisy.
 *
 * @param sd the standard deviation of the true values
 * @param p the one-sided p-value against 0
 */
public record VarianceTest(double sd, double p) {
    /** There is none for too few people. */
    public static Optional<VarianceTest> of(double[] values, double[] errors) {
        int n = values.length;
        double mean = Vectors.sum(values) / n;
        return StudentTest.ofMean(Vectors.of(
                        n, i -> (values[i] - mean) * (values[i] - mean) * n / (n - 1) - errors[i] * errors[i]))
                .map(excess -> excess.estimate() > 0
                        ? new VarianceTest(Math.sqrt(excess.estimate()), excess.p() / 2)
                        : new VarianceTest(0, 1 - excess.p() / 2));
    }
}
