package io.hotspots.monitors.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import io.hotspots.api.Parameter;
import java.util.List;

/**
 * The exponentially weighted moving average chart, on the level and the spread of {@link DayScores}.
 *
 * <p>With the baseline's mean m and standard deviation s, z = lambda (x - m) + (1 - lambda) z, and the statistic is |z|
 * / (s sqrt(lambda / (2 - lambda))). The onset is the day on which z last changed sign. The limit is the
 * framework's: the textbook's holds only for independent days with a known mean.
 */
public final class Ewma implements Monitor {
    private static final Parameter<Double> LAMBDA =
            Parameter.number("lambda", "the weight of the latest day", 0.01, 1).withDefault("0.1");

    @Override
    public String name() {
        return "ewma";
    }

    @Override
    public String description() {
        return "Moving averages of the level and the spread, in standard errors from the baseline's.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAMBDA);
    }

    @Override
    public Chart start(double[] baseline, Arguments arguments) {
        return start(baseline, arguments, new Focus(features(arguments), Direction.BOTH));
    }

    @Override
    public Chart start(double[] baseline, Arguments arguments, Focus focus) {
        double lambda = arguments.get(LAMBDA);
        return new LevelAndSpreadChart(
                focus,
                new DayScores(baseline, baseline.length),
                List.of(new Average(Aspect.MEAN, focus.direction(), lambda)),
                new Average(Aspect.VARIANCE, focus.direction(), lambda));
    }

    private static final class Average implements LevelAndSpreadChart.Track {
        private final Aspect aspect;
        private final Direction direction;
        private final double lambda;
        private final RunningMoments baseline = new RunningMoments();
        private double z;
        private int days;

        Average(Aspect aspect, Direction direction, double lambda) {
            this.aspect = aspect;
            this.direction = direction;
            this.lambda = lambda;
        }

        @Override
        public void start(double[] scores) {
            baseline.start(scores);
            z = 0;
        }

        @Override
        public Signal next(double score, double rounding, Signal rival) {
            double next = z + lambda * (score - baseline.mean() - z);
            days = next * z > 0 ? days + 1 : 1;
            z = next;
            double variance = (baseline.variance() + rounding) * lambda / (2 - lambda);
            double distance = direction.admits(z) ? Math.abs(z) : 0;
            double statistic = distance / Math.sqrt(Math.max(Double.MIN_NORMAL, variance));
            return statistic > rival.statistic() ? new Signal(statistic, aspect, days) : rival;
        }
    }
}
