package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.Series;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.stats.DiaryModel;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.WildDays;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * The limits of one statistic: for each {@link DiaryModel}, what its statistic exceeds within the horizon with chance alpha.
 * A limit is simulated when first needed, from random numbers that the seed and the model alone fix.
 */
final class SimulatedLimits {
    private static final int SERIES = 1000;

    /** The most days that are simulated. A longer horizon is taken as so many independent stretches. */
    private static final int STRETCH = 100;

    /** Beyond this share of the maxima, their tail is taken as exponential. */
    private static final double TAIL = 0.08;

    final int baseline;
    private final int days;
    private final int horizon;
    private final SharedValues shared;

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
        shared = new SharedValues(target.seed);
    }

    /** The limit for a series that is like these rows, but for their wild days. The plan is always the same. */
    double of(ChartPlan plan, GrowingSeries rows, double alpha) {
        DiaryModel own = model(rows.values(0, rows.size()));
        List<DiaryModel> models = plan.isPaired() ? List.of(own, model(rows.partners(0, rows.size()))) : List.of(own);
        String key = models.stream().map(DiaryModel::key).collect(Collectors.joining(" with "));
        double[] maxima = shared.get(key, random -> {
            double[] drawn = Vectors.of(SERIES, i -> maximum(plan, models, random));
            Arrays.sort(drawn);
            return drawn;
        });
        return quantile(maxima, 1 - Math.pow(1 - alpha, (double) days / horizon));
    }

    private static DiaryModel model(double[] values) {
        return DiaryModel.of(WildDays.tamed(Series.of("", values)).values());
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
            Signal signal = chart.next(values[t], partners[t]);
            maximum = signal.statistic() > maximum && chart.counts(signal) ? signal.statistic() : maximum;
        }
        return maximum;
    }

    /**
     * What ascending maxima exceed with a chance p. As all who share a limit share its simulation error, p is first lowered
     * by one standard error. Far out, the limit is u + e ln(tail / p), where e is the mean excess over the tail's start
     * u.
     */
    static double quantile(double[] sorted, double chance) {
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
