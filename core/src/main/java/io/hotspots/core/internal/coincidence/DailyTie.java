package io.hotspots.core.internal.coincidence;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.panel.StandardScores;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How much of one person's noise in X is shared with their self-reports. */
public final class DailyTie {
    private static final int HALF_WEEK = 3;
    private static final int FORTNIGHT = 14;

    /** Each gives a filter's output from the running sums of the scores, and of the days that have one. */
    private interface Filter {
        double at(int day, RunningSum sums, RunningSum counts);
    }

    private DailyTie() {}

    /**
     * The share of X's daily movements that the self-reports of the same day, the day before and the day after explain.
     * A search for changes compares weeks, so where they explain less of the movements from one fortnight to the next,
     * it is that share.
     */
    public static double share(List<Series> selfReports, Series x) {
        if (x.isConstant()) {
            return 0;
        }
        Interval period = new Interval(x.day(0) - 1, x.day(x.size() - 1) + 1);
        double[] xScores = StandardScores.byDay(x, period);
        List<double[]> ys = selfReports.stream()
                .filter(y -> !y.isConstant())
                .map(y -> StandardScores.byDay(y, period))
                .toList();
        double daily = explained(xScores, ys, DailyTie::dayLessWeek);
        return daily == 0 ? 0 : Math.min(daily, explained(xScores, ys, DailyTie::fortnightLessLast));
    }

    /** A day that is alone in its week is set against the whole record, whose mean is 0. */
    private static double dayLessWeek(int day, RunningSum sums, RunningSum counts) {
        double days = counts.over(day - HALF_WEEK, day + HALF_WEEK);
        return sums.over(day, day) / counts.over(day, day)
                - (days > 1 ? sums.over(day - HALF_WEEK, day + HALF_WEEK) / days : 0);
    }

    private static double fortnightLessLast(int day, RunningSum sums, RunningSum counts) {
        return sums.over(day, day + FORTNIGHT - 1) / counts.over(day, day + FORTNIGHT - 1)
                - sums.over(day - FORTNIGHT, day - 1) / counts.over(day - FORTNIGHT, day - 1);
    }

    /** The adjusted R^2, or 0 if that is more, of X's filtered scores on those of the self-reports at those three lags. */
    private static double explained(double[] x, List<double[]> ys, Filter filter) {
        int[] days =
                IntStream.range(0, x.length).filter(t -> !Double.isNaN(x[t])).toArray();
        double[] target = on(days, 0, filtered(x, filter));
        List<double[]> basis = new ArrayList<>();
        double explained = 0;
        for (double[] y : ys) {
            double[] movements = filtered(y, filter);
            for (int lag = -1; lag <= 1; lag++) {
                double[] column = on(days, lag, movements);
                if (orthonormalise(column, basis)) {
                    basis.add(column);
                    explained += Math.pow(Vectors.dot(column, target), 2);
                }
            }
        }
        double total = Vectors.dot(target, target);
        int spare = days.length - basis.size();
        return total > 0 && spare > 0 ? Math.max(0, 1 - Math.max(0, 1 - explained / total) * days.length / spare) : 0;
    }

    /** A filter's output on each day, and 0 where it has no scores to work on. */
    private static double[] filtered(double[] scores, Filter filter) {
        double[] known = new double[scores.length];
        double[] observed = new double[scores.length];
        for (int t = 0; t < scores.length; t++) {
            if (!Double.isNaN(scores[t])) {
                known[t] = scores[t];
                observed[t] = 1;
            }
        }
        RunningSum sums = new RunningSum(0, known);
        RunningSum counts = new RunningSum(0, observed);
        double[] filtered = new double[scores.length];
        for (int t = 0; t < scores.length; t++) {
            double value = filter.at(t, sums, counts);
            filtered[t] = Double.isFinite(value) ? value : 0;
        }
        return filtered;
    }

    private static double[] on(int[] days, int lag, double[] byDay) {
        double[] column = new double[days.length];
        for (int row = 0; row < column.length; row++) {
            column[row] = byDay[days[row] + lag];
        }
        return column;
    }

    /** A step of Gram and Schmidt. It says whether the column adds anything to the basis. */
    private static boolean orthonormalise(double[] column, List<double[]> basis) {
        for (double[] known : basis) {
            Vectors.add(column, -Vectors.dot(column, known), known);
        }
        double length = Math.sqrt(Vectors.dot(column, column));
        for (int row = 0; row < column.length; row++) {
            column[row] /= length;
        }
        return length > 1e-6;
    }
}
