package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A least-squares line without breaks, which slopes through some periods and is level elsewhere. */
final class RampFit {
    /** A ramp that adds less than this to the sum of squares is one that the days cannot tell from the others. */
    private static final double NEGLIGIBLE = 1e-6;

    private RampFit() {}

    /** The fitted values on each day of the series, and then on some further days. */
    static double[] of(Series series, List<Interval> ramps, double[] further) {
        int n = series.size();
        double[] days = DoubleStream.concat(IntStream.of(series.days()).asDoubleStream(), DoubleStream.of(further))
                .toArray();
        List<double[]> columns = new ArrayList<>();
        columns.add(DoubleStream.of(days).map(day -> 1).toArray());
        ramps.forEach(ramp -> columns.add(DoubleStream.of(days)
                .map(day -> Math.max(0, Math.min(ramp.last(), day) - ramp.first()))
                .toArray()));
        double[] values = series.values();
        double[] fitted = new double[days.length];
        // Gram-Schmidt: each column is projected on, and then taken out of those after it.
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            double squares = dot(column, column, n);
            if (squares > NEGLIGIBLE) {
                add(fitted, dot(values, column, n) / squares, column);
                columns.subList(j + 1, columns.size())
                        .forEach(later -> add(later, -dot(later, column, n) / squares, column));
            }
        }
        return fitted;
    }

    private static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] target, double factor, double[] column) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * column[i];
        }
    }
}
