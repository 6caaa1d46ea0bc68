package io.hotspots.meanvar.internal.pair;

import io.hotspots.meanvar.internal.kernel.LaneStock;
import io.hotspots.meanvar.internal.kernel.Lanes;

/**
 * The Mahalanobis distance for two features, x and y, in windows that are far from degenerate. With their differences u and
 * v, and the two windows' score covariances summed to [p k; k q]:
 *
 * <pre>
 * D^2 = G (u^2 q - 2 u v k + v^2 p) / (p q - k^2)
 * </pre>
 */
final class PairDistance {
    /** A window in each lane: the two features, the variances of their scores, and the scores' covariance. */
    static final class Window {
        final double[] x;
        final double[] y;
        final double[] xx;
        final double[] yy;
        final double[] xy;

        Window(LaneStock stock) {
            x = stock.take();
            y = stock.take();
            xx = stock.take();
            yy = stock.take();
            xy = stock.take();
        }
    }

    /** D in each lane, as it was last computed. */
    final double[] result;

    /** Holds u, v, p, q and k. */
    private final Window both;

    private final double[] determinant;
    private final int window;

    PairDistance(LaneStock stock, int window) {
        this.window = window;
        both = new Window(stock);
        determinant = stock.take();
        result = stock.take();
    }

    /** Computes D, unless errors in p and q of the given sizes could undo the determinant of some lane. */
    boolean between(Window left, Window right, double[] pNoise, double[] qNoise, int lanes) {
        join(left.x, right.x, left.xx, right.xx, both.x, both.xx, lanes);
        join(left.y, right.y, left.yy, right.yy, both.y, both.yy, lanes);
        determinant(left.xy, right.xy, both.xx, both.yy, both.xy, determinant, lanes);
        margin(determinant, both.xx, both.yy, pNoise, qNoise, result, lanes);
        if (!Lanes.allPositive(result, lanes)) {
            return false;
        }
        solve(both.x, both.y, 1, lanes);
        return true;
    }

    /** Computes D for other differences, u and v times a factor, with the covariance of the last two windows. */
    void solve(double[] u, double[] v, double factor, int lanes) {
        numerator(u, v, both.xx, both.yy, both.xy, result, lanes);
        Lanes.rootOfRatio(window * factor * factor, result, determinant, result, lanes);
    }

    private static void join(
            double[] left,
            double[] right,
            double[] leftVariance,
            double[] rightVariance,
            double[] difference,
            double[] sum,
            int n) {
        for (int i = 0; i < n; i++) {
            difference[i] = right[i] - left[i];
            sum[i] = leftVariance[i] + rightVariance[i];
        }
    }

    private static void determinant(
            double[] left, double[] right, double[] p, double[] q, double[] k, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double sum = left[i] + right[i];
            double product = p[i] * q[i];
            k[i] = sum;
            out[i] = product - sum * sum;
        }
    }

    private static void margin(
            double[] determinant, double[] p, double[] q, double[] pNoise, double[] qNoise, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = determinant[i] - Math.abs(q[i]) * pNoise[i] - Math.abs(p[i]) * qNoise[i];
        }
    }

    private static void numerator(double[] u, double[] v, double[] p, double[] q, double[] k, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double a = u[i];
            double b = v[i];
            out[i] = a * a * q[i] + b * (b * p[i] - 2 * a * k[i]);
        }
    }
}
