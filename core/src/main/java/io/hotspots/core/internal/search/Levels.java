package io.hotspots.core.internal.search;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.Autoregression;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Regimes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Takes the steps in level out of a series. A window that holds such a step shows more variance, autocovariance and
 * correlation than either side has, so a feature that ignores the level would otherwise seem to change there.
 *
 * <p>The steps come from binary segmentation of the normal scores. A split stands if it lowers the squared error by
 * 3 ln n long-run variances, s^2 (1 + phi)/(1 - phi), where phi is {@link Autoregression}'s coefficient. The variance
 * includes what ties hide, or two other answers in a year of the same one would make a step.
 */
public final class Levels {
    private static final int SHORTEST = 8;
    private static final double PENALTY = 3;

    private Levels() {}

    public static Series without(Series series) {
        Regimes regimes = of(series);
        return regimes.count() == 1 ? series : series.withValues(regimes.residuals(series.values()));
    }

    /** Draws a series' own values in orders that wander and repeat as it does between its steps in level. */
    public static Supplier<double[]> unchanged(Series series, RandomGenerator random) {
        return DiaryModel.of(series.values(), of(series)).reorderings(series.values(), random);
    }

    private static Regimes of(Series series) {
        Series scores = Normal.scores(series);
        double[] z = scores.values();
        int n = z.length;
        double phi = Autoregression.coefficient(z);
        // Successive differences have variance 2 s^2 (1 - phi), and hardly feel the steps.
        double variance = IntStream.range(1, n)
                        .mapToDouble(t -> (z[t] - z[t - 1]) * (z[t] - z[t - 1]))
                        .sum()
                / (2 * n * (1 - phi));
        double bar = PENALTY * Math.log(n) * variance * (1 + scores.tieShare()) * (1 + phi) / (1 - phi);

        double[] sums = new double[n + 1];
        for (int t = 0; t < n; t++) {
            sums[t + 1] = sums[t] + z[t];
        }
        SortedSet<Integer> changes = new TreeSet<>();
        Deque<Interval> open = new ArrayDeque<>(List.of(new Interval(0, n)));
        while (!open.isEmpty()) {
            Interval rows = open.pop();
            strongest(sums, rows.first(), rows.last(), bar).ifPresent(split -> {
                changes.add(split - 1);
                open.push(new Interval(rows.first(), split));
                open.push(new Interval(split, rows.last()));
            });
        }
        return new Regimes(changes.stream().mapToInt(row -> row).toArray(), n);
    }

    /** The best split of the rows from..to-1, or of any half, quarter and so on of them, if it beats the bar. */
    private static OptionalInt strongest(double[] sums, int from, int to, double bar) {
        OptionalInt best = OptionalInt.empty();
        double most = bar;
        for (int length = to - from; length >= 2 * SHORTEST; length /= 2) {
            for (int first = from; first + length <= to; first += length / 2) {
                double mean = (sums[first + length] - sums[first]) / length;
                for (int left = SHORTEST; left <= length - SHORTEST; left++) {
                    double excess = sums[first + left] - sums[first] - left * mean;
                    double gain = excess * excess * length / ((double) left * (length - left));
                    if (gain > most) {
                        most = gain;
                        best = OptionalInt.of(first + left);
                    }
                }
            }
        }
        return best;
    }
}
