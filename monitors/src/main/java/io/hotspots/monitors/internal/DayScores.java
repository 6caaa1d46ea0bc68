package io.hotspots.monitors.internal;

import java.util.Arrays;

/**
 * Turns each value into two scores, whose means follow the level and the spread of the series.
 *
 * <p>The level is the value with its {@linkplain SkewCorrection skew removed}, and clipped at 3 standard deviations of the levels so far, so that one wild day is no change.
 * The spread is |e|^0.75, which is nearly symmetric, where e is the level less a fast moving average of it. So a step
 * in the mean raises the spread for a few days only.
 */
final class DayScores {
    private static final double CLIP = 3;

    private static final double PACE = 0.2;

    private final SkewCorrection correction;
    private final double origin;
    private final double[] levels;
    private final double[] spreads;
    private final Winsoriser winsoriser = new Winsoriser(CLIP);
    private final RunningMoments moments = winsoriser.moments();

    /** What a level of 1 stands for, which keeps squares in range; 0 while all values are equal. */
    private double unit;

    private double average;
    private double level;
    private double spread;

    /** Starts from a baseline, in whose first rows the skew is measured. */
    DayScores(double[] baseline, int settled) {
        double[] sorted = Arrays.copyOf(baseline, settled);
        Arrays.sort(sorted);
        correction = SkewCorrection.of(sorted);
        origin = correction.apply(sorted[settled / 2]);
        levels = new double[baseline.length];
        for (int row = 0; row < levels.length; row++) {
            levels[row] = correction.apply(baseline[row]);
            double size = Math.abs(levels[row] - origin);
            unit = size > unit ? size : unit;
        }
        for (int row = 0; row < levels.length; row++) {
            levels[row] = scaled(levels[row]);
        }
        winsoriser.start(levels);
        average = moments.mean();
        spreads = new double[levels.length];
        for (int row = 0; row < levels.length; row++) {
            spreads[row] = nextSpread(levels[row]);
        }
    }

    double[] baselineLevels() {
        return levels;
    }

    double[] baselineSpreads() {
        return spreads;
    }

    void add(double reading) {
        double value = correction.apply(reading);
        if (isFlat()) {
            unit = Math.abs(value - origin);
        }
        level = winsoriser.next(scaled(value));
        spread = nextSpread(level);
    }

    /** Whether all values so far are equal. */
    boolean isFlat() {
        return unit == 0;
    }

    double level() {
        return level;
    }

    double spread() {
        return spread;
    }

    /**
     * The variance that a coarse scale hides in the levels: Sheppard's w^2 / 12 for the usual jump w, times the share
     * of days that repeat the last. With it, a run of equal answers does not pass for certainty.
     */
    double levelRounding() {
        return moments.stillness() * moments.jump() * moments.jump() / 12;
    }

    /** The same for the spreads, where a jump is w^0.75. */
    double spreadRounding() {
        return moments.stillness() * moments.jump() * Math.sqrt(moments.jump()) / 12;
    }

    private double scaled(double value) {
        return isFlat() ? 0 : (value - origin) / unit;
    }

    private double nextSpread(double next) {
        double error = next - average;
        average += PACE * error;
        double root = Math.sqrt(Math.abs(error));
        return root * Math.sqrt(root);
    }
}
