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
 * <p>The innovations e are independent, with the precisions w. With C the noise's correlation matrix, the sum of
 * w e^2 is y' C^-1 y, and a backward pass gives C^-1 y itself, which is all that smoothing needs (Durbin and Koopman's
 * disturbance smoother). The arrays of precisions, gains and fades are shared, and a caller must not change them.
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

    /** The 3 by 3 matrix X' C^-1 X, where X has a column of ones and then the two given columns. */
    public double[][] crossProducts(double[] first, double[] second) {
        double forecastOne = 0;
        double forecastA = 0;
        double forecastB = 0;
        double oneOne = 0;
        double oneA = 0;
        double oneB = 0;
        double aa = 0;
        double ab = 0;
        double bb = 0;
        for (int t = 0; t < precision.length; t++) {
            double one = 1 - forecastOne;
            double a = first[t] - forecastA;
            double b = second[t] - forecastB;
            oneOne += precision[t] * one * one;
            oneA += precision[t] * one * a;
            oneB += precision[t] * one * b;
            aa += precision[t] * a * a;
            ab += precision[t] * a * b;
            bb += precision[t] * b * b;
            forecastOne = fade[t] * forecastOne + gain[t];
            forecastA = fade[t] * forecastA + gain[t] * first[t];
            forecastB = fade[t] * forecastB + gain[t] * second[t];
        }
        return new double[][] {{oneOne, oneA, oneB}, {oneA, aa, ab}, {oneB, ab, bb}};
    }

    /** C^-1 y. */
    public double[] solve(double[] values) {
        double[] solved = new double[values.length];
        double forecast = 0;
        for (int t = 0; t < values.length; t++) {
            solved[t] = precision[t] * (values[t] - forecast);
            forecast = fade[t] * forecast + gain[t] * values[t];
        }
        double later = 0;
        for (int t = values.length - 1; t >= 0; t--) {
            double weighted = solved[t];
            solved[t] = weighted - gain[t] * later;
            later = weighted + fade[t] * later;
        }
        return solved;
    }

    /** {@return the sums of C^-1 over its diagonal blocks, each of which then takes a time in proportion to its rows} */
    public BlockSums blockSums() {
        return new BlockSums();
    }

    /** The sums of C^-1 over square blocks on its diagonal. */
    public final class BlockSums {
        /** For each row, what a forecast of 1 adds to y' C^-1 y from there on, where those values are all 0. */
        private final double[] tail = new double[precision.length + 1];

        private BlockSums() {
            double sum = 0;
            for (int t = precision.length - 1; t >= 0; t--) {
                sum = precision[t] + fade[t] * fade[t] * sum;
                tail[t] = sum;
            }
        }

        /** The diagonal element of a row. */
        public double at(int row) {
            return precision[row] + gain[row] * gain[row] * tail[row + 1];
        }

        /** The sum over the rows and columns from the first to the one before {@code to}. */
        public double over(int from, int to) {
            double sum = 0;
            double forecast = 0;
            for (int t = from; t < to; t++) {
                sum += precision[t] * (1 - forecast) * (1 - forecast);
                forecast = fade[t] * forecast + gain[t];
            }
            return sum + forecast * forecast * tail[to];
        }
    }

    /** The variance a' C a of a weighted sum of the noise. */
    public double variance(double[] weights) {
        // The sum is one of independent innovations, each of which also enters all later forecasts.
        double variance = 0;
        double later = 0;
        for (int t = weights.length - 1; t >= 0; t--) {
            double loading = weights[t] + gain[t] * later;
            variance += loading * loading / precision[t];
            later = weights[t] + (gain[t] + fade[t]) * later;
        }
        return variance;
    }
}
