package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Signal;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Starts a chart anew every two weeks, from the last twelve, or from as many days as the baseline if those are more.
 * So the chart learns the series' skew as days arrive; and since people's answers settle over months, a restless start
 * does not hide a change for ever after.
 */
final class RenewedChart implements Monitor.Chart {
    private static final int KEPT = 84;
    private static final int RENEWAL = 14;

    private final Function<double[], Monitor.Chart> start;
    private final double[] latest;
    private Monitor.Chart chart;
    private int rows;
    private int age;

    RenewedChart(double[] baseline, Function<double[], Monitor.Chart> start) {
        this.start = start;
        latest = Arrays.copyOf(baseline, Math.max(KEPT, baseline.length) + RENEWAL);
        rows = baseline.length;
        chart = start.apply(baseline);
    }

    @Override
    public Signal next(double value) {
        if (age == RENEWAL) {
            int kept = Math.min(rows, latest.length - RENEWAL);
            System.arraycopy(latest, rows - kept, latest, 0, kept);
            rows = kept;
            age = 0;
            chart = start.apply(Arrays.copyOf(latest, rows));
        }
        latest[rows++] = value;
        age++;
        return chart.next(value);
    }
}
