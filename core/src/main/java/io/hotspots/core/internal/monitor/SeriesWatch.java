package io.hotspots.core.internal.monitor;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.RevisedSeries;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The charts of one person's series. They share its alpha, and an alarm in one starts a new baseline in all. */
public final class SeriesWatch {
    /**
     * A statistic that has passed its limit.
     *
     * @param values the series itself on the days that the movement compares
     * @param withoutRhythm whether the movement is of the series less its weekly rhythm
     */
    public record Exceedance(
            Movement movement, Series values, boolean withoutRhythm, Series statistics, Series limits) {}

    private final String name;
    private final RevisedSeries source;
    private final WithoutRhythm adjusted;
    private final List<RunningChart> charts;

    SeriesWatch(String name, List<ChartPlan> plans, double alpha, RevisedSeries source, IntToDoubleFunction partnerOn) {
        this.name = name;
        this.source = source;
        adjusted = new WithoutRhythm(source);
        double each = plans.size() < 2 ? alpha : 1 - Math.pow(1 - alpha, 1.0 / plans.size());
        charts = plans.stream()
                .map(plan -> new RunningChart(plan, each, plan.followsMoments() ? adjusted : source, partnerOn))
                .toList();
    }

    /** Reads what is new in the series, and gives the first chart to pass its limit. */
    public Optional<Exceedance> advance() {
        adjusted.update();
        Optional<Exceedance> first = Optional.empty();
        for (RunningChart chart : charts) {
            Optional<Movement> movement = chart.advance();
            if (first.isEmpty() && movement.isPresent()) {
                first = Optional.of(exceedance(chart, movement.get()));
            }
        }
        if (first.isPresent()) {
            int onset = first.get().movement.since(name).day(0);
            charts.forEach(chart -> chart.restart(onset));
        }
        return first;
    }

    private Exceedance exceedance(RunningChart chart, Movement movement) {
        Series since = movement.since(name);
        Series all = source.rows(name, 0, source.settled());
        Series compared =
                all.slice(all.rowFrom(movement.before(name).day(0)), all.rowUpTo(since.day(since.size() - 1)) + 1);
        return new Exceedance(
                movement,
                Series.of(name, compared.days(), compared.values()),
                chart.source() instanceof WithoutRhythm without && without.hasRhythm(),
                chart.statistics(name),
                chart.limits(name));
    }

    /** The observed days that the baseline still needs; 0 once the next day can raise an alarm. */
    public int baselineLeft() {
        int left = charts.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (RunningChart chart : charts) {
            left = Math.min(left, chart.baselineLeft());
        }
        return left;
    }

    /** Whether the next observed day can raise an alarm. Y raises none if only features of two series are watched. */
    public boolean isWatching() {
        return !charts.isEmpty() && baselineLeft() == 0;
    }
}
