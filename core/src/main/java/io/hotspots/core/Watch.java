package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.core.internal.monitor.GrowingSeries;
import io.hotspots.core.internal.monitor.GuardedChart;
import io.hotspots.core.internal.monitor.SimulatedLimits;
import io.hotspots.core.internal.plugin.Bound;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One series of one person, fed a day at a time. It comes from {@link Monitoring#watch}, and is for one thread.
 *
 * <p>The first observed days are the baseline. After an alarm, a new baseline begins at the alarm's onset.
 *
 * @since 0.2.0
 */
public final class Watch {
    /** The limit is fitted without the latest rows, so that a change under way does not raise its own limit. */
    private static final int WITHHELD = 14;

    /** The most rows to which it is fitted, unless the baseline is longer. */
    private static final int FITTED = 140;

    /** The most rows that describe the time before an onset. After a slow drift, more could reverse the change's sign. */
    private static final int BEFORE = 56;

    /** The watched days that an alarm keeps, for its chart. */
    private static final int CHARTED = 60;

    private final String series;
    private final Bound<Monitor> monitor;
    private final SimulatedLimits limits;
    private final int baseline;

    private final GrowingSeries values = new GrowingSeries();
    private final GrowingSeries statistics = new GrowingSeries();
    private final GrowingSeries bounds = new GrowingSeries();
    private long lastDay = Long.MIN_VALUE;
    private Monitor.@Nullable Chart chart;
    private double limit;
    private int nextFit;

    Watch(String series, Bound<Monitor> monitor, SimulatedLimits limits, int baseline) {
        this.series = series;
        this.monitor = monitor;
        this.limits = limits;
        this.baseline = baseline;
    }

    /**
     * Takes a day.
     *
     * @param day a day after the last one given: an epoch day, or a day of the study
     * @param value its value; NaN marks a missing day, which may as well be left out
     * @return the alarm that the day raises, if any
     * @throws IllegalArgumentException if the day is out of order, or the value is beyond
     *     {@link Participant#LARGEST_VALUE}
     * @throws io.hotspots.api.PluginException if the monitor fails; the watch is then of no more use
     */
    public Optional<Alarm> add(int day, double value) {
        if (day <= lastDay) {
            throw new IllegalArgumentException(series + ": days must ascend, but " + day + " follows " + lastDay);
        }
        if (Math.abs(value) > Participant.LARGEST_VALUE) {
            throw new IllegalArgumentException(
                    series + ": the value of day " + day + " is beyond " + Participant.LARGEST_VALUE + "; rescale it");
        }
        lastDay = day;
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        if (baselineLeft() > 0) {
            values.add(day, value);
            return Optional.empty();
        }
        Monitor.Signal signal = ready().next(value);
        values.add(day, value);
        statistics.add(day, signal.statistic());
        bounds.add(day, limit);
        return signal.statistic() > limit ? Optional.of(raise(signal)) : Optional.empty();
    }

    /** {@return the observed days that the baseline still needs; 0 once the next day can raise an alarm} */
    public int baselineLeft() {
        return Math.max(0, baseline - values.size());
    }

    /** The chart and the limit for the next row. The limit is fitted anew every few weeks. */
    private Monitor.Chart ready() {
        if (chart == null) {
            chart = new GuardedChart(monitor, values.between(0, values.size()));
            fit(values.size());
        } else if (values.size() >= nextFit + WITHHELD) {
            fit(nextFit);
        }
        return chart;
    }

    private void fit(int rows) {
        limit = limits.of(values.between(Math.max(0, rows - Math.max(baseline, FITTED)), rows));
        nextFit = rows + Math.min(rows, FITTED) / 2;
    }

    private Alarm raise(Monitor.Signal signal) {
        int rows = values.size();
        int onset = rows - signal.days();
        Series all = values.last(rows, series);
        Alarm.Stretch before = stretch(all.slice(Math.max(0, onset - BEFORE), onset));
        Alarm.Stretch since = stretch(all.slice(onset, rows));
        Alarm alarm = new Alarm(
                series,
                aspect(signal.aspect(), before, since),
                before,
                since,
                statistics.last(CHARTED, series),
                bounds.last(CHARTED, series));
        values.keepLast(signal.days());
        statistics.keepLast(0);
        bounds.keepLast(0);
        chart = null;
        return alarm;
    }

    /**
     * What moved further, the mean or the SD: a step also excites a statistic for the spread. The SD of a few days is
     * rough, so it must move twice as far to overrule a monitor that names the mean, and one day has none.
     */
    private static Monitor.Aspect aspect(Monitor.Aspect named, Alarm.Stretch before, Alarm.Stretch since) {
        double level = Math.abs(since.mean() - before.mean());
        double spread = Math.abs(Math.sqrt(since.variance()) - Math.sqrt(before.variance()));
        return since.days() > 1 && spread > (named == Monitor.Aspect.MEAN ? 2 : 1) * level
                ? Monitor.Aspect.VARIANCE
                : Monitor.Aspect.MEAN;
    }

    private static Alarm.Stretch stretch(Series rows) {
        double[] values = rows.values();
        int n = values.length;
        double mean = Arrays.stream(values).sum() / n;
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / n;
        return new Alarm.Stretch(rows.day(0), rows.day(n - 1), n, mean, variance);
    }
}
