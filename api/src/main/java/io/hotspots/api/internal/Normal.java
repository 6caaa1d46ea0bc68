package io.hotspots.api.internal;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The standard normal distribution: its quantiles, and the normal scores of a series. */
public final class Normal {
    /** The density and the distribution function are tabulated at x = -9, -9 + STEP, ... 0. */
    private static final double STEP = 1.0 / 512;

    private static final double LOWEST = -9;
    private static final double[] DENSITY = new double[(int) (-LOWEST / STEP) + 1];
    private static final double[] BELOW = new double[DENSITY.length];

    private static final int LONGEST_KEPT = 10_000;

    /** The scores of recent lengths: surrogates ask for the same length thousands of times. */
    private static final AtomicReferenceArray<double[]> RECENT = new AtomicReferenceArray<>(256);

    static {
        // The density f is integrated by the trapezoid rule, corrected by f' = -x f and f'' = (x^2 - 1) f.
        double leftEnd = 0;
        for (int k = 0; k < BELOW.length; k++) {
            double x = LOWEST + k * STEP;
            double f = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
            double even = STEP / 2 + STEP * STEP * STEP / 120 * (x * x - 1);
            double odd = STEP * STEP / 10 * x;
            DENSITY[k] = f;
            BELOW[k] = k == 0 ? -f * x / (x * x + 1) : BELOW[k - 1] + (leftEnd + f * (even + odd));
            leftEnd = f * (even - odd);
        }
    }

    private Normal() {}

    /**
     * The inverse of the distribution function, by its Taylor series about the tabulated point below. It has 12 correct
     * decimals for p from 1e-6 to 1 - 1e-6, and is infinite within 1e-19 of 0 and 1.
     */
    public static double quantile(double p) {
        double tail = Math.min(p, 1 - p);
        int found = Arrays.binarySearch(BELOW, tail);
        int k = found < 0 ? -found - 2 : found;
        if (k < 0) {
            return Math.copySign(Double.POSITIVE_INFINITY, p - 0.5);
        }
        double x = LOWEST + k * STEP;
        double xx = x * x;
        double t = (tail - BELOW[k]) / DENSITY[k];
        double higher = (1 + 2 * xx) / 6 + t * (x * (7 + 6 * xx) / 24 + t * (7 + xx * (46 + 24 * xx)) / 120);
        return Math.signum(p - 0.5) * Math.abs(x + t * (1 + t * (x / 2 + t * higher)));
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
