package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.internal.monitor.Movement;
import io.hotspots.core.internal.monitor.RunningChart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One series of one person, fed a day at a time. It comes from {@link Monitoring#watch}, and is for one thread.
 *
 * <p>The first observed days are the baseline. After an alarm, a new baseline begins at the alarm's onset.
 */
public final class Watch {
    private final String series;
    private final String partnerSeries;
    private final List<RunningChart> charts;
    private long lastDay = Long.MIN_VALUE;

    Watch(String series, String partnerSeries, List<RunningChart> charts) {
        this.series = series;
        this.partnerSeries = partnerSeries;
        this.charts = charts;
    }

    /**
     * Takes a day.
     *
     * @param day a day after the last one given: an epoch day, or a day of the study
     * @param value its value; NaN marks a missing day, which may as well be left out
     * @return the alarm that the day raises, if any
     * @throws IllegalArgumentException if the day is out of order, or the value is beyond
     *     {@link Participant#LARGEST_VALUE}
     * @throws io.hotspots.api.PluginException if the monitor or a feature fails; the watch is then of no more use
     */
    public Optional<Alarm> add(int day, double value) {
        return add(day, value, Double.NaN);
    }

    /** The same with the partner's value of that day, for features of two series. */
    Optional<Alarm> add(int day, double value, double partner) {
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
        Optional<Alarm> raised = Optional.empty();
        for (RunningChart chart : charts) {
            Optional<Movement> movement = chart.add(day, value, partner);
            if (raised.isEmpty() && movement.isPresent()) {
                raised = Optional.of(alarm(chart, movement.get()));
            }
        }
        raised.ifPresent(alarm -> charts.forEach(chart -> chart.restart(alarm.onset())));
        return raised;
    }

    /** {@return the observed days that the baseline still needs; 0 once the next day can raise an alarm} */
    public int baselineLeft() {
        int left = charts.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (RunningChart chart : charts) {
            left = Math.min(left, chart.baselineLeft());
        }
        return left;
    }

    /** Whether the next observed day can raise an alarm. Y raises none if only features of two series are watched. */
    boolean isWatching() {
        return !charts.isEmpty() && baselineLeft() == 0;
    }

    private Alarm alarm(RunningChart chart, Movement movement) {
        Shift shift = movement.shift(series, partnerSeries);
        return new Alarm(
                series,
                Monitor.Aspect.of(shift.feature()),
                stretch(movement.before(series)),
                stretch(movement.since(series)),
                chart.statistics(series),
                chart.limits(series),
                shift,
                movement.running(series));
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
