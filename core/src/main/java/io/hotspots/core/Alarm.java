package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.internal.monitor.IndexSeries;
import io.hotspots.core.internal.monitor.Movement;
import io.hotspots.core.internal.monitor.SeriesWatch;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A change in one series, as it was known on the day that its monitor passed the limit. Later days never alter it.
 *
 * @param series the variable's name
 * @param day the day on which it was raised
 * @param before the last 56 values before the onset, or all since the record or the last alarm's change began
 * @param since the values from the onset to the one that passed the limit
 * @param values the series itself on those days
 * @param wildDays those of the days that lie so far from all others that they count as a day like their neighbours
 * @param withoutRhythm whether a weekly rhythm was taken out before the days were compared
 * @param statistics the monitor's statistic on the last days that were watched
 * @param limits its limit on the same days
 * @param shift the feature that moved, before the onset and since. It has not {@linkplain Shift#moved() moved} where a
 *     monitor names a mean or a variance that hardly changed. Its score is 0.
 * @param running that feature as a reader is shown it, on each of those days, over the one to four weeks up to the day
 * @param measures for an alarm in the index, the measures behind it, the weightiest first
 */
public record Alarm(
        String series,
        int day,
        Stretch before,
        Stretch since,
        Series values,
        List<Integer> wildDays,
        boolean withoutRhythm,
        Series statistics,
        Series limits,
        Shift shift,
        Series running,
        List<Measure> measures) {
    /**
     * The values of a run of days.
     *
     * @param first the first observed day
     * @param last the last observed day
     * @param days the number of observed days
     * @param mean their mean
     * @param variance their mean squared distance from it
     */
    public record Stretch(int first, int last, int days, double mean, double variance) {
        private static Stretch of(Series rows) {
            double[] values = rows.values();
            return new Stretch(
                    rows.day(0),
                    rows.day(values.length - 1),
                    values.length,
                    StatUtils.mean(values),
                    StatUtils.populationVariance(values));
        }
    }

    /**
     * One of the measures that moved an index.
     *
     * @param series the measure's name
     * @param before its mean before the onset, in its own units
     * @param since its mean since
     * @param share its part of all that the measures moved the index in the alarm's direction
     */
    public record Measure(String series, double before, double since, double share) {}

    /** Copies the lists. */
    public Alarm {
        wildDays = List.copyOf(wildDays);
        measures = List.copyOf(measures);
    }

    /** The partner is the second series of a feature that reads two. */
    static Alarm of(
            SeriesWatch.Exceedance exceedance, int day, String partner, List<IndexSeries.Contribution> measures) {
        String series = exceedance.values().name();
        Movement movement = exceedance.movement();
        return new Alarm(
                series,
                day,
                Stretch.of(movement.before(series)),
                Stretch.of(movement.since(series)),
                exceedance.values(),
                movement.wildDays(),
                exceedance.withoutRhythm(),
                exceedance.statistics(),
                exceedance.limits(),
                movement.shift(series, partner),
                movement.running(series),
                measures.stream()
                        .map(one -> new Measure(one.series(), one.before(), one.since(), one.share()))
                        .toList());
    }

    /** {@return what moved between the two stretches, which may differ from the monitor's own guess} */
    public Monitor.Aspect aspect() {
        return Monitor.Aspect.of(shift.feature());
    }

    /** {@return the likely first day of the change} It is an estimate from few days, and may be some days out. */
    public int onset() {
        return since.first();
    }
}
