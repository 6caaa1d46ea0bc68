package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Focus;
import io.hotspots.api.Monitor.Signal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A statistic that ignores units and offset, so that its limits can be simulated on diaries in units of their own.
 *
 * <p>A signal counts only if the alarm that it raised would tell of a watched feature that moved in the watched
 * direction. The simulation follows the same rule, and so spends all of alpha on the signals that count.
 *
 * @param charts starts the statistic after a baseline
 * @param counts whether a signal counts, where the focus leaves some out
 * @param features finds a feature that a signal names
 */
record SimulatedPlan(
        Function<GrowingSeries, DayChart> charts,
        Focus focus,
        Optional<Predicate<Movement>> counts,
        Function<String, WatchedFeature> features,
        boolean isPaired,
        SimulatedLimits limits)
        implements ChartPlan {
    @Override
    public int baseline() {
        return limits.baseline;
    }

    @Override
    public DayChart start(GrowingSeries baseline) {
        DayChart chart = charts.apply(baseline);
        if (counts.isEmpty()) {
            return chart;
        }
        GrowingSeries rows = baseline.slice(0, baseline.size());
        return new DayChart() {
            @Override
            public Signal next(double value, double partner) {
                rows.add(value, partner);
                return chart.next(value, partner);
            }

            @Override
            public boolean counts(Signal latest) {
                return counts.orElseThrow().test(movement(rows, latest));
            }
        };
    }

    @Override
    public Limit limit(GrowingSeries rows, double alpha) {
        return limits.of(this, rows, alpha);
    }

    @Override
    public Movement movement(GrowingSeries rows, Signal signal) {
        return new Movement(rows, signal, focus, features);
    }

    @Override
    public boolean followsMoments() {
        return focus.features().stream().allMatch(feature -> Aspect.of(feature) != Aspect.OTHER);
    }
}
