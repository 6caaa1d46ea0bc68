package io.hotspots.meanvar.internal.course;

import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;

/** A series with a mean of 0 and, unless it is constant, an SD of 1 with n as the divisor. */
final class Standardized {
    private final double mean;
    private final double sd;
    private final double[] values;

    private Standardized(double mean, double sd, double[] values) {
        this.mean = mean;
        this.sd = sd;
        this.values = values;
    }

    static Standardized of(Series series) {
        int n = series.size();
        if (series.isConstant()) {
            return new Standardized(series.value(0), 0, new double[n]);
        }
        // Squares of the data's own numbers could overflow or vanish.
        double unit = Math.scalb(1.0, Math.getExponent(Vectors.largestSize(series)));
        double[] values = series.values();
        double mean = 0;
        for (int t = 0; t < n; t++) {
            values[t] /= unit;
            mean += values[t];
        }
        mean /= n;
        for (int t = 0; t < n; t++) {
            values[t] -= mean;
        }
        double sd = Math.sqrt(Vectors.dot(values, values) / n);
        for (int t = 0; t < n; t++) {
            values[t] /= sd;
        }
        return new Standardized(mean * unit, sd * unit, values);
    }

    double mean() {
        return mean;
    }

    double[] values() {
        return values;
    }

    double inUnits(double standard) {
        return mean + sd * standard;
    }
}
