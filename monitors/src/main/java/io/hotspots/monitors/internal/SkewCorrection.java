package io.hotspots.monitors.internal;

import java.util.Arrays;

/**
 * A shifted logarithm that makes a series' two tails equally long, so that a fall counts as much as a rise.
 *
 * <p>Let L, M and U be the means of the low, middle and high values, and r = (U - M) / (M - L). If the values are c +
 * exp(a + s z) for a standard normal z, and U and L lie at z = &plusmn;t, then r = exp(s t) and M - c = (U - M) / (r -
 * 1). The correction is ln((x - c) / (M - c)), mirrored where the long tail is the lower one. Past the end of the
 * short tail it goes on as a straight line, so every value has an image, and the order of values is kept.
 *
 * <p>The floor of a scale cuts a tail short without any skew, and a logarithm would then only hide a rise. So r allows
 * for the share of values at the floor.
 */
final class SkewCorrection {
    private static final SkewCorrection NONE = new SkewCorrection(0, 0, 0);

    /** The shares of the values that are low, or high, and that lie on either side of the middle ones. */
    private static final double TAIL = 0.08;

    private static final double BESIDE_MIDDLE = 0.35;

    /**
     * In n normal values, ln r has a standard error of about 2 / sqrt(n). Within one of those nothing is corrected, and
     * the correction is whole from this many.
     */
    private static final double CLEAR = 1.75;

    /** An outermost value that is so many times as far from the median as the next is wild. */
    private static final double WILD = 2.5;

    /** The greatest ln r that is corrected, which is that of s = 2. */
    private static final double GREATEST = 3.7;

    private final double middle;

    /** M - c, or 0 for no correction. */
    private final double span;

    /** The (x - c) / (M - c) below which the correction is straight: that of z = -2 t. */
    private final double knot;

    private SkewCorrection(double middle, double span, double knot) {
        this.middle = middle;
        this.span = span;
        this.knot = knot;
    }

    /** The correction for ten or more ascending values. */
    static SkewCorrection of(double[] ascending) {
        double[] sorted = withoutWild(ascending);
        int n = sorted.length;
        int tail = (int) Math.ceil(TAIL * n);
        int beside = (int) (BESIDE_MIDDLE * n);
        double median = sorted[n / 2];
        double middle = mean(sorted, beside, n - beside, median);
        double below = middle - mean(sorted, 0, tail, median);
        double above = mean(sorted, n - tail, n, median) - middle;
        boolean upward = above > below;
        double longer = Math.max(above, below);
        double reached = reached(sorted, upward ? sorted[0] : sorted[n - 1]);
        double seen = Math.log(reached * longer / Math.min(above, below));
        double errors = seen * reached * Math.sqrt(n) / 2;
        if (!(errors > 1)) {
            return NONE;
        }
        double skew = Math.min(GREATEST, seen) * Math.min(1, (errors - 1) / (CLEAR - 1));
        double span = (upward ? longer : -longer) / Math.expm1(skew);
        return new SkewCorrection(median + middle, span, Math.exp(-2 * skew));
    }

    double apply(double value) {
        if (span == 0) {
            return value;
        }
        double ratio = 1 + (value - middle) / span;
        return Math.signum(span) * (ratio >= knot ? Math.log(ratio) : Math.log(knot) + ratio / knot - 1);
    }

    /** One wild day at either end is no long tail. */
    private static double[] withoutWild(double[] sorted) {
        int n = sorted.length;
        double median = sorted[n / 2];
        return Arrays.copyOfRange(
                sorted,
                median - sorted[0] > WILD * (median - sorted[1]) ? 1 : 0,
                sorted[n - 1] - median > WILD * (sorted[n - 2] - median) ? n - 1 : n);
    }

    /** How far the short tail gets before the end of the scale stops it, as a share of the way to z = t. */
    private static double reached(double[] sorted, double end) {
        int tied = 0;
        for (double value : sorted) {
            tied += value == end ? 1 : 0;
        }
        double share = (double) tied / sorted.length;
        return tied == 1 ? 1 : share >= 0.5 ? 0 : Math.min(1, logit(share) / logit(TAIL / 2));
    }

    /** Nearly proportional to the normal quantile. */
    private static double logit(double share) {
        return Math.log(share / (1 - share));
    }

    /** The mean of a range of values, less an origin. */
    private static double mean(double[] values, int from, int to, double origin) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += values[row] - origin;
        }
        return sum / (to - from);
    }
}
