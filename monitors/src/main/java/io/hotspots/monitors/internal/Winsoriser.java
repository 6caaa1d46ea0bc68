package io.hotspots.monitors.internal;

/** Clips each value of a series at so many standard deviations from the mean of the clipped values so far. */
final class Winsoriser {
    /** The next answer on a scale is never clipped, however rarely it is given. */
    private static final double JUMPS = 1.5;

    private static final int MOST_PASSES = 1000;

    private final double deviations;
    private final RunningMoments moments = new RunningMoments();

    Winsoriser(double deviations) {
        this.deviations = deviations;
    }

    /** Clips a baseline in place, until it lies within 1% of its own bounds: a wild value widens the bounds that it meets. */
    void start(double[] baseline) {
        moments.start(baseline);
        for (int pass = 0; pass < MOST_PASSES && !holds(baseline); pass++) {
            double low = moments.mean() - reach();
            double high = moments.mean() + reach();
            for (int row = 0; row < baseline.length; row++) {
                baseline[row] = clip(baseline[row], low, high);
            }
            moments.start(baseline);
        }
    }

    /** Takes a value, and gives it clipped. While all values are equal, there is no scale to clip by. */
    double next(double value) {
        double reach = reach();
        double clipped = reach == 0 ? value : clip(value, moments.mean() - reach, moments.mean() + reach);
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
        double spread = deviations * Math.sqrt(moments.variance());
        double jumps = JUMPS * moments.jump();
        return spread > jumps ? spread : jumps;
    }

    private static double clip(double value, double low, double high) {
        return value > high ? high : value < low ? low : value;
    }
}
