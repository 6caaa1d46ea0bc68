package io.hotspots.monitors.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import io.hotspots.stats.Wandering;
import java.util.List;

/**
 * A window-limited generalised likelihood ratio for a step 3 to 66 days back, in the level or the spread of
 * {@link DayScores}.
 *
 * <p>The statistic is the least Gaussian deviance of the {@linkplain RenewedChart latest days} about a constant, less the
 * least about a constant and a step. Each is minimised over kinds of noise, so a step counts only as far as wandering
 * cannot explain it. A {@link ShortWindowSearch} beside it answers a sudden, deep change sooner.
 */
public final class Glr implements Monitor {
    private static final List<NoiseFilter> LEVEL_NOISES = List.of(
            new NoiseFilter(new Wandering(0, 0)),
            new NoiseFilter(new Wandering(0.6, 0.3)),
            new NoiseFilter(new Wandering(0.7, 0.6)),
            new NoiseFilter(Wandering.TYPICAL),
            new NoiseFilter(new Wandering(0.8, 0.75)),
            new NoiseFilter(new Wandering(0.92, 1)));

    private static final List<NoiseFilter> SPREAD_NOISES = List.of(
            new NoiseFilter(new Wandering(0, 0)),
            new NoiseFilter(new Wandering(0.5, 0.9)),
            new NoiseFilter(new Wandering(0.8, 0.3)));

    /** Leaves most of the false alarms that are allowed to the mean, whose changes are the harder to find. */
    private static final double SPREAD_WEIGHT = 0.82;

    /**
     * For the search of a step, the level is clipped at so many SD. The deepest days of a wandering or skewed series then
     * count for less, which lowers the limit.
     */
    private static final double STEP_CLIP = 2.5;

    /** The short windows make up for that clipping in a deep change, and with this weight add few false alarms. */
    private static final double SHORT_WEIGHT = 0.7;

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
        return new RenewedChart(baseline, scores -> chart(scores, focus));
    }

    private static LevelAndSpreadChart chart(DayScores scores, Focus focus) {
        Direction way = focus.direction();
        return new LevelAndSpreadChart(
                focus,
                scores,
                List.of(
                        new WinsorisedTrack(STEP_CLIP, new RecentStepSearch(Aspect.MEAN, way, 1, LEVEL_NOISES)),
                        new ShortWindowSearch(way, SHORT_WEIGHT)),
                new RecentStepSearch(Aspect.VARIANCE, way, SPREAD_WEIGHT, SPREAD_NOISES));
    }
}
