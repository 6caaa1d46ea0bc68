package io.hotspots.meanvar.internal.summary;

import io.hotspots.stats.Vectors;

/** The sum of (y(t+h) - y(t)) (x(t+h) - x(t)) / 2 over the pairs of days that lie some lags apart. */
final class Variogram {
    private double sum;

    /** Each pair counts half on either of its days. */
    private final double[] pairs;

    /**
     * Takes two series by day, with NaN on the same missing days.
     *
     * @param lead if positive, y(t) x(t+h) also stands in for y(t+h) x(t), which would hold X's effect on a later Y; if
     *     negative, the reverse
     */
    Variogram(double[] y, double[] x, int[] lags, int lead) {
        pairs = new double[y.length];
        for (int lag : lags) {
            for (int t = 0, u = lag; u < y.length; t++, u++) {
                double product = (y[u] - y[t]) * (x[u] - x[t]) + Integer.signum(lead) * (y[u] * x[t] - y[t] * x[u]);
                if (!Double.isNaN(product)) {
                    sum += product / 2;
                    pairs[t] += 0.5;
                    pairs[u] += 0.5;
                }
            }
        }
    }

    double sum() {
        return sum;
    }

    double pairs() {
        return Vectors.sum(pairs);
    }

    /** The number of pairs, each weighted by the mean of its two days' shares. */
    double weight(double[] shares) {
        return Vectors.sum(Vectors.of(pairs.length, t -> pairs[t] > 0 ? pairs[t] * shares[t] : 0));
    }
}
