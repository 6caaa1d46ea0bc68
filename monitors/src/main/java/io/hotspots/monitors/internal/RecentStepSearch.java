package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.List;

/** The deviance that the best recent step gains over no step, each model under the noise that suits it best. */
final class RecentStepSearch implements LevelAndSpreadChart.Track {
    /** The last row or two may only be wild days. */
    private static final int YOUNGEST = 3;

    private final Aspect aspect;
    private final double weight;
    private final StepRegression[] fits;
    private int rows;

    /** The fit with a step that was best when one last counted. It is tried first, so that most others need no search. */
    private int leader;

    RecentStepSearch(Aspect aspect, Direction direction, double weight, List<NoiseFilter> noises) {
        this.aspect = aspect;
        this.weight = weight;
        fits = new StepRegression[noises.size()];
        for (int i = 0; i < fits.length; i++) {
            fits[i] = new StepRegression(noises.get(i), direction);
        }
    }

    @Override
    public void start(double[] baseline) {
        rows = baseline.length;
        leader = 0;
        for (StepRegression fit : fits) {
            fit.start(baseline);
        }
    }

    @Override
    public Signal next(double score, double rounding, Signal rival) {
        rows++;
        double without = Double.POSITIVE_INFINITY;
        for (StepRegression fit : fits) {
            double flat = fit.add(score, rounding);
            without = flat < without ? flat : without;
        }
        // To beat the rival, a misfit must be below without / exp(x), and so below without / (1 + x).
        double with = without / (1 + rival.statistic() / (weight * rows));
        int days = 0;
        for (int turn = 0, first = leader; turn < fits.length; turn++) {
            int i = turn == 0 ? first : turn == first ? 0 : turn;
            StepRegression fit = fits[i];
            if (fit.leastMisfit() < with) {
                int age = fit.search();
                if (fit.leastMisfit() < with && age >= YOUNGEST) {
                    with = fit.leastMisfit();
                    days = age;
                    leader = i;
                }
            }
        }
        double statistic = days == 0 ? 0 : weight * rows * Math.log(without / with);
        return statistic > rival.statistic() ? new Signal(statistic, aspect, days) : rival;
    }
}
