package io.hotspots.monitors.internal;

/** Clips each value of a series at so many standard deviations from the mean of the clipped values so far. */
final class Winsoriser {
    /** The next answer on a scale is never clipped, however rarely it is given. */
    private static final double JUMPS = 1.5;

    private static final int MOST_PASSES = 1000;

    private final double deviations;
    private RunningMoments moments;

    /** Clips a baseline in place, until it lies within 1% of its own bounds: a wild value widens the bounds that it meets. */
    Winsoriser(double deviations, double[] baseline) {
        this.deviations = deviations;
        moments = RunningMoments.of(baseline);
        for (int pass = 0; pass < MOST_PASSES && !holds(baseline); pass++) {
            double reach = reach();
            for (int row = 0; row < baseline.length; row++) {
                baseline[row] = clip(baseline[row], reach);
            }
            moments = RunningMoments.of(baseline);
        }
    }

    /** Takes a value, and gives it clipped. While all values are equal, there is no scale to clip by. */
    double next(double value) {
        double reach = reach();
        double clipped = reach == 0 ? value : clip(value, reach);
        moments.add(clipped);
        return clipped;
    }

    /** Those of the clipped values. */
    RunningMoments moments() {
        return moments;
    }

    private boolean holds(double[] values) {
        double reach = 1.01 * reach();
        for (double value : values) {
            if (Math.abs(value - moments.mean()) > reach) {
                return false;
            }
        }
        return true;
    }

    private double reach() {
        return Math.max(deviations * Math.sqrt(moments.variance()), JUMPS * moments.jump());
    }

    private double clip(double value, double reach) {
        double mean = moments.mean();
        return value > mean + reach ? mean + reach : value < mean - reach ? mean - reach : value;
    }
}
