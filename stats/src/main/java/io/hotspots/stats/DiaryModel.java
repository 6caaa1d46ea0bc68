package io.hotspots.stats;

import io.hotspots.api.Ranks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * What a series is like while nothing changes. The kinds are few, so that people share their simulated limits.
 *
 * @param marginal the skew and ties of a day's value
 * @param wandering how a day depends on those before
 * @param repeats the chance that yesterday's value is given again, whatever today is like
 */
public record DiaryModel(Marginal marginal, Wandering wandering, double repeats) {
    private static final List<Double> REPEATS = List.of(0.0, 0.4, 0.7);

    /** The model that is nearest to ten or more values, in order of time. */
    public static DiaryModel of(double[] values) {
        return of(values, new Regimes(new int[0], values.length));
    }

    /** The same for values that may have changed between some regimes, which must not pass for wandering or repeats. */
    public static DiaryModel of(double[] values, Regimes regimes) {
        int n = values.length;
        int[] order = Ranks.order(values);
        double[] sorted = Vectors.of(n, i -> values[order[i]]);
        int[] regimeOf = new int[n];
        for (int r = 0; r < regimes.count(); r++) {
            Arrays.fill(regimeOf, regimes.start(r), regimes.start(r + 1), r);
        }
        double[] ranks = new double[n];
        double chance = 0;
        int same = 0;
        for (int first = 0, end = 1; end <= n; end++) {
            if (end == n || sorted[end] != sorted[first]) {
                // Equal values keep their order, so those of one regime lie together.
                for (int i = first, equalBefore = 0; i < end; i++) {
                    ranks[order[i]] = first + end;
                    equalBefore = i > first && regimeOf[order[i]] == regimeOf[order[i - 1]] ? equalBefore + 1 : 0;
                    chance +=
                            equalBefore == 0 ? 0 : 2.0 * equalBefore / (n * (regimes.length(regimeOf[order[i]]) - 1.0));
                    same += i > first && order[i] == order[i - 1] + 1 ? 1 : 0;
                }
                first = end;
            }
        }
        Marginal marginal = Marginal.nearest(sorted);
        if (chance > 1 - 1e-9) {
            return new DiaryModel(marginal, Wandering.TYPICAL, 0);
        }
        if (marginal.hasTwoValues()) {
            // Two answers cannot show repeats apart from wandering, and they show only part of that:
            // r = 2 asin(rho) / pi. They show it poorly too, so r is raised by a standard error.
            double latent =
                    Math.sin(Math.PI / 2 * Math.min(1, correlation(regimes.residuals(ranks)) + 1 / Math.sqrt(n)));
            return new DiaryModel(marginal, Wandering.nearest(latent), 0);
        }
        // Cohen's kappa of consecutive days, less a standard error and what the usual wandering gives by itself.
        double kappa = (same / (n - 1.0) - chance) / (1 - chance);
        double error = Math.sqrt(chance / (n * (1 - chance)));
        double usual = 0.3 * chance;
        double repeats = nearest((kappa - error - usual) / (1 - usual), REPEATS);
        if (repeats > 0 && regimes.count() > 1) {
            // Regimes are fitted to the longest runs, and so hide some of the repeats.
            repeats = nearest((kappa + error - usual) / (1 - usual), REPEATS);
        }
        return new DiaryModel(
                marginal,
                Wandering.nearest((correlation(regimes.residuals(ranks)) - repeats) / (1 - repeats)),
                repeats);
    }

    /** Draws a series. */
    public double[] draw(int rows, RandomGenerator random) {
        DoubleUnaryOperator fromNormal = marginal.fromNormal();
        double slow = Math.sqrt(wandering.share());
        double fast = Math.sqrt(1 - wandering.share());
        double[] values = wandering.state(Vectors.of(rows, t -> random.nextGaussian()));
        for (int t = 0; t < rows; t++) {

            values[t] = t > 0 && random.nextDouble() < repeats
                    ? values[t - 1]
                    : fromNormal.applyAsDouble(slow * values[t] + fast * random.nextGaussian());
        }
        return values;
    }

    /**
     * The same without its skew, which ranks do not show, and with any pile of ties at the bottom, since a test of
     * rises and falls alike cannot tell a floor from a ceiling. Where values pile up at one end and trail far from it,
     * as counts do, the ranks of the large ones are the less noisy. They wander more than the whole series shows, and
     * so does the model.
     */
    public DiaryModel onRanks() {
        boolean trails = marginal.side() != 0 && marginal.skew() != 0 && wandering.equals(Wandering.TYPICAL);
        return new DiaryModel(
                new Marginal(marginal.tie(), -Math.abs(marginal.side()), 0),
                trails ? Wandering.STRONG : wandering,
                repeats);
    }

    /** Draws a person's own values in other orders, each of which wanders and repeats as this model does. */
    public Supplier<double[]> reorderings(double[] values, RandomGenerator random) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        DiaryModel latent = new DiaryModel(new Marginal(0, 0, 0), wandering, repeats);
        return () -> Vectors.arrange(sorted, latent.draw(sorted.length, random));
    }

    /** The name from which this model's random numbers derive. */
    public String key() {
        return marginal.tie() + " " + marginal.side() + " " + marginal.skew() + " " + wandering + " " + repeats;
    }

    static double nearest(double value, List<Double> grid) {
        return grid.stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point - value)))
                .orElseThrow();
    }

    /** The lag-1 autocorrelation r of centred values, plus its bias of about (1 + 4 r) / n. */
    private static double correlation(double[] centred) {
        double products = Vectors.dot(centred, 1, centred, 0, centred.length - 1);
        double squares = Vectors.dot(centred, centred);
        double r = squares > 0 ? products / squares : 0;
        return r + (1 + 4 * r) / centred.length;
    }
}
