package io.hotspots.meanvar.internal.kernel;

import io.hotspots.api.PluginException;

/**
 * The Mahalanobis distance between the features of two windows of G rows:
 *
 * <pre>
 * D = sqrt(G/2 d' C^-1 d),   C = (C_left + C_right) / 2
 * </pre>
 *
 * <p>Here d holds each feature's value on the right less its value on the left. A window's C is the covariance, with
 * divisor G, of the features' per-row scores: x - mean for the mean, and (x - mean)^2 - variance for the variance. With
 * T_f = sqrt(G/2) d_f / sqrt(C_ff), and Gamma the correlation matrix of C, this is the sqrt(J' Gamma^-1 J), J = (T_1,
 * T_2), of Kim, Basu and Banerjee, "Identification of Emotionally Stressful Periods Through Tracking Changes in
 * Statistical Features of mHealth Data": their Joint-MOSUM and Bi-MOSUM, here for any number of features.
 *
 * <p>All lanes are solved at once, by the factorisation C = L P L' with pivots P, so that d' C^-1 d is the sum of
 * (L^-1 d)_f^2 / P_f. The few lanes where C is singular are then redone with care. A component with no spread and no
 * difference, or a linear copy of those before it, adds nothing; one with a difference but no spread is certain.
 */
final class Mahalanobis {
    /** The statistic of a certain change: a difference without any spread. No D is larger. */
    static final double CERTAIN = 1e12;

    /** A variance below this share of its magnitude is rounding error. */
    private static final double NEGLIGIBLE = 1e-11;

    /** Filled by the caller before {@link #solve}. */
    final double[][] difference;

    private final TermLayout layout;
    private final int lanes;
    private final int window;
    private final double[] zero;
    private final double[][] matrix;
    private final double[][] residual;
    private final double[][] residualSpace;

    private final double[] statistic;

    Mahalanobis(TermLayout layout, LaneStock stock, int lanes, int window) {
        this.layout = layout;
        this.lanes = lanes;
        this.window = window;
        int components = layout.components.size();
        difference = stock.take(components);
        matrix = stock.take(TermLayout.triangle(components));
        residual = new double[components][];
        residualSpace = stock.take(components);
        zero = stock.zeros();

        statistic = stock.take();
    }

    /** D for two windows, whose centres differ by the given amounts in each input column. */
    double[] between(WindowSummary left, WindowSummary right, double[][] centreShift) {
        for (int f = 0; f < difference.length; f++) {
            Lanes.subtract(right.value[f], left.value[f], difference[f], lanes);
            for (int column : layout.follows[f]) {
                Lanes.add(centreShift[column], difference[f], difference[f], lanes);
            }
        }
        factor(left, right);
        return solve(left, right);
    }

    /** Eliminates the matrix, which then serves any number of differences. */
    void factor(WindowSummary left, WindowSummary right) {
        // The matrix holds the sum of the two covariances, 2C, so D^2 = G d' matrix^-1 d.
        for (int q = 0; q < matrix.length; q++) {
            Lanes.add(left.covariance[q], right.covariance[q], matrix[q], lanes);
        }
        for (int f = 0; f < difference.length; f++) {
            double[] inverse = matrix[TermLayout.pair(f, f)];
            invert(inverse, left.magnitude[f], right.magnitude[f]);
            for (int h = f + 1; h < difference.length; h++) {
                double[] below = matrix[TermLayout.pair(h, f)];
                for (int j = f + 1; j <= h; j++) {
                    double[] entry = matrix[TermLayout.pair(h, j)];
                    Lanes.addProduct(entry, -1, below, inverse, matrix[TermLayout.pair(j, f)], entry, lanes);
                }
            }
        }
    }

    /** Returns D for each lane, after {@link #factor}, in an array that the next call overwrites. */
    double[] solve(WindowSummary left, WindowSummary right) {
        System.arraycopy(difference, 0, residual, 0, residual.length);
        for (int f = 0; f < residual.length; f++) {
            double[] inverse = matrix[TermLayout.pair(f, f)];
            for (int h = f + 1; h < residual.length; h++) {
                Lanes.addProduct(
                        residual[h], -1, matrix[TermLayout.pair(h, f)], inverse, residual[f], residualSpace[h], lanes);
                residual[h] = residualSpace[h];
            }
            double[] sum = f == 0 ? zero : statistic;
            if (f + 1 < residual.length) {
                Lanes.addProduct(sum, residual[f], residual[f], inverse, statistic, lanes);
            } else {
                finish(sum, residual[f], inverse);
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (!(statistic[lane] < CERTAIN)) {
                statistic[lane] = degenerate(left, right, lane);
            }
        }
        return statistic;
    }

    /** Replaces a pivot by its inverse, or by NaN where it is negligible, so that the lane's statistic shows it. */
    private void invert(double[] pivot, double[] leftMagnitude, double[] rightMagnitude) {
        for (int i = 0; i < lanes; i++) {
            double p = pivot[i];
            double margin = p - NEGLIGIBLE * Math.abs(leftMagnitude[i] + rightMagnitude[i]);
            // This is 0 unless the margin is positive, and 0/0 is NaN.
            double positive = margin + Math.abs(margin);
            pivot[i] = positive / (positive * p);
        }
    }

    private void finish(double[] sum, double[] value, double[] inverse) {
        double[] out = statistic;
        double g = window;
        for (int i = 0; i < lanes; i++) {
            double v = value[i];
            out[i] = Math.sqrt(g * (sum[i] + v * v * inverse[i]));
        }
    }

    private double degenerate(WindowSummary left, WindowSummary right, int lane) {
        int m = difference.length;
        double[] c = new double[matrix.length];
        double[] d = new double[m];
        for (int q = 0; q < c.length; q++) {
            c[q] = left.covariance[q][lane] + right.covariance[q][lane];
        }
        double[] noise = new double[m];
        boolean[] differs = new boolean[m];
        for (int f = 0; f < m; f++) {
            d[f] = difference[f][lane];
            if (!Double.isFinite(d[f] + c[TermLayout.pair(f, f)])) {
                throw new PluginException(
                        layout.components.get(f).feature(), "returned NaN or an infinite value", null);
            }
            noise[f] = NEGLIGIBLE * Math.abs(left.magnitude[f][lane] + right.magnitude[f][lane]);
            double rounding =
                    Math.sqrt(noise[f]) + NEGLIGIBLE * (Math.abs(left.value[f][lane]) + Math.abs(right.value[f][lane]));
            differs[f] = Math.abs(d[f]) > rounding;
        }
        for (int f = 0; f < m; f++) {
            boolean certain = differs[f] && c[TermLayout.pair(f, f)] <= noise[f];
            // Where a window holds two values equally often, the variance's score vanishes. If the mean moves too, the
            // variance is only a copy of it, as it is at the rows on either side.
            for (int h = 0; certain && noise[f] > 0 && h < m; h++) {
                certain = !(layout.termsOf[h][0] == layout.termsOf[f][0]
                        && differs[h]
                        && c[TermLayout.pair(h, h)] > noise[h]);
            }
            if (certain) {
                return CERTAIN;
            }
        }
        double sum = 0;
        for (int f = 0; f < m; f++) {
            double pivot = c[TermLayout.pair(f, f)];
            if (pivot <= noise[f]) {
                continue; // No spread, or a linear copy of the components before it.
            }
            sum += d[f] * d[f] / pivot;
            for (int h = f + 1; h < m; h++) {
                double factor = c[TermLayout.pair(h, f)] / pivot;
                d[h] -= factor * d[f];
                for (int j = f + 1; j <= h; j++) {
                    c[TermLayout.pair(h, j)] -= factor * c[TermLayout.pair(j, f)];
                }
            }
        }
        return Math.min(CERTAIN, Math.sqrt(window * sum));
    }
}
