package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Subtracts each weekday's effect. The effects are fitted together with a level for every week, so that a change of
 * regime, or days missing unevenly, do not leak into them.
 */
public final class Weekday implements Preprocessor {
    private static final int WEEK = 7;
    private static final int ROUNDS = 30;

    @Override
    public String name() {
        return "weekday";
    }

    @Override
    public String description() {
        return "Removes the weekly pattern.";
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        int n = series.size();
        double[] values = series.values();
        int[] weekday = new int[n];
        int[] week = new int[n];
        for (int t = 1; t < n; t++) {
            int elapsed = series.day(t) - series.day(0);
            weekday[t] = elapsed % WEEK;
            week[t] = week[t - 1] + (elapsed / WEEK == (series.day(t - 1) - series.day(0)) / WEEK ? 0 : 1);
        }
        double[] effects = new double[WEEK];
        for (int round = 0; round < ROUNDS; round++) {
            double[] levels = groupMeans(values, week, week[n - 1] + 1, weekday, effects);
            effects = groupMeans(values, weekday, WEEK, week, levels);
        }
        double[] adjusted = new double[n];
        for (int t = 0; t < n; t++) {
            adjusted[t] = values[t] - effects[weekday[t]];
        }
        return series.withValues(isNoise(adjusted, values) ? filled(n, adjusted[0]) : adjusted);
    }

    /** One step of backfitting: the mean in each group of what the other factor leaves over. */
    private static double[] groupMeans(double[] values, int[] group, int groups, int[] other, double[] otherEffects) {
        double[] means = new double[groups];
        int[] counts = new int[groups];
        for (int t = 0; t < values.length; t++) {
            means[group[t]] += values[t] - values[0] - otherEffects[other[t]];
            counts[group[t]]++;
        }
        Arrays.setAll(means, g -> means[g] / Math.max(1, counts[g]));
        return means;
    }

    /** A purely weekly series leaves only rounding error, which must not be scanned for changes. */
    private static boolean isNoise(double[] adjusted, double[] values) {
        return range(adjusted) <= 1e-9 * range(values);
    }

    private static double range(double[] values) {
        DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
        return summary.getMax() - summary.getMin();
    }

    private static double[] filled(int n, double value) {
        double[] values = new double[n];
        Arrays.fill(values, value);
        return values;
    }
}
