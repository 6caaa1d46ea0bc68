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
    private static final int RENEWAL = 14;
    private static final int LONG = 252;
    private static final int LONG_RENEWAL = 6 * RENEWAL;

    /** The long chart counts for a little less, so that it adds few false alarms. */
    private static final double LONG_WEIGHT = 0.95;

    /** The latest rows may hold a change that is under way, so the skew is not measured on them. */
    private static final int UNSETTLED = 14;

    private final Function<DayScores, LevelAndSpreadChart> start;
    private final int baseline;
    private double[] values;
    private int rows;
    private LevelAndSpreadChart recent;
    private @Nullable LevelAndSpreadChart lasting;

    /** Either chart keeps at least as many days as the baseline has. */
    RenewedChart(double[] baseline, Function<DayScores, LevelAndSpreadChart> start) {
        this.start = start;
        this.baseline = baseline.length;
        values = Arrays.copyOf(baseline, baseline.length + LONG);
        rows = baseline.length;
        recent = start.apply(scores(RECENT));
    }

    @Override
    public Signal next(double value) {
        if (rows > baseline && (rows - baseline) % RENEWAL == 0) {
            renew(rows - baseline);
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

    private void renew(int watched) {
        if (lasting == null && rows > RECENT) {
            lasting = recent;
            recent = start.apply(scores(RECENT));
            return;
        }
        if (lasting != null && watched % LONG_RENEWAL == 0 && watched > LONG_RENEWAL) {
            lasting.restart(scores(LONG));
        }
        recent.restart(scores(RECENT));
    }

    private DayScores scores(int kept) {
        double[] past = Arrays.copyOfRange(values, Math.max(0, rows - Math.max(kept, baseline)), rows);
        return new DayScores(past, Math.max(baseline, past.length - UNSETTLED));
    }
}
