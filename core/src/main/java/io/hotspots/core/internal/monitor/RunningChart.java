package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One statistic of one person's series, held against a limit that follows the series. It is for one thread. */
public final class RunningChart {
    /** The limit is fitted without the latest rows, so that a change under way does not raise its own limit. */
    private static final int WITHHELD = 14;

    /** The most rows to which it is fitted, unless the baseline is longer. */
    private static final int FITTED = 140;

    /** The watched days that an alarm keeps, for its chart. */
    private static final int CHARTED = 60;

    private final ChartPlan plan;
    private final int baseline;
    private GrowingSeries rows = new GrowingSeries();

    /** The statistic on each watched day, with its limit as the partner. */
    private GrowingSeries watched = new GrowingSeries();

    private @Nullable DayChart chart;
    private double limit;
    private int nextFit;

    RunningChart(ChartPlan plan) {
        this.plan = plan;
        baseline = plan.baseline();
    }

    /** Takes an observed day, and says what moved if the statistic passes its limit. The partner may be NaN. */
    public Optional<Movement> add(int day, double value, double partner) {
        if (plan.isPaired() && Double.isNaN(partner)) {
            return Optional.empty();
        }
        if (baselineLeft() > 0) {
            rows.add(day, value, partner);
            return Optional.empty();
        }
        Signal signal = ready().next(value, partner);
        rows.add(day, value, partner);
        watched.add(day, signal.statistic(), limit);
        return signal.statistic() > limit ? Optional.of(plan.movement(rows, signal)) : Optional.empty();
    }

    /** The rows that the baseline still needs. */
    public int baselineLeft() {
        return Math.max(0, baseline - rows.size());
    }

    /** The statistic on the last watched days. */
    public Series statistics(String name) {
        return watched.last(CHARTED, name);
    }

    /** Its limit on the same days. */
    public Series limits(String name) {
        Series days = statistics(name);
        return days.withValues(watched.partners(watched.size() - days.size(), watched.size()));
    }

    /** Begins a new baseline on a past day. */
    public void restart(int day) {
        rows = rows.from(day);
        watched = new GrowingSeries();
        chart = null;
    }

    /** The chart and the limit for the next row. The limit is fitted anew every few weeks. */
    private DayChart ready() {
        if (chart == null) {
            chart = plan.start(rows);
            fit(rows.size());
        } else if (rows.size() >= nextFit + WITHHELD) {
            fit(nextFit);
        }
        return chart;
    }

    private void fit(int end) {
        limit = plan.limit(rows.slice(Math.max(0, end - Math.max(baseline, FITTED)), end));
        nextFit = end + Math.min(end, FITTED) / 2;
    }
}
