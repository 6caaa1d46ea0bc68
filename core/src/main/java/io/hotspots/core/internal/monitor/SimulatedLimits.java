package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.core.internal.diary.DiaryModel;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The limits of one monitor: for each {@link DiaryModel}, what its statistic exceeds within the horizon with chance alpha.
 * A limit is simulated when first needed, from random numbers that the seed and the model alone fix.
 */
public final class SimulatedLimits {
    private static final int SERIES = 800;

    /** The most days that are simulated. A longer horizon is taken as so many independent stretches. */
    private static final int STRETCH = 100;

    /** Beyond this share of the maxima, their tail is taken as exponential. */
    private static final double TAIL = 0.08;

    private final Bound<Monitor> monitor;
    private final int baseline;
    private final int days;
    private final double chance;
    private final SharedValues shared;

    public SimulatedLimits(Bound<Monitor> monitor, int baseline, int horizon, double alpha, Seed seed) {
        this.monitor = monitor;
        this.baseline = baseline;
        days = Math.min(horizon, STRETCH);
        chance = 1 - Math.pow(1 - alpha, (double) days / horizon);
        shared = new SharedValues(seed);
    }

    /** The limit for a series that is like these values. */
    public double of(double[] values) {
        DiaryModel model = DiaryModel.of(values);
        return shared.get(model.key(), random -> quantile(maxima(model, random), chance));
    }

    private double[] maxima(DiaryModel model, RandomGenerator random) {
        double[] maxima = new double[SERIES];
        for (int i = 0; i < SERIES; i++) {
            double[] values = model.draw(baseline + days, random);
            GuardedChart chart = new GuardedChart(monitor, Arrays.copyOf(values, baseline));
            for (int t = baseline; t < values.length; t++) {
                maxima[i] = Math.max(maxima[i], chart.next(values[t]).statistic());
            }
        }
        return maxima;
    }

    /**
     * What the maxima exceed with a chance p. As all who share a limit share its simulation error, p is first lowered
     * by one standard error. Far out, the limit is u + e ln(tail / p), where e is the mean excess over the tail's start
     * u (Weissman 1978).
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
