package io.hotspots.stats;

import java.util.Arrays;

/** The rows of a series, cut at its changes. */
public final class Regimes {
    private static final int SHORTEST_LINE = 8;

    private final int[] bounds;

    /** Each change is the last row of a regime. */
    public Regimes(int[] changes, int rows) {
        bounds = new int[changes.length + 2];
        Arrays.setAll(bounds, r -> r == 0 ? 0 : r > changes.length ? rows : changes[r - 1] + 1);
    }

    /** Each regime's first row, then the number of rows. */
    public int[] bounds() {
        return bounds.clone();
    }

    public int count() {
        return bounds.length - 1;
    }

    /** The first row of a regime, or the number of rows for the one after the last. */
    public int start(int regime) {
        return bounds[regime];
    }

    public int length(int regime) {
        return bounds[regime + 1] - bounds[regime];
    }

    /** For each row, the mean of its regime. */
    public double[] means(double[] values) {
        double[] means = new double[values.length];
        for (int r = 0; r < count(); r++) {
            double origin = values[bounds[r]];
            double sum = 0;
            for (int t = bounds[r]; t < bounds[r + 1]; t++) {
                sum += values[t] - origin;
            }
            Arrays.fill(means, bounds[r], bounds[r + 1], origin + sum / (bounds[r + 1] - bounds[r]));
        }
        return means;
    }

    /** Each row less the mean of its regime. */
    public double[] residuals(double[] values) {
        double[] residuals = means(values);
        for (int t = 0; t < values.length; t++) {
            residuals[t] = values[t] - residuals[t];
        }
        return residuals;
    }

    /** Each row less the least-squares line of its regime; in a regime too short for that, less its mean. */
    public double[] detrended(double[] values) {
        double[] residuals = residuals(values);
        for (int r = 0; r < count(); r++) {
            double m = length(r);
            if (m >= SHORTEST_LINE) {
                double[] line = Vectors.of(length(r), t -> t - (m - 1) / 2);
                double slope = Vectors.dot(line, 0, residuals, bounds[r], line.length) / Vectors.dot(line, line);
                for (int t = 0; t < line.length; t++) {
                    residuals[bounds[r] + t] -= slope * line[t];
                }
            }
        }
        return residuals;
    }

    /** For each row, the variance of its regime. */
    public double[] variances(double[] values) {
        return means(Vectors.squares(residuals(values)));
    }
}
