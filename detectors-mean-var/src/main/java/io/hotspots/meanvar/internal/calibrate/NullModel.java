package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.stats.Autoregression;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.Wandering;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Series without changes: given values, in the order of the ranks of a Gaussian AR(1). */
final class NullModel {
    /** The latent coefficient is one of 0, 0.05, ..., 0.95. */
    private static final double STEP = 0.05;

    private static final int LAST_STEP = 19;
    private static final int TRIALS = 101;

    private final double[] sorted;
    private final int step;

    private NullModel(Series values, int step) {
        sorted = values.values();
        Arrays.sort(sorted);
        this.step = step;
    }

    /** The model with a person's own values. */
    static NullModel own(Series series, Series scores, RandomGenerator random) {
        long seed = random.nextLong();
        return new NullModel(
                series, nearestStep(scores, step -> medianDependence(scores, step, new SplittableRandom(seed))));
    }

    /** The model with a stock pattern's values, which belongs to nobody and can be shared. */
    static NullModel stock(TiePattern pattern, int length, Series scores, ThresholdCalibrator.Context context) {
        Series values = context.shared("values " + length + " " + pattern, unused -> pattern.series(length));
        return new NullModel(
                values,
                nearestStep(
                        scores,
                        step -> context.shared(
                                "median " + length + " " + pattern + " " + step,
                                random -> medianDependence(Normal.scores(values), step, random))));
    }

    double coefficient() {
        return STEP * step;
    }

    double[] shocks(RandomGenerator random) {
        double[] shocks = new double[sorted.length];
        for (int t = 0; t < shocks.length; t++) {
            shocks[t] = random.nextGaussian();
        }
        return shocks;
    }

    /** The series that standard normal shocks give. */
    double[] draw(double[] shocks) {
        return Vectors.arrange(sorted, new Wandering(coefficient(), 1).state(shocks));
    }

    /**
     * The coefficient at which the surrogates' median dependence is nearest to that of the scores. Ties and short
     * series only ever weaken the dependence, so the search goes up from the observed value.
     */
    private static int nearestStep(Series scores, IntToDoubleFunction median) {
        double observed = Autoregression.coefficient(scores.values());
        if (observed == 0) {
            return 0;
        }
        int step = Math.min(LAST_STEP, (int) (observed / STEP));
        double shortfall = observed - median.applyAsDouble(step);
        while (shortfall > 0 && step < LAST_STEP) {
            double next = observed - median.applyAsDouble(step + 1);
            if (-next > shortfall) {
                break;
            }
            step++;
            shortfall = next;
        }
        return step;
    }

    private static double medianDependence(Series scores, int step, RandomGenerator random) {
        NullModel model = new NullModel(scores, step);
        double[] estimates = new double[TRIALS];
        Arrays.setAll(estimates, trial -> Autoregression.coefficient(model.draw(model.shocks(random))));
        Arrays.sort(estimates);
        return estimates[TRIALS / 2];
    }
}
