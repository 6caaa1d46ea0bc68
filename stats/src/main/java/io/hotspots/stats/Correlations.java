package io.hotspots.stats;

import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Pearson's correlation of two series of one person, over the days that have both. */
public final class Correlations {
    private static final int WEEK = 7;
    private static final int FEWEST_DAYS = 10;
    private static final int FEWEST_WEEKS = 4;

    private Correlations() {}

    /** That of the days; there is none for fewer than 10, or where a series is constant on them. */
    public static OptionalDouble ofDays(Series a, Series b) {
        return pearson(a.onDaysOf(b), b.onDaysOf(a), FEWEST_DAYS);
    }

    /**
     * That of the weekly means; there is none for fewer than 4 weeks. Weeks are counted from the first shared day, and one
     * with under half as many days as the median week is left out.
     */
    public static OptionalDouble ofWeeklyMeans(Series a, Series b) {
        return pearson(weeklyMeans(a.onDaysOf(b)), weeklyMeans(b.onDaysOf(a)), FEWEST_WEEKS);
    }

    /** The least-squares slope of the second series on the first; there is one wherever {@link #ofDays} is. */
    public static OptionalDouble slope(Series a, Series b) {
        return ofDays(a, b).stream()
                .map(r -> r * length(deviations(b.onDaysOf(a))) / length(deviations(a.onDaysOf(b))))
                .findFirst();
    }

    private static Series weeklyMeans(Series series) {
        List<Series> weeks = new ArrayList<>();
        int from = 0;
        for (int row = 1; row <= series.size(); row++) {
            if (row == series.size() || week(series, row) != week(series, from)) {
                weeks.add(series.slice(from, row));
                from = row;
            }
        }
        int median = weeks.stream()
                .mapToInt(Series::size)
                .sorted()
                .skip(weeks.size() / 2)
                .findFirst()
                .orElse(0);
        return Series.of(
                series.name(),
                weeks.stream()
                        .filter(week -> 2 * week.size() >= median)
                        .mapToDouble(
                                week -> week.isConstant() ? week.value(0) : Vectors.sum(week.values()) / week.size())
                        .toArray());
    }

    private static long week(Series series, int row) {
        return ((long) series.day(row) - series.day(0)) / WEEK;
    }

    private static OptionalDouble pearson(Series a, Series b, int fewest) {
        if (a.size() < fewest || a.isConstant() || b.isConstant()) {
            return OptionalDouble.empty();
        }
        double[] u = deviations(a);
        double[] v = deviations(b);
        return DoubleStream.of(Vectors.dot(u, v) / length(u) / length(v))
                .filter(Double::isFinite)
                .findFirst();
    }

    private static double[] deviations(Series series) {
        double mean = Vectors.sum(series.values()) / series.size();
        return Vectors.of(series.size(), row -> series.value(row) - mean);
    }

    private static double length(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}
