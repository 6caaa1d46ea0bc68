package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import io.hotspots.api.internal.RowScores;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.Arrays;

/**
 * Watches a feature that ignores units and offset, such as the autocorrelation, in the normal scores of the latest rows.
 *
 * <p>For each split into the last rows and those before them, the evidence is Wald's (f(last) - f(before))^2 / (v(last)
 * + v(before)), where each side's variance v comes from its own {@link RowScores}. The statistic is the greatest.
 * A clear step in the level is taken out first, since the rows around it would pass for a run of alike days.
 */
final class FeatureComparison implements DayChart {
    private static final int KEPT = 126;

    /** Such a feature needs weeks of rows on each side. */
    private static final int FEWEST = 28;

    private static final int MOST = 56;
    private static final int BETWEEN_SPLITS = 4;

    /** A side's row scores are taken to vary at least this share as much as all do, since equal answers do not vary. */
    private static final double LEAST_VARIANCE = 0.1;

    /** The squared t of a clear step, after allowing for the autocorrelation that it leaves. */
    private static final double CLEAR_STEP = 20;

    private final WatchedFeature feature;
    private final Direction direction;
    private final GrowingSeries rows;

    FeatureComparison(WatchedFeature feature, Direction direction, GrowingSeries baseline) {
        this.feature = feature;
        this.direction = direction;
        rows = baseline.slice(0, baseline.size());
    }

    /** The rows that must come before the first watched one. */
    static int baseline(WatchedFeature feature) {
        return 2 * FEWEST + feature.reach() - 1;
    }

    @Override
    public Signal next(double value, double partner) {
        rows.add(value, partner);
        int end = rows.size();
        int n = Math.min(KEPT, end - feature.reach());
        int from = end - n - feature.reach();
        double[] own = levelled(rows.values(from, end));
        double[][] inputs = feature.inputs(own, feature.isPaired() ? levelled(rows.partners(from, end)) : own);
        double least = LEAST_VARIANCE * n * over(inputs, 0, n).variance();
        Signal best = NOTHING;
        for (int days = FEWEST; days <= Math.min(MOST, n - FEWEST); days += BETWEEN_SPLITS) {
            RowScores before = over(inputs, 0, n - days);
            RowScores since = over(inputs, n - days, n);
            double change = feature.finite(since.value() - before.value());
            double variance = feature.finite(
                    Math.max(before.variance(), least / (n - days)) + Math.max(since.variance(), least / days));
            if (variance > 1e-20 && change * change > best.statistic() * variance && direction.admits(change)) {
                best = new Signal(change * change / variance, feature.name(), days);
            }
        }
        return best;
    }

    private RowScores over(double[][] inputs, int from, int to) {
        double[][] part = new double[inputs.length][];
        Arrays.setAll(part, a -> Arrays.copyOfRange(inputs[a], from, to));
        return new RowScores(feature.formula(), part);
    }

    /** The normal scores, less their best step if that is clear. */
    private static double[] levelled(double[] values) {
        double[] scores = Normal.scores(Series.of("", values)).values();
        int n = scores.length;
        double total = Vectors.sum(scores);
        double gain = 0;
        double meanBefore = 0;
        int step = 0;
        double sum = 0;
        for (int row = 1; row < n; row++) {
            sum += scores[row - 1];
            double excess = sum - total * row / n;
            if (excess * excess * n > gain * row * (n - row)) {
                gain = excess * excess * n / (row * (n - row));
                meanBefore = sum / row;
                step = row;
            }
        }
        double meanAfter = (total - meanBefore * step) / (n - step);
        double[] residuals = new double[n];
        for (int row = 0; row < n; row++) {
            residuals[row] = scores[row] - (row < step ? meanBefore : meanAfter);
        }
        double squares = Vectors.dot(residuals, 0, residuals, 0, n);
        double products = Vectors.dot(residuals, 1, residuals, 0, n - 1);
        return gain * n * (squares - products) >= CLEAR_STEP * squares * (squares + products) ? residuals : scores;
    }
}
