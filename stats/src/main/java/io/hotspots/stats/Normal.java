package io.hotspots.stats;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution: its probabilities and quantiles, and the normal scores of a series.
 */
public final class Normal {
    private static final int LONGEST_KEPT = 10_000;

    /** The scores of recent lengths: surrogates ask for the same length thousands of times. */
    private static final AtomicReferenceArray<double[]> RECENT = new AtomicReferenceArray<>(512);

    private Normal() {}

    /** The distribution function. */
    public static double probability(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }

    /** The inverse of the distribution function. */
    public static double quantile(double p) {
        return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }

    /**
     * Normal scores: of n values, rank i gets the quantile of (i - 0.5)/n, and tied values share the mean of their scores.
     * The tie share is the variance lost by sharing, over the variance that remains.
     */
    public static Series scores(Series series) {
        double[] values = series.values();
        int n = values.length;
        int[] order = Ranks.order(values);
        double[] scores = untied(n);
        double[] z = new double[n];
        double shown = 0;
        double lost = 0;
        int end;
        for (int first = 0; first < n; first = end) {
            double value = values[order[first]];
            double sum = scores[first];
            for (end = first + 1; end < n && values[order[end]] == value; end++) {
                sum += scores[end];
            }
            double shared = end == first + 1 ? sum : sum / (end - first);
            for (int i = first; i < end; i++) {
                z[order[i]] = shared;
                lost += (scores[i] - shared) * (scores[i] - shared);
            }
            shown += shared * sum;
        }
        return series.withValues(z).withTieShare(series.isConstant() ? 0 : lost / shown);
    }

    private static double[] untied(int n) {
        int slot = n % RECENT.length();
        double[] scores = RECENT.get(slot);
        if (scores == null || scores.length != n) {
            scores = new double[n];
            Arrays.setAll(scores, i -> quantile((i + 0.5) / n));
            if (n <= LONGEST_KEPT) {
                RECENT.set(slot, scores);
            }
        }
        return scores;
    }
}
