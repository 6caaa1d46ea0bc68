package io.hotspots.stats;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the single days that lie so far from all others, as typing errors do, that they would decide a mean or a
 * variance. The rule is Dixon's gap ratio: values are wild if they lie further beyond the rest than the range of the
 * rest. At most 2% of the days at either end can be wild, or two in a shorter record. Three such days in a row are an
 * episode, and are not wild.
 */
public final class WildDays {
    /**
     * The share of days that can be wild in a mean that describes a level. Where 2% of the values are mistyped, a record
     * of months often has more than that, and one such value left in would decide the mean.
     */
    public static final double MOST_IN_A_MEAN = 0.06;

    private static final int FEWEST_ROWS = 10;
    private static final double MOST = 0.02;
    private static final int EPISODE = 3;

    /** The rest count as spanning at least this many of their smallest step, since a scale's rare answers are no errors. */
    private static final int FEWEST_STEPS = 10;

    private WildDays() {}

    /** The rows of the wild days, ascending. */
    public static int[] rows(Series series) {
        return rows(series, MOST);
    }

    /** The same, where another share of the days at either end can be wild. */
    public static int[] rows(Series series, double share) {
        int n = series.size();
        if (n < FEWEST_ROWS) {
            return new int[0];
        }
        double[] values = series.values();
        int[] order = Ranks.order(values);
        double[] sorted = Vectors.of(n, i -> values[order[i]]);
        int most = Math.max(2, (int) Math.ceil(share * n));
        double step = Double.POSITIVE_INFINITY;
        for (int i = 1; i < n; i++) {
            step = sorted[i] > sorted[i - 1] ? Math.min(step, sorted[i] - sorted[i - 1]) : step;
        }
        double least = FEWEST_STEPS * step;
        double low = sorted[0];
        double high = sorted[n - 1];
        for (int k = 1; k <= most; k++) {
            if (sorted[k] - sorted[k - 1] > Math.max(least, sorted[n - 1 - most] - sorted[k])) {
                low = sorted[k];
            }
            if (sorted[n - k] - sorted[n - 1 - k] > Math.max(least, sorted[n - 1 - k] - sorted[most])) {
                high = sorted[n - 1 - k];
            }
        }
        return alone(values, low, high);
    }

    /** The rows outside some bounds, but for those in a run that is long enough for an episode. */
    private static int[] alone(double[] values, double low, double high) {
        IntStream.Builder rows = IntStream.builder();
        int first = 0;
        for (int t = 0; t <= values.length; t++) {
            if (t == values.length || (low <= values[t] && values[t] <= high)) {
                if (t > first && t - first < EPISODE) {
                    IntStream.range(first, t).forEach(rows);
                }
                first = t + 1;
            }
        }
        return rows.build().toArray();
    }

    /** The series with each wild day at the median of the five days around it; the series itself where it has none. */
    public static Series tamed(Series series) {
        return tamed(series, MOST);
    }

    /** The same, where another share of the days at either end can be wild. */
    public static Series tamed(Series series, double share) {
        int[] rows = rows(series, share);
        double[] values = series.values();
        for (int row : rows) {
            int from = Math.max(0, Math.min(row - 2, values.length - 5));
            double[] around = series.slice(from, from + 5).values();
            Arrays.sort(around);
            values[row] = around[2];
        }
        return rows.length == 0 ? series : series.withValues(values);
    }
}
