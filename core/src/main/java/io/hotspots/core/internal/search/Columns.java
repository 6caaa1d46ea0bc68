package io.hotspots.core.internal.search;

import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.List;

/** Lines series up for a scan. */
public final class Columns {
    /** Beyond 2 to this power, or its inverse, eighth powers could leave the range of a double. */
    private static final int SAFE_EXPONENT = 64;

    private Columns() {}

    /** Each series on the days that all of them have. */
    public static List<Series> common(List<Series> series) {
        if (series.size() < 2) {
            return series;
        }
        Series days = series.stream().reduce(Series::onDaysOf).orElseThrow();
        return series.stream().map(one -> one.onDaysOf(days)).toList();
    }

    /** The series delayed by a lag, without the first rows, which lack the largest lag. */
    static Series lagged(Series series, int lag, int largestLag) {
        return series.size() <= largestLag ? series.slice(0, 0) : series.slice(largestLag - lag, series.size() - lag);
    }

    /** The series itself or, if its values are astronomically large or small, an exact rescaling of it. */
    static Series rescaled(Series series) {
        double largest = Vectors.largestSize(series);
        int exponent = Math.getExponent(largest);
        if (largest == 0 || Math.abs(exponent) <= SAFE_EXPONENT) {
            return series;
        }
        return series.withValues(Arrays.stream(series.values())
                .map(value -> Math.scalb(value, -exponent))
                .toArray());
    }
}
