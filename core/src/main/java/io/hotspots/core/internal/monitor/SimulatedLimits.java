package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The limits of one statistic: for each {@link DiaryModel}, what its statistic exceeds within the horizon with chance alpha.
 * The maxima are simulated as they are needed, from random numbers that the seed and the model alone fix.
 */
final class SimulatedLimits {
    /** The most days that are simulated. A longer horizon is taken as so many independent stretches. */
    private static final int STRETCH = 100;

    private static final int PROBES = 8;

    final int baseline;
    private final int days;
    private final int horizon;
    private final Seed seed;
    private final Map<List<DiaryModel>, SimulatedMaxima> maxima = new ConcurrentHashMap<>();
    private volatile @Nullable Boolean symmetric;

    /** The days to which alpha refers: a horizon that follows a baseline. */
    record Target(int baseline, int horizon, Seed seed) {
        /** The same with a baseline of at least so many rows. */
        Target after(int rows) {
            return new Target(Math.max(baseline, rows), horizon, seed);
        }
    }

    SimulatedLimits(Target target) {
        baseline = target.baseline;
        horizon = target.horizon;
        days = Math.min(horizon, STRETCH);
        seed = target.seed;
    }

    /** The limit for a series that is like these rows, but for their wild days. The plan is always the same. */
    Limit of(ChartPlan plan, GrowingSeries rows, double alpha) {
        double[] values = tamed(rows.values(0, rows.size()));
        List<DiaryModel> models = plan.isPaired()
                ? List.of(DiaryModel.of(values), DiaryModel.of(tamed(rows.partners(0, rows.size()))))
                : List.of(DiaryModel.of(isSymmetric(plan) ? withLongerTailUp(values) : values));
        return new Limit(
                maxima.computeIfAbsent(models, unused -> simulation(plan, models)),
                1 - Math.pow(1 - alpha, (double) days / horizon));
    }

    private SimulatedMaxima simulation(ChartPlan plan, List<DiaryModel> models) {
        RandomGenerator random = seed.child(models.stream().map(DiaryModel::key).collect(Collectors.joining(" with ")))
                .random();
        return new SimulatedMaxima(() -> draw(models, random), drawn -> maximum(plan, drawn));
    }

    /**
     * Whether the statistic is the same on a reversed scale, as a few series show. A scale and its reverse then share a
     * limit, which halves the simulations.
     */
    private boolean isSymmetric(ChartPlan plan) {
        Boolean known = symmetric;
        if (known == null) {
            RandomGenerator random = seed.child("symmetric").random();
            known = IntStream.range(0, PROBES).allMatch(probe -> {
                double[] values = Vectors.of(baseline + days, t -> random.nextGaussian());
                double plain = maximum(plan, List.of(values));
                return plain > 0 && Math.abs(plain - maximum(plan, List.of(reversed(values)))) < 1e-6 * plain;
            });
            symmetric = known;
        }
        return known;
    }

    private static double[] withLongerTailUp(double[] tamed) {
        double mean = Vectors.sum(tamed) / tamed.length;
        double third = 0;
        for (double value : tamed) {
            third += (value - mean) * Math.abs(value - mean);
        }
        return third < 0 ? reversed(tamed) : tamed;
    }

    private static double[] reversed(double[] values) {
        return Vectors.of(values.length, t -> -values[t]);
    }

    private List<double[]> draw(List<DiaryModel> models, RandomGenerator random) {
        return models.stream().map(model -> model.draw(baseline + days, random)).toList();
    }

    private static double[] tamed(double[] values) {
        return WildDays.tamed(Series.of("", values)).values();
    }

    /** The greatest statistic of a series and, if there is a second, its partner. */
    private double maximum(ChartPlan plan, List<double[]> drawn) {
        double[] values = drawn.get(0);
        double[] partners = drawn.get(drawn.size() - 1);
        GrowingSeries first = new GrowingSeries();
        for (int t = 0; t < baseline; t++) {
            first.add(values[t], partners[t]);
        }
        DayChart chart = plan.start(first);
        double maximum = 0;
        for (int t = baseline; t < values.length; t++) {
            Signal signal = chart.next(values[t], partners[t]);
            maximum = signal.statistic() > maximum && chart.counts(signal) ? signal.statistic() : maximum;
        }
        return maximum;
    }
}
