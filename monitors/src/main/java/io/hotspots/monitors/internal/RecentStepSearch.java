package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.List;

/** The deviance that the best recent step gains over no step, each model under the noise that suits it best. */
final class RecentStepSearch implements LevelAndSpreadChart.Track {
    static final int MOST_DAYS = 28;

    /** Where the best step is younger than this, it counts for nothing yet: it may be a wild day or two. */
    private static final int FEWEST_DAYS = 3;

    /** The rows that must come before a step. */
    private static final int FEWEST_BEFORE = 8;

    private final Aspect aspect;
    private final double weight;
    private final StepRegression[] fits;
    private int rows;

    RecentStepSearch(Aspect aspect, double weight, List<NoiseFilter> noises, double[] baseline) {
        this.aspect = aspect;
        this.weight = weight;
        fits = noises.stream().map(StepRegression::new).toArray(StepRegression[]::new);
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
        int mostDays = Math.min(MOST_DAYS, rows - FEWEST_BEFORE);
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        int days = FEWEST_DAYS;
        for (StepRegression fit : fits) {
            double residual = fit.residual();
            without = Math.min(without, fit.misfit(residual, rounding));
            double gain = fit.bestStep(mostDays, direction);
            double misfit = fit.bestDays() < FEWEST_DAYS
                    ? fit.misfit(residual, rounding)
                    : fit.misfit(residual - gain, rounding) * fit.vagueness();
            if (misfit < with) {
                with = misfit;
                days = fit.bestDays();
            }
        }
        return new Signal(weight * rows * Math.log(without / with), aspect, days);
    }
}
