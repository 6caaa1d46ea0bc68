package io.hotspots.meanvar.internal.course;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import io.hotspots.stats.WildDays;
import java.util.stream.IntStream;

/**
 * Keeps typing errors out of the level: the most extreme 1% of the days on each side, rounded up, are set to the next
 * value, and so are any further {@link WildDays}. Three such days in a row are kept, since in a record of years a whole episode can lie within that 1%.
 */
final class WinsorizedValues {
    private static final int EPISODE = 3;

    private WinsorizedValues() {}

    /** The series must have three or more rows. */
    static Series of(Series series) {
        double[] values = series.values();
        int n = values.length;
        int[] order = Ranks.order(values);
        int extreme = (n + 99) / 100;
        int[] wild = WildDays.rows(series, WildDays.MOST_IN_A_MEAN);
        double median = values[order[n / 2]];
        int above = (int)
                IntStream.of(wild).filter(row -> series.value(row) > median).count();
        limit(values, series.value(order[Math.max(extreme, wild.length - above)]), -1);
        limit(values, series.value(order[n - 1 - Math.max(extreme, above)]), 1);
        return series.withValues(values);
    }

    private static void limit(double[] values, double bound, int side) {
        int first = 0;
        for (int t = 0; t <= values.length; t++) {
            if (t == values.length || side * values[t] <= side * bound) {
                for (int row = first; row < t && t - first < EPISODE; row++) {
                    values[row] = bound;
                }
                first = t + 1;
            }
        }
    }
}
