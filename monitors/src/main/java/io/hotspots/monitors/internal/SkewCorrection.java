package io.hotspots.monitors.internal;

/**
 * A shifted logarithm that makes a series' two tails equally long, so that a fall counts as much as a rise.
 *
 * <p>Let L, M and U be the means of the low, middle and high values, and r = (U - M) / (M - L). If the values are c +
 * exp(a + s z) for a standard normal z, and U and L lie at z = &plusmn;t, then r = exp(s t) and M - c = (U - L) / (r -
 * 1 / r). The correction is ln((x - c) / (M - c)), mirrored where the long tail is the lower one. Past the end of the
 * short tail it goes on as a straight line, so every value has an image, and the order of values is kept.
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

    /** The greatest ln r, which a floor that holds half of the values would make infinite. */
    private static final double GREATEST = 3;

    private final double middle;
    private final double span;
    private final double knot;

    private SkewCorrection(double middle, double span, double knot) {
        this.middle = middle;
        this.span = span;
        this.knot = knot;
    }

    /** The correction for ascending values. */
    static SkewCorrection of(double[] sorted) {
        int n = sorted.length;
        int tail = (int) Math.ceil(TAIL * n);
        int beside = (int) (BESIDE_MIDDLE * n);
        double median = sorted[n / 2];
        double low = mean(sorted, 0, tail, median);
        double middle = mean(sorted, beside, n - beside, median);
        double high = mean(sorted, n - tail, n, median);
        if (low == high) {
            return NONE;
        }
        double seen = Math.log(Math.max(0, high - middle) / Math.max(0, middle - low));
        double errors = Math.abs(seen) * Math.sqrt(n) / 2;
        double skew = Math.min(GREATEST, Math.abs(seen) * Math.min(1, (errors - 1) / (CLEAR - 1)));
        if (skew <= 0) {
            return NONE;
        }
        double span = Math.copySign((high - low) / (2 * Math.sinh(skew)), seen);
        return new SkewCorrection(median + middle, span, Math.exp(-2 * skew));
    }

    double apply(double value) {
        if (span == 0) {
            return value;
        }
        double ratio = 1 + (value - middle) / span;
        return Math.signum(span) * (ratio >= knot ? Math.log(ratio) : Math.log(knot) + ratio / knot - 1);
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
