package io.hotspots.monitors.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import java.util.List;

/**
 * A window-limited generalised likelihood ratio for a step 3 to 66 days back, in the level or the spread of
 * {@link DayScores}.
 *
 * <p>The statistic is the least Gaussian deviance of the {@linkplain RenewedChart latest days} about a constant, less the
 * least about a constant and a step. Each is minimised over kinds of noise, so a step counts only as far as wandering
 * cannot explain it.
 */
public final class Glr implements Monitor {
    private static final List<NoiseFilter> LEVEL_NOISES = List.of(
            new NoiseFilter(0, 0),
            new NoiseFilter(0.6, 0.3),
            new NoiseFilter(0.7, 0.6),
            new NoiseFilter(0.8, 0.45),
            new NoiseFilter(0.8, 0.75),
            new NoiseFilter(0.92, 1));

    private static final List<NoiseFilter> SPREAD_NOISES =
            List.of(new NoiseFilter(0, 0), new NoiseFilter(0.5, 0.9), new NoiseFilter(0.8, 0.3));

    /** Leaves most of the false alarms that are allowed to the mean, whose changes are the harder to find. */
    private static final double SPREAD_WEIGHT = 0.82;

    /** The latest rows may hold a change that is under way, so the skew is not measured on them. */
    private static final int UNSETTLED = 14;

    @Override
    public String name() {
        return "glr";
    }

    @Override
    public String description() {
        return "The likelihood ratio of a recent step in mean or spread, against noise that may wander.";
    }

    @Override
    public Chart start(double[] baseline, Arguments arguments) {
        return start(baseline, arguments, new Focus(features(arguments), Direction.BOTH));
    }

    @Override
    public Chart start(double[] baseline, Arguments arguments, Focus focus) {
        return new RenewedChart(
                baseline, past -> chart(past, Math.max(baseline.length, past.length - UNSETTLED), focus));
    }

    private static Chart chart(double[] past, int settled, Focus focus) {
        DayScores scores = new DayScores(past, settled);
        RecentStepSearch levels = new RecentStepSearch(Aspect.MEAN, 1, LEVEL_NOISES, scores.baselineLevels());
        RecentStepSearch spreads =
                new RecentStepSearch(Aspect.VARIANCE, SPREAD_WEIGHT, SPREAD_NOISES, scores.baselineSpreads());
        return new LevelAndSpreadChart(focus, scores, levels, spreads);
    }
}
