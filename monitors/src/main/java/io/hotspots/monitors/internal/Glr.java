package io.hotspots.monitors.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import java.util.List;

/**
 * A window-limited generalised likelihood ratio (Willsky and Jones 1976; Lai 1995) for a step 3 to 40 days back, in
 * the level or the spread of {@link DayScores}.
 *
 * <p>The statistic is the least Gaussian deviance of the {@linkplain RenewedChart days so far} about a constant, less the least about a constant
 * and a step. Each is minimised over kinds of noise, so a step counts only as far as wandering cannot explain it.
 */
public final class Glr implements Monitor {
    private static final List<NoiseFilter> LEVEL_NOISES = List.of(
            noise(0, 0),
            noise(0.5, 0.4),
            noise(0.5, 1),
            noise(0.8, 0.2),
            noise(0.8, 0.45),
            noise(0.8, 0.75),
            noise(0.92, 1));

    private static final List<NoiseFilter> SPREAD_NOISES = List.of(noise(0, 0), noise(0.5, 0.9), noise(0.8, 0.3));

    /** Leaves most of the false alarms that are allowed to the mean, whose changes are the harder to find. */
    private static final double SPREAD_WEIGHT = 0.85;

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
        return new RenewedChart(baseline, Glr::chart);
    }

    private static Chart chart(double[] baseline) {
        DayScores scores = new DayScores(baseline);
        RecentStepSearch levels = new RecentStepSearch(Aspect.MEAN, 1, LEVEL_NOISES, scores.baselineLevels());
        RecentStepSearch spreads =
                new RecentStepSearch(Aspect.VARIANCE, SPREAD_WEIGHT, SPREAD_NOISES, scores.baselineSpreads());
        return new LevelAndSpreadChart(scores, levels, spreads);
    }

    private static NoiseFilter noise(double phi, double share) {
        return new NoiseFilter(phi, share, RecentStepSearch.MOST_DAYS);
    }
}
