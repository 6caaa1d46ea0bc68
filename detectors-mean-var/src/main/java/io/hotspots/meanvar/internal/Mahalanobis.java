package io.hotspots.meanvar.internal;

import io.hotspots.api.PluginException;

/**
 * D = sqrt(G/2 d' C^-1 d), where d holds the features' differences and C is the covariance of their scores, averaged
 * over two windows. This equals the paper's sqrt(J' Gamma^-1 J).
 *
 * <p>All lanes are solved at once by elimination. The few lanes with a degenerate component are then redone with care.
 */
final class Mahalanobis {
    /** The statistic of a certain change: a difference without any spread. No D is larger. */
    static final double CERTAIN = 1e12;

    /** A variance below this share of its magnitude is rounding error. */
    private static final double NEGLIGIBLE = 1e-11;

    /** Filled by the caller before {@link #distance}. */
    final double[][] difference;

    private final Layout layout;
    private final int lanes;
    private final int window;
    private final double[] zero;
    private final double[][] matrix;
    private final double[][] residual;
    private final double[][] residualSpace;
    private final double[] ratio;
    private final double[] slack;
    private final double[] statistic;

    Mahalanobis(Layout layout, Arena arena, int lanes, int window) {
        this.layout = layout;
        this.lanes = lanes;
        this.window = window;
        int components = layout.components.size();
        difference = arena.take(components);
        matrix = arena.take(Layout.triangle(components));
        residual = new double[components][];
        residualSpace = arena.take(components);
        zero = arena.zeros();
        ratio = arena.take();
        slack = arena.take();
        statistic = arena.take();
    }

    /** Returns D for each lane, in an array that the next call overwrites. */
    double[] distance(Summary left, Summary right) {
        int m = difference.length;
        // The matrix holds the sum of the two covariances, 2C, so D^2 = G d' matrix^-1 d.
        for (int q = 0; q < matrix.length; q++) {
            Lanes.add(left.covariance[q], right.covariance[q], matrix[q], lanes);
        }
        System.arraycopy(difference, 0, residual, 0, m);
        for (int f = 0; f < m; f++) {
            double[] pivot = matrix[Layout.pair(f, f)];
            for (int h = f + 1; h < m; h++) {
                Lanes.divide(matrix[Layout.pair(h, f)], pivot, ratio, lanes);
                Lanes.subtractProduct(residual[h], ratio, residual[f], residualSpace[h], lanes);
                residual[h] = residualSpace[h];
                for (int j = f + 1; j <= h; j++) {
                    double[] entry = matrix[Layout.pair(h, j)];
                    Lanes.subtractProduct(entry, ratio, matrix[Layout.pair(j, f)], entry, lanes);
                }
            }
            guard(pivot, left.magnitude[f], right.magnitude[f]);
            addSquare(f == 0 ? zero : statistic, residual[f], slack);
        }
        Lanes.root(statistic, window, statistic, lanes);
        for (int lane = 0; lane < lanes; lane++) {
            if (!(statistic[lane] < CERTAIN)) {
                statistic[lane] = degenerate(left, right, lane);
            }
        }
        return statistic;
    }

    /** Copies the pivot, but as NaN or 0 where it is negligible, so that the lane's statistic shows it. */
    private void guard(double[] pivot, double[] leftMagnitude, double[] rightMagnitude) {
        double[] out = slack;
        for (int i = 0; i < lanes; i++) {
            double p = pivot[i];
            double margin = p - NEGLIGIBLE * Math.abs(leftMagnitude[i] + rightMagnitude[i]);
            // margin + |margin| is 0 unless the margin is positive, and then 0/0 marks the lane.
            out[i] = p + 0 / (margin + Math.abs(margin));
        }
    }

    private void addSquare(double[] sum, double[] value, double[] pivot) {
        double[] out = statistic;
        for (int i = 0; i < lanes; i++) {
            out[i] = sum[i] + value[i] * value[i] / pivot[i];
        }
    }

    private double degenerate(Summary left, Summary right, int lane) {
        int m = difference.length;
        double[] c = new double[matrix.length];
        double[] d = new double[m];
        for (int q = 0; q < c.length; q++) {
            c[q] = left.covariance[q][lane] + right.covariance[q][lane];
        }
        double[] noise = new double[m];
        boolean certain = false;
        for (int f = 0; f < m; f++) {
            d[f] = difference[f][lane];
            if (!Double.isFinite(d[f] + c[Layout.pair(f, f)])) {
                throw new PluginException(
                        layout.components.get(f).feature(), "returned NaN or an infinite value", null);
            }
            noise[f] = NEGLIGIBLE * Math.abs(left.magnitude[f][lane] + right.magnitude[f][lane]);
            double rounding =
                    Math.sqrt(noise[f]) + NEGLIGIBLE * (Math.abs(left.value[f][lane]) + Math.abs(right.value[f][lane]));
            certain |= c[Layout.pair(f, f)] <= noise[f] && Math.abs(d[f]) > rounding;
        }
        if (certain) {
            return CERTAIN;
        }
        double sum = 0;
        for (int f = 0; f < m; f++) {
            double pivot = c[Layout.pair(f, f)];
            if (pivot <= noise[f]) {
                continue; // No spread, or a linear copy of the components before it.
            }
            sum += d[f] * d[f] / pivot;
            for (int h = f + 1; h < m; h++) {
                double factor = c[Layout.pair(h, f)] / pivot;
                d[h] -= factor * d[f];
                for (int j = f + 1; j <= h; j++) {
                    c[Layout.pair(h, j)] -= factor * c[Layout.pair(j, f)];
                }
            }
        }
        return Math.min(CERTAIN, Math.sqrt(window * sum));
    }
}
