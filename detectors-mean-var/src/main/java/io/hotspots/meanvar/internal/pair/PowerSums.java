package io.hotspots.meanvar.internal.pair;

import io.hotspots.meanvar.internal.kernel.LaneStock;
import io.hotspots.meanvar.internal.kernel.Lanes;
import java.util.Arrays;

/**
 * A sliding window of one series in each lane, as the means m1..m4 of its first four powers. It gives the window's mean
 * (order 1) or variance (order 2), and the variance of that feature's score.
 *
 * <p>Each loop is as large as the JIT compiler will still vectorise: about eight reads and writes.
 */
final class PowerSums {
    /** A variance keeps about seven digits while it exceeds this share of all that was ever added to its sums. */
    private static final double TRUSTED = 1e-9;

    final int order;
    final double[] m1;
    final double[] m2;

    /** The score's variance is not to be trusted below this. */
    final double[] noise;

    private final double[] m3;
    private final double[] m4;
    private final double[] centre;
    private final double[] zero;
    private final double[][] rows;
    private final int lanes;
    private final double weight;
    private int seen;

    PowerSums(int order, int window, int lanes, LaneStock stock) {
        this.order = order;
        this.lanes = lanes;
        weight = 1.0 / window;
        double[][] sums = stock.take(6);
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        m1 = sums[0];
        m2 = sums[1];
        m3 = sums[2];
        m4 = sums[3];
        noise = sums[4];
        zero = sums[5];
        centre = stock.take();
        rows = stock.take(window + 1);
    }

    /** Adds a row, centred on the first row of all, and drops the oldest once the window is full. */
    void slide(double[] row) {
        if (seen++ == 0) {
            System.arraycopy(row, 0, centre, 0, lanes);
        }
        double[] in = entered();
        double[] out = dropped();
        if (order == 1) {
            centreForMean(row, centre, in, noise, lanes);
        } else {
            centreForVariance(row, centre, in, noise, lanes);
            slideHigh(in, out, weight, m3, m4, lanes);
        }
        slideLow(in, out, weight, m1, m2, lanes);
    }

    /** The centred row that the last slide added. */
    double[] entered() {
        return rows[(seen - 1) % rows.length];
    }

    /** The centred row that the last slide dropped, or zeros. */
    double[] dropped() {
        return seen < rows.length ? zero : rows[seen % rows.length];
    }

    /** Writes the feature of the centred window, and the variance of its score. */
    void summarise(double[] value, double[] variance) {
        if (order == 1) {
            summariseMean(m1, m2, value, variance, lanes);
        } else {
            summariseVariance(m1, m2, m3, m4, value, variance, lanes);
        }
    }

    /** Adds the score of a row, counted from 0, to a sum. No row may have been dropped yet. */
    void addScore(int row, double[] value, double[] sum) {
        if (order == 1) {
            Lanes.addDifference(sum, rows[row], value, sum, lanes);
        } else {
            addVarianceScore(rows[row], m1, value, sum, lanes);
        }
    }

    private static void addVarianceScore(double[] x, double[] mean, double[] variance, double[] sum, int n) {
        for (int i = 0; i < n; i++) {
            double deviation = x[i] - mean[i];
            sum[i] += deviation * deviation - variance[i];
        }
    }

    private static void centreForMean(double[] row, double[] centre, double[] out, double[] noise, int n) {
        for (int i = 0; i < n; i++) {
            double x = row[i] - centre[i];
            out[i] = x;
            noise[i] += TRUSTED * x * x;
        }
    }

    private static void centreForVariance(double[] row, double[] centre, double[] out, double[] noise, int n) {
        for (int i = 0; i < n; i++) {
            double x = row[i] - centre[i];
            double square = x * x;
            out[i] = x;
            noise[i] += TRUSTED * square * square;
        }
    }

    private static void slideLow(double[] in, double[] out, double weight, double[] m1, double[] m2, int n) {
        for (int i = 0; i < n; i++) {
            double a = in[i];
            double b = out[i];
            double step = (a - b) * weight;
            m1[i] += step;
            m2[i] += step * (a + b);
        }
    }

    private static void slideHigh(double[] in, double[] out, double weight, double[] m3, double[] m4, int n) {
        for (int i = 0; i < n; i++) {
            double a = in[i];
            double b = out[i];
            double cubeIn = a * a * a;
            double cubeOut = b * b * b;
            m3[i] += (cubeIn - cubeOut) * weight;
            m4[i] += (cubeIn * a - cubeOut * b) * weight;
        }
    }

    private static void summariseMean(double[] m1, double[] m2, double[] value, double[] variance, int n) {
        for (int i = 0; i < n; i++) {
            double mean = m1[i];
            double square = m2[i];
            value[i] = mean;
            variance[i] = square - mean * mean;
        }
    }

    /** With v = m2 - m1^2, the variance of (x - m1)^2 is m4 - m2^2 + 4 m1 (m1 (m2 + v) - m3). */
    private static void summariseVariance(
            double[] m1, double[] m2, double[] m3, double[] m4, double[] value, double[] variance, int n) {
        for (int i = 0; i < n; i++) {
            double mean = m1[i];
            double square = m2[i];
            double v = square - mean * mean;
            double spread = m4[i] - square * square + 4 * mean * (mean * (square + v) - m3[i]);
            value[i] = v;
            variance[i] = spread;
        }
    }
}
