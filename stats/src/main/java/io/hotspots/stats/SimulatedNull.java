package io.hotspots.stats;

import io.hotspots.api.Ranks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * The evidence that series without a change show, drawn only as far as a p-value needs. Drawing stops once enough
 * surrogates have reached the observed evidence, which is Besag and Clifford's sequential test. The draws come in a fixed
 * order, so that people can share them and no p-value depends on who asked first.
 */
public final class SimulatedNull {
    /** On coarse data, surrogates tie with the series itself. Rounding must not break such ties. */
    private static final double TIE = 1e-9;

    private static final int USUAL_DRAWS = 999;

    /** A small level gets as many draws as put this many beyond its threshold. */
    private static final double FEWEST_BEYOND = 10;

    private final DoubleSupplier draw;
    private final Map<Double, Double> thresholds = new HashMap<>();
    private double[] drawn = new double[64];
    private int count;

    public SimulatedNull(DoubleSupplier draw) {
        this.draw = draw;
    }

    /**
     * The chance of at least this evidence.
     *
     * @param level the level at which the p-value will be judged
     * @param enough drawing stops when this many surrogates have reached the evidence
     */
    public synchronized double pValue(double evidence, double level, int enough) {
        // The decision at this level is made after enough / level draws.
        int most = (int) Math.min(draws(level), Math.ceil(enough / level - TIE) - 1);
        int reached = 0;
        for (int i = 0; i < most; i++) {
            if (get(i) >= evidence - TIE && ++reached == enough) {
                return (double) enough / (i + 1);
            }
        }
        return (reached + 1.0) / (most + 1);
    }

    /** The evidence that must be exceeded for a p-value of at most some level, which is below 1. */
    public synchronized double threshold(double level) {
        return thresholds.computeIfAbsent(level, unused -> {
            int most = draws(level);
            double[] all = Vectors.of(most, this::get);
            return all[Ranks.order(all)[Math.max(0, most - (int) (level * (most + 1) + TIE))]] + TIE;
        });
    }

    private static int draws(double level) {
        return Math.max(USUAL_DRAWS, (int) Math.min(1e6, FEWEST_BEYOND / level) - 1);
    }

    private double get(int index) {
        if (index == count) {
            drawn = count < drawn.length ? drawn : Arrays.copyOf(drawn, 2 * count);
            drawn[count] = draw.getAsDouble();
            count++;
        }
        return drawn[index];
    }
}
