package io.hotspots.stats;

import io.hotspots.api.Ranks;

/**
 * The Kalman filter of a {@link Wandering} noise that is observed at given times. It holds all that does not depend on
 * the values, so one filter serves any number of series on the same days.
 *
 * <p>With s the share of the variance that wanders, and c(t) = phi to the power of the time from row t to the next:
 *
 * <pre>
 * w(t)   = 1 / (V(t) + 1 - s),   V(0) = s,   V(t+1) = s + c(t)^2 (V(t) (1 - s) w(t) - s)
 * e(t)   = y(t) - m(t),          m(0) = 0,   m(t+1) = gain(t) y(t) + fade(t) m(t)
 * fade(t) = c(t) (1 - s) w(t),   gain(t) = c(t) - fade(t)
 * </pre>
 *
 * <p>The innovations e are independent, with the precisions w. The arrays that the methods return are shared, and a
 * caller must not change them.
 */
public final class KalmanFilter {
    private static final double TINY = 0x1p-300;

    private final double[] precision;
    private final double[] fade;
    private final double[] gain;
    private final double logDeterminant;

    /** The gaps are the times from each row to the next, so there is one row more than there are gaps. */
    public KalmanFilter(double[] gaps, Wandering noise) {
        int n = gaps.length + 1;
        precision = new double[n];
        fade = new double[n];
        gain = new double[n];
        double share = noise.share();
        double white = 1 - share;
        // V is kept as top / bottom, so that no row waits for a division. Each row divides bottom by w.
        double top = share;
        double bottom = 1;
        int rescalings = 0;
        for (int t = 0; t < n; t++) {
            double c = t == n - 1 ? 0 : gaps[t] == 1 ? noise.phi() : Math.pow(noise.phi(), gaps[t]);
            double next = top + white * bottom;
            precision[t] = bottom / next;
            fade[t] = c * white * precision[t];
            gain[t] = c - fade[t];
            top = share * (1 - c * c) * next + c * c * white * top;
            bottom = next;
            if (bottom < TINY) {
                top /= TINY;
                bottom /= TINY;
                rescalings++;
            }
        }
        logDeterminant = rescalings * Math.log(TINY) + Math.log(bottom);
    }

    /**
     * The time from each of some ascending days to the next, in median gaps. A weekly questionnaire may then wander from
     * week to week as a diary does from day to day.
     */
    public static double[] gaps(int[] days) {
        double[] gaps = Vectors.of(days.length - 1, t -> (double) days[t + 1] - days[t]);
        boolean mostlyDaily = 2.0 * days[gaps.length] - 2.0 * days[0] <= 3 * gaps.length;
        double usual = mostlyDaily ? 1 : gaps[Ranks.order(gaps)[(gaps.length - 1) / 2]];
        return usual == 1 ? gaps : Vectors.of(gaps.length, t -> gaps[t] / usual);
    }

    /** For each row, the inverse of its innovation's variance. */
    public double[] precisions() {
        return precision;
    }

    /** For each row, the weight of its value in the next row's forecast; 0 for the last. */
    public double[] gains() {
        return gain;
    }

    /** For each row, the weight of its own forecast in the next row's; 0 for the last. */
    public double[] fades() {
        return fade;
    }

    /** The logarithm of the determinant of the noise's correlation matrix. */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** Each row's forecast m from the values before it. */
    public double[] forecasts(double[] values) {
        double[] forecasts = new double[values.length];
        for (int t = 1; t < values.length; t++) {
            forecasts[t] = fade[t - 1] * forecasts[t - 1] + gain[t - 1] * values[t - 1];
        }
        return forecasts;
    }
}
