package io.hotspots.meanvar.internal.pair;

import io.hotspots.meanvar.internal.kernel.LaneStock;
import io.hotspots.meanvar.internal.kernel.Lanes;

/**
 * A sliding window of one series in each lane, as the means m1..m4 of the first four powers of its centred values. It
 * gives the window's mean (order 1) or variance (order 2), and the variance of that feature's score.
 *
 * <p>Each loop is as large as the JIT compiler will still vectorise: about eight reads and writes.
 */
final class PowerSums {
    /** A variance keeps about seven digits while it exceeds this share of the raw moments of all windows so far. */
    private static final double TRUSTED = 3e-9;

    final double[] m1;
    final double[] m2;
    final double[] m3;

    private final double[] m4;
    private final double[] zero;
    private final double[][] rows;
    private final double[][] noise;
    private final int highestOrder;
    private final double weight;
    private final int lanes;
    private double centre;
    private int seen;

    PowerSums(int highestOrder, int window, int lanes, LaneStock stock) {
        this.highestOrder = highestOrder;
        weight = 1.0 / window;
        this.lanes = lanes;
        m1 = stock.zeros();
        m2 = stock.zeros();
        m3 = stock.zeros();
        m4 = stock.zeros();
        zero = stock.zeros();
        noise = new double[][] {stock.zeros(), stock.zeros()};
        rows = stock.take(window + 1);
    }

    /** Where the caller puts the next row. */
    double[] next() {
        return rows[seen % rows.length];
    }

    /** Adds that row, and drops the oldest once the window is full. */
    void slide() {
        if (seen == 0) {
            centre = next()[0];
        }
        seen++;
        slideLow(entered(), dropped(), centre, weight, m1, m2, lanes);
        if (highestOrder == 2) {
            slideHigh(entered(), dropped(), weight, m3, m4, lanes);
        }
    }

    /** The centred row that the last slide added. */
    double[] entered() {
        return rows[(seen - 1) % rows.length];
    }

    /** The centred row that the last slide dropped, or zeros. */
    double[] dropped() {
        return seen < rows.length ? zero : next();
    }

    /** The variance of a feature's score is not to be trusted below this. */
    double[] noise(int order) {
        return noise[order - 1];
    }

    /** Writes a feature of the centred window, and the variance of its score. */
    void summarise(int order, double[] value, double[] variance) {
        if (order == 1) {
            summariseMean(m1, m2, value, variance, noise[0], lanes);
        } else {
            summariseVariance(m1, m2, m3, m4, value, variance, lanes);
            addNoise(m4, noise[1], lanes);
        }
    }

    /** Adds the score of a row, counted from 0, to a sum. No row may have been dropped yet. */
    void addScore(int order, int row, double[] value, double[] sum) {
        if (order == 1) {
            Lanes.addDifference(sum, rows[row], value, sum, lanes);
        } else {
            addVarianceScore(rows[row], m1, value, sum, lanes);
        }
    }

    private static void addNoise(double[] moment, double[] noise, int n) {
        for (int i = 0; i < n; i++) {
            noise[i] += TRUSTED * moment[i];
        }
    }

    private static void addVarianceScore(double[] x, double[] mean, double[] variance, double[] sum, int n) {
        for (int i = 0; i < n; i++) {
            double deviation = x[i] - mean[i];
            sum[i] += deviation * deviation - variance[i];
        }
    }

    /** Also centres the new row, in place. */
    private static void slideLow(
            double[] in, double[] out, double centre, double weight, double[] m1, double[] m2, int n) {
        for (int i = 0; i < n; i++) {
            double a = in[i] - centre;
            double b = out[i];
            double step = (a - b) * weight;
            in[i] = a;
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

    private static void summariseMean(
            double[] m1, double[] m2, double[] value, double[] variance, double[] noise, int n) {
        for (int i = 0; i < n; i++) {
            double mean = m1[i];
            double square = m2[i];
            value[i] = mean;
            variance[i] = square - mean * mean;
            noise[i] += TRUSTED * square;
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
