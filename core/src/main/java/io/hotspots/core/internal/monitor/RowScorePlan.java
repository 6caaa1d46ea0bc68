package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Focus;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.internal.RowScores;
import io.hotspots.stats.Vectors;
import java.util.List;

/**
 * Watches a feature that depends on units or offset, such as the share of days at 4 or above. A simulated diary has no
 * units, so the feature is first turned into a daily score: each day's terms times the gradient in the baseline. The
 * feature moves as the mean of those scores does, and they are watched as a column of them would be.
 *
 * @param level the monitor, on the mean alone
 */
record RowScorePlan(WatchedFeature feature, ChartPlan level) implements ChartPlan {
    @Override
    public int baseline() {
        return level.baseline() + feature.reach();
    }

    @Override
    public DayChart start(GrowingSeries baseline) {
        double[][] inputs = inputs(baseline, 0);
        double[] gradient = new RowScores(feature.formula(), inputs).gradient();
        DayChart chart = level.start(GrowingSeries.of(scores(inputs, gradient)));
        GrowingSeries rows = baseline.slice(0, baseline.size());
        return new DayChart() {
            private Signal ofScores = NOTHING;

            @Override
            public Signal next(double value, double partner) {
                rows.add(value, partner);
                ofScores = chart.next(scores(inputs(rows, rows.size() - 1 - feature.reach()), gradient)[0], Double.NaN);
                return new Signal(ofScores.statistic(), feature.name(), ofScores.days());
            }

            @Override
            public boolean counts(Signal latest) {
                return chart.counts(ofScores);
            }
        };
    }

    @Override
    public Limit limit(GrowingSeries rows, double alpha) {
        double[][] inputs = inputs(rows, 0);
        return level.limit(
                GrowingSeries.of(scores(inputs, new RowScores(feature.formula(), inputs).gradient())), alpha);
    }

    @Override
    public Movement movement(GrowingSeries rows, Signal signal) {
        return new Movement(rows, signal, new Focus(List.of(feature.name()), Direction.BOTH), name -> feature);
    }

    @Override
    public boolean isPaired() {
        return feature.isPaired();
    }

    @Override
    public boolean followsMoments() {
        return false;
    }

    private double[][] inputs(GrowingSeries rows, int from) {
        return feature.inputs(rows.values(from, rows.size()), rows.partners(from, rows.size()));
    }

    private double[] scores(double[][] inputs, double[] gradient) {
        double[][] terms = RowScores.terms(feature.formula(), inputs);
        return Vectors.of(terms[0].length, row -> {
            double score = 0;
            for (int a = 0; a < terms.length; a++) {
                score += gradient[a] * terms[a][row];
            }
            return feature.finite(score);
        });
    }
}
