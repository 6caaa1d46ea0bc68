package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A least-squares line without breaks, which slopes through some periods and is level elsewhere. */
final class RampFit {
    /** A ramp that adds less than this to the sum of squares is one that the days cannot tell from the others. */
    private static final double NEGLIGIBLE = 1e-6;

    private RampFit() {}

    /** The fitted values on each day of the series, and then on some further days. */
    static double[] of(Series series, List<Interval> ramps, double[] further) {
        int n = series.size();
        double[] fitted = new double[n + further.length];
        double[] constant = new double[fitted.length];
        Arrays.fill(constant, 1);
        List<double[]> columns = new ArrayList<>(List.of(constant));
        ramps.forEach(ramp -> columns.add(Vectors.of(
                fitted.length,
                i -> Math.max(0, Math.min(ramp.last(), i < n ? series.day(i) : further[i - n]) - ramp.first()))));
        double[] values = series.values();
        // Gram-Schmidt: each column is projected on, and then taken out of those after it.
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            double squares = Vectors.dot(column, 0, column, 0, n);
            if (squares > NEGLIGIBLE) {
                Vectors.add(fitted, Vectors.dot(values, column) / squares, column);
                columns.subList(j + 1, columns.size())
                        .forEach(later -> Vectors.add(later, -Vectors.dot(later, 0, column, 0, n) / squares, column));
            }
        }
        return fitted;
    }
}
