package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Signal;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Starts a chart anew every two weeks from the last twelve, so that it learns the series' skew as days arrive. People's
 * answers settle over months, and this way a restless start does not hide a change for ever after. But a small, lasting
 * change shows only against a long past. So a second chart keeps up to a year, and the stronger of the two counts.
 */
final class RenewedChart implements Monitor.Chart {
    private static final int RECENT = 84;
    static final int RENEWAL = 14;
    private static final int LONG = 252;
    private static final int LONG_RENEWAL = 6 * RENEWAL;

    /** The long chart counts for a little less, so that it adds few false alarms. */
    private static final double LONG_WEIGHT = 0.95;

    private final Function<double[], LevelAndSpreadChart> start;
    private final int baseline;
    private double[] values;
    private int rows;
    private LevelAndSpreadChart recent;
    private @Nullable LevelAndSpreadChart lasting;

    /** Either chart keeps at least as many days as the baseline has. */
    RenewedChart(double[] baseline, Function<double[], LevelAndSpreadChart> start) {
        this.start = start;
        this.baseline = baseline.length;
        values = Arrays.copyOf(baseline, baseline.length + LONG);
        rows = baseline.length;
        recent = start.apply(baseline);
    }

    @Override
    public Signal next(double value) {
        int watched = rows - baseline;
        if (watched > 0 && watched % RENEWAL == 0) {
            if (lasting == null) {
                lasting = rows > RECENT ? recent : null;
            } else if (watched % LONG_RENEWAL == 0 && watched > LONG_RENEWAL) {
                lasting = from(LONG);
            }
            recent = from(RECENT);
        }
        values = rows < values.length ? values : Arrays.copyOf(values, 2 * rows);
        values[rows++] = value;
        Signal near = recent.next(value);
        if (lasting == null) {
            return near;
        }
        Signal far = lasting.next(value, near);
        double weighted = LONG_WEIGHT * far.statistic();
        return near.statistic() >= weighted ? near : new Signal(weighted, far.aspect(), far.days());
    }

    private LevelAndSpreadChart from(int kept) {
        return start.apply(Arrays.copyOfRange(values, Math.max(0, rows - Math.max(kept, baseline)), rows));
    }
}
