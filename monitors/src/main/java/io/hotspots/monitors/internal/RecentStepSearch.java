package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.Arrays;
import java.util.List;

/** The deviance that the best recent step gains over no step, each model under the noise that suits it best. */
final class RecentStepSearch implements LevelAndSpreadChart.Track {
    /** The rows that must come before a step. */
    private static final int FEWEST_BEFORE = 8;

    private final Aspect aspect;
    private final double weight;
    private final StepRegression[] fits;
    private int rows;

    RecentStepSearch(Aspect aspect, double weight, List<NoiseFilter> noises, double[] baseline) {
        this.aspect = aspect;
        this.weight = weight;
        fits = new StepRegression[noises.size()];
        Arrays.setAll(fits, i -> new StepRegression(noises.get(i), baseline.length + RenewedChart.RENEWAL));
        for (double score : baseline) {
            add(score);
        }
    }

    @Override
    public void add(double score) {
        rows++;
        for (StepRegression fit : fits) {
            fit.add(score);
        }
    }

    @Override
    public Signal signal(double rounding, Direction direction) {
        int ages = StepAges.within(rows - FEWEST_BEFORE);
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        StepRegression best = fits[0];
        double bestGain = 0;
        for (StepRegression fit : fits) {
            double residual = fit.residual();
            double flat = fit.misfit(residual, rounding);
            without = flat < without ? flat : without;
            double gain = fit.bestStep(ages, direction);
            double misfit = fit.isTooYoung(gain) ? flat : fit.misfit(residual - gain, rounding) * fit.vagueness();
            if (misfit < with) {
                with = misfit;
                best = fit;
                bestGain = gain;
            }
        }
        return new Signal(weight * rows * Math.log(without / with), aspect, best.days(bestGain));
    }
}
