package io.hotspots.core.internal.monitor;

import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * The limits of one statistic: for each {@link DiaryModel}, what its statistic exceeds within the horizon with chance alpha.
 * A limit is simulated when first needed, from random numbers that the seed and the model alone fix.
 */
public final class SimulatedLimits {
    private static final int SERIES = 1000;

    /** The most days that are simulated. A longer horizon is taken as so many independent stretches. */
    private static final int STRETCH = 100;

    /** Beyond this share of the maxima, their tail is taken as exponential. */
    private static final double TAIL = 0.08;

    final int baseline;
    private final int days;
    private final double chance;
    private final SharedValues shared;

    /** The chance alpha of a false alarm within a horizon that follows a baseline. */
    public record Target(int baseline, int horizon, double alpha, Seed seed) {
        /** The target for each of some charts that together meet this one, were they independent. */
        Target sharedBy(int charts) {
            return charts < 2 ? this : new Target(baseline, horizon, 1 - Math.pow(1 - alpha, 1.0 / charts), seed);
        }

        /** The same with a baseline of at least so many rows. */
        Target after(int rows) {
            return new Target(Math.max(baseline, rows), horizon, alpha, seed);
        }
    }

    SimulatedLimits(Target target) {
        baseline = target.baseline;
        days = Math.min(target.horizon, STRETCH);
        chance = 1 - Math.pow(1 - target.alpha, (double) days / target.horizon);
        shared = new SharedValues(target.seed);
    }

    /** The limit for a series that is like these rows. The plan is always the same. */
    double of(ChartPlan plan, GrowingSeries rows) {
        DiaryModel own = DiaryModel.of(rows.values(0, rows.size()));
        List<DiaryModel> models =
                plan.isPaired() ? List.of(own, DiaryModel.of(rows.partners(0, rows.size()))) : List.of(own);
        String key = models.stream().map(DiaryModel::key).collect(Collectors.joining(" with "));
        return shared.get(key, random -> quantile(Vectors.of(SERIES, i -> maximum(plan, models, random)), chance));
    }

    private double maximum(ChartPlan plan, List<DiaryModel> models, RandomGenerator random) {
        double[] values = models.get(0).draw(baseline + days, random);
        double[] partners = plan.isPaired() ? models.get(1).draw(values.length, random) : values;
        GrowingSeries first = new GrowingSeries();
        for (int t = 0; t < baseline; t++) {
            first.add(values[t], partners[t]);
        }
        DayChart chart = plan.start(first);
        double maximum = 0;
        for (int t = baseline; t < values.length; t++) {
            maximum = Math.max(maximum, chart.next(values[t], partners[t]).statistic());
        }
        return maximum;
    }

    /**
     * What the maxima exceed with a chance p. As all who share a limit share its simulation error, p is first lowered
     * by one standard error. Far out, the limit is u + e ln(tail / p), where e is the mean excess over the tail's start
     * u.
     */
    static double quantile(double[] maxima, double chance) {
        double[] sorted = maxima.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double counted = Math.max(chance, TAIL);
        double p = chance * (1 - Math.sqrt((1 - counted) / (counted * n)));
        int above = (int) (n * Math.max(p, TAIL));
        double start = sorted[n - 1 - above];
        if (p >= TAIL) {
            return start;
        }
        double excess = Arrays.stream(sorted, n - above, n).sum() / above - start;
        return start + excess * Math.log(TAIL / p);
    }
}
