package io.hotspots.core.internal.search;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.stats.Rounding;
import io.hotspots.stats.ConfidenceSet;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The evidence for one step in level or spread after each row of a stretch, whichever search found the change. For a
 * split into l and r of m rows it is the Gaussian likelihood ratio with Bartlett's correction, summed over the series:
 *
 * <pre>G = (m ln v - l ln v_l - r ln v_r) / (1 + 11/12 (1/l + 1/r - 1/m))</pre>
 *
 * <p>It is the mean of two such profiles. That of the transformed series is safe from outliers and dependence. That
 * of the values sees how large a step is, which ranks hide; it is scaled down by what heavy tails and dependence would
 * add to it by chance.
 */
final class StepProfile {
    private static final int SHORTEST_SIDE = 2;

    /** The least variance of a side, as a share of the pooled one; for the values, of the variance within sides. */
    private static final double FLOOR = 0.02;

    /** A smaller G is common where neither level nor spread changes. */
    private static final double CLEAR = 9;

    private final int from;
    private final double[] evidence;

    /** The stretch starts at a row, and is given both transformed and as it is. */
    StepProfile(int from, List<Series> transformed, List<Series> plain) {
        this.from = from;
        evidence = new double[plain.get(0).size()];
        for (Series series : transformed) {
            double[] x = series.values();
            add(ratios(x, (FLOOR + series.tieShare()) * variance(x)), 1);
        }
        for (Series series : plain) {
            double[] x = series.values();
            double floor = FLOOR * noise(x) + Rounding.variance(x);
            double[] ratios = ratios(x, floor);
            add(ratios, 1 / chanceInflation(x, Peak.highest(ratios, 0, x.length - 1), floor));
        }
    }

    /** G after a row. */
    double at(int row) {
        return evidence[row - from];
    }

    /** The likeliest row within some distance of a row, or that row itself where no step is clear. */
    int locate(int row, int reach) {
        int best = Peak.highest(
                evidence, Math.max(0, row - from - reach), Math.min(evidence.length - 1, row - from + reach + 1));
        return evidence[best] > Math.max(CLEAR, at(row)) ? from + best : row;
    }

    boolean isClear() {
        return evidence[Peak.highest(evidence, 0, evidence.length)] > CLEAR;
    }

    /** Whether G at a row exceeds 2 ln m + 4, which the largest G of m rows without a change seldom does. */
    boolean standsOut(int row) {
        return at(row) > 2 * Math.log(evidence.length) + 4;
    }

    /** The span of the rows in the {@link ConfidenceSet} of G. */
    Interval confidenceSet(double alpha) {
        Interval rows = ConfidenceSet.of(evidence, 0, evidence.length - 1, alpha);
        return new Interval(from + rows.first(), from + rows.last());
    }

    private void add(double[] ratios, double weight) {
        Arrays.setAll(evidence, row -> evidence[row] + weight * ratios[row] / 2);
    }

    private static double[] ratios(double[] x, double floor) {
        int m = x.length;
        double[] ratios = new double[m];
        double[] left = runningVariances(x, 0, 1);
        double[] right = runningVariances(x, m - 1, -1);
        for (int l = SHORTEST_SIDE; l <= m - SHORTEST_SIDE && floor > 0; l++) {
            int r = m - l;
            double whole = left[m] + floor;
            ratios[l - 1] =
                    Math.max(0, l * Math.log(whole / (left[l] + floor)) + r * Math.log(whole / (right[r] + floor)))
                            / (1 + 11.0 / 12 * (1.0 / l + 1.0 / r - 1.0 / m));
        }
        return ratios;
    }

    /** The variance of the first 0, 1, 2, ... rows from one end, by Welford's updates. */
    private static double[] runningVariances(double[] x, int end, int inward) {
        double[] variances = new double[x.length + 1];
        double mean = 0;
        double squares = 0;
        for (int count = 1; count <= x.length; count++) {
            double step = x[end + inward * (count - 1)] - x[end] - mean;
            mean += step / count;
            squares += step * step * (count - 1) / count;
            variances[count] = squares / count;
        }
        return variances;
    }

    private static double variance(double[] x) {
        return runningVariances(x, 0, 1)[x.length];
    }

    /** Half the mean square of successive differences: the variance within regimes, nearly. */
    private static double noise(double[] x) {
        double[] steps = Vectors.of(x.length - 1, t -> x[t + 1] - x[t]);
        return Vectors.dot(steps, steps) / (2 * x.length);
    }

    /** (kurtosis - 1)/2 times (1 + r)/(1 - r), from the standardised residuals about a split; each at least 1. */
    private static double chanceInflation(double[] x, int split, double floor) {
        Regimes sides = new Regimes(new int[] {split}, x.length);
        double[] residuals = sides.residuals(x);
        double[] variances = sides.variances(x);
        double[] z = Vectors.of(x.length, t -> floor > 0 ? residuals[t] / Math.sqrt(variances[t] + floor) : 0);
        double[] squared = Vectors.squares(z);
        double squares = Vectors.sum(squared);
        if (squares == 0) {
            return 1;
        }
        double r = Math.max(0, Math.min(0.9, Vectors.dot(z, 1, z, 0, z.length - 1) / squares));
        return Math.max(1, (z.length * Vectors.dot(squared, squared) / (squares * squares) - 1) / 2)
                * (1 + r)
                / (1 - r);
    }
}
