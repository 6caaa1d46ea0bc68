package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.List;

/** The deviance that the best recent step gains over no step, each model under the noise that suits it best. */
final class RecentStepSearch implements LevelAndSpreadChart.Track {
    /** The rows that must come before a step. */
    private static final int FEWEST_BEFORE = 8;

    private final Aspect aspect;
    private final double weight;
    private final StepRegression[] fits;
    private final double[] latest = new double[1];
    private int rows;

    /** The fit with a step that was best when one last counted. It is tried first, so that most others need no search. */
    private int leader;

    RecentStepSearch(Aspect aspect, double weight, List<NoiseFilter> noises, double[] baseline) {
        this.aspect = aspect;
        this.weight = weight;
        rows = baseline.length;
        fits = new StepRegression[noises.size()];
        for (int i = 0; i < fits.length; i++) {
            fits[i] = new StepRegression(noises.get(i), rows + RenewedChart.RENEWAL);
            fits[i].add(baseline, 0, rows);
        }
    }

    @Override
    public void add(double score) {
        rows++;
        latest[0] = score;
        for (StepRegression fit : fits) {
            fit.add(latest, 0, 1);
        }
    }

    @Override
    public Signal stronger(Signal rival, double rounding, Direction direction) {
        int ages = StepAges.within(rows - FEWEST_BEFORE);
        double without = Double.POSITIVE_INFINITY;
        for (StepRegression fit : fits) {
            double flat = fit.misfit(fit.residual(), rounding);
            without = flat < without ? flat : without;
        }
        // To beat the rival, a misfit must be below without / exp(x), and so below without / (1 + x).
        double with = without / (1 + rival.statistic() / (weight * rows));
        int days = 0;
        for (int turn = 0, first = leader; turn < fits.length; turn++) {
            int i = turn == 0 ? first : turn == first ? 0 : turn;
            StepRegression fit = fits[i];
            if (fit.misfit(fit.leastResidual(), rounding) * fit.vagueness() < with) {
                double gain = fit.bestStep(ages, direction);
                double misfit = fit.misfit(fit.residual() - gain, rounding) * fit.vagueness();
                if (misfit < with && !fit.isTooYoung(gain)) {
                    with = misfit;
                    days = fit.days(gain);
                    leader = i;
                }
            }
        }
        double statistic = days == 0 ? 0 : weight * rows * Math.log(without / with);
        return statistic > rival.statistic() ? new Signal(statistic, aspect, days) : rival;
    }
}
