package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Signal;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chart on all days, and another on the recent ones, and reports the stronger. A long past measures the noise
 * best; but people's answers settle over months, and a restless start should not hide a change for ever after. Every
 * four weeks the second chart starts anew from the last ten, or from as many days as the baseline if those are more.
 */
final class RenewedChart implements Monitor.Chart {
    private static final int KEPT = 70;
    private static final int RENEWAL = 28;

    /** Once there are two charts, this on the whole past's keeps false alarms as rare as they were with one. */
    private static final double WHOLE_WEIGHT = 0.9;

    private final Function<double[], Monitor.Chart> start;
    private final Monitor.Chart whole;
    private final double[] latest;
    private Monitor.@Nullable Chart recent;
    private int rows;

    RenewedChart(double[] baseline, Function<double[], Monitor.Chart> start) {
        this.start = start;
        latest = Arrays.copyOf(baseline, Math.max(KEPT, baseline.length) + RENEWAL);
        rows = baseline.length;
        whole = start.apply(baseline);
    }

    @Override
    public Signal next(double value) {
        if (rows == latest.length) {
            rows -= RENEWAL;
            System.arraycopy(latest, RENEWAL, latest, 0, rows);
            recent = start.apply(Arrays.copyOf(latest, rows));
        }
        latest[rows++] = value;
        Signal far = whole.next(value);
        if (recent == null) {
            return far;
        }
        Signal near = recent.next(value);
        double weighted = WHOLE_WEIGHT * far.statistic();
        return near.statistic() >= weighted ? near : new Signal(weighted, far.aspect(), far.days());
    }
}
