package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;

/**
 * A change in one series, as it was known on the day that its monitor passed the limit. Later days never alter it.
 *
 * @param series the variable's name
 * @param aspect what moved between the two stretches, which may differ from the monitor's own guess
 * @param before the last 56 values before the onset, or all since the record or the last alarm's change began
 * @param since the values from the onset to the day of the alarm
 * @param statistics the monitor's statistic on the last days that were watched, up to that of the alarm
 * @param limits its limit on the same days
 * @param shift the feature that moved, before the onset and since. It has not {@linkplain Shift#moved() moved} where a
 *     monitor names a mean or a variance that hardly changed. Its score is 0.
 * @param running that feature as a reader is shown it, on each of those days, over the one to four weeks up to the day
 */
public record Alarm(
        String series,
        Monitor.Aspect aspect,
        Stretch before,
        Stretch since,
        Series statistics,
        Series limits,
        Shift shift,
        Series running) {
    /**
     * Makes an alarm in the mean or the variance, without running values.
     *
     * @param series the variable's name
     * @param aspect which of the two moved
     * @param before the values before the onset
     * @param since the values since
     * @param statistics the monitor's statistic on the last days
     * @param limits its limit on the same days
     */
    public Alarm(
            String series, Monitor.Aspect aspect, Stretch before, Stretch since, Series statistics, Series limits) {
        this(
                series,
                aspect,
                before,
                since,
                statistics,
                limits,
                aspect == Monitor.Aspect.VARIANCE
                        ? Shift.of(series, "variance", before.variance, since.variance)
                        : Shift.of(series, "mean", before.mean, since.mean),
                Series.of(series));
    }

    /**
     * The values of a run of days.
     *
     * @param first the first observed day
     * @param last the last observed day
     * @param days the number of observed days
     * @param mean their mean
     * @param variance their mean squared distance from it
     */
    public record Stretch(int first, int last, int days, double mean, double variance) {}

    /** {@return the day on which the alarm was raised} */
    public int day() {
        return since.last();
    }

    /** {@return the likely first day of the change} It is an estimate from few days, and may be some days out. */
    public int onset() {
        return since.first();
    }
}
