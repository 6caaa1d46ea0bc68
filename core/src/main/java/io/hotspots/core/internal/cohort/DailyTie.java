package io.hotspots.core.internal.cohort;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.internal.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * How closely one person's X is tied to their self-reports from day to day. Each series is taken as its standard scores
 * less their mean over the week around, so that steps and slow movements play almost no part.
 */
public final class DailyTie {
    private static final int HALF_WEEK = 3;

    private DailyTie() {}

    /**
     * The adjusted R^2 of X on the self-reports of the same day, the day before and the day after, held to 0 or more. A
     * missing self-report counts as a usual one.
     */
    public static double share(List<Series> selfReports, Series x) {
        if (x.isConstant()) {
            return 0;
        }
        Interval period = new Interval(x.day(0) - 1, x.day(x.size() - 1) + 1);
        double[] target = onRows(x, period, movements(x, period), 0);
        List<double[]> basis = new ArrayList<>();
        double explained = 0;
        for (Series y : selfReports) {
            if (!y.isConstant()) {
                double[] movements = movements(y, period);
                for (int lag = -1; lag <= 1; lag++) {
                    double[] column = onRows(x, period, movements, lag);
                    if (orthonormalise(column, basis)) {
                        basis.add(column);
                        explained += Math.pow(Vectors.dot(column, target), 2);
                    }
                }
            }
        }
        double total = Vectors.dot(target, target);
        int spare = x.size() - basis.size();
        return total > 0 && spare > 0 ? Math.max(0, 1 - Math.max(0, 1 - explained / total) * x.size() / spare) : 0;
    }

    /** Each day's score less the mean of the week around it, and 0 on a missing day. */
    private static double[] movements(Series series, Interval period) {
        double[] scores = StandardScores.byDay(series, period);
        RunningSum sums = new RunningSum(0, Vectors.of(scores.length, t -> Double.isNaN(scores[t]) ? 0 : scores[t]));
        RunningSum counts = new RunningSum(0, Vectors.of(scores.length, t -> Double.isNaN(scores[t]) ? 0 : 1));
        double[] movements = new double[scores.length];
        for (int t = 0; t < scores.length; t++) {
            if (!Double.isNaN(scores[t])) {
                movements[t] =
                        scores[t] - sums.over(t - HALF_WEEK, t + HALF_WEEK) / counts.over(t - HALF_WEEK, t + HALF_WEEK);
            }
        }
        return movements;
    }

    private static double[] onRows(Series rows, Interval period, double[] byDay, int lag) {
        double[] column = new double[rows.size()];
        for (int row = 0; row < column.length; row++) {
            column[row] = byDay[rows.day(row) - period.first() + lag];
        }
        return column;
    }

    /** A step of Gram and Schmidt. It says whether the column adds anything to the basis. */
    private static boolean orthonormalise(double[] column, List<double[]> basis) {
        for (double[] known : basis) {
            double along = Vectors.dot(column, known);
            for (int row = 0; row < column.length; row++) {
                column[row] -= along * known[row];
            }
        }
        double length = Math.sqrt(Vectors.dot(column, column));
        for (int row = 0; row < column.length; row++) {
            column[row] /= length;
        }
        return length > 1e-6;
    }
}
