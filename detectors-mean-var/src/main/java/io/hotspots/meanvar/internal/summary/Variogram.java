package io.hotspots.meanvar.internal.summary;

/** The sum of (y(t+h) - y(t)) (x(t+h) - x(t)) / 2 over the pairs of days that lie some lags apart. */
final class Variogram {
    private final int[] lags;
    private final double sum;
    private final int pairs;

    /**
     * Takes two series by day, with NaN on the same missing days.
     *
     * @param lead if positive, y(t) x(t+h) also stands in for y(t+h) x(t), which would hold X's effect on a later Y; if
     *     negative, the reverse
     */
    Variogram(double[] y, double[] x, int[] lags, int lead) {
        double sign = Integer.signum(lead);
        double products = 0;
        int count = 0;
        for (int lag : lags) {
            for (int t = 0; t < y.length - lag; t++) {
                int u = t + lag;
                double product = (y[u] - y[t]) * (x[u] - x[t]) + sign * (y[u] * x[t] - y[t] * x[u]);
                if (!Double.isNaN(product)) {
                    products += product;
                    count++;
                }
            }
        }
        this.lags = lags;
        sum = products / 2;
        pairs = count;
    }

    double sum() {
        return sum;
    }

    int pairs() {
        return pairs;
    }

    /** The number of pairs, each weighted by the mean of its two days' shares, which are missing on the same days. */
    double weight(double[] shares) {
        double weight = 0;
        for (int lag : lags) {
            for (int t = 0; t < shares.length - lag; t++) {
                double both = shares[t] + shares[t + lag];
                weight += Double.isNaN(both) ? 0 : both;
            }
        }
        return weight / 2;
    }
}
