package io.hotspots.core.internal.signal;

import io.hotspots.core.internal.diary.Wandering;

/**
 * Generalised least squares for steps, in one {@link Wandering} noise on some days. With P the precision of the noise
 * after a constant is fitted, and s(a) the step that is 1 from row a on, it gives s(a)' P y for every a in one pass, and
 * any s(a)' P s(b). Every other signal is a sum of steps.
 *
 * <p>With s the share that wanders, and c(t) = phi to the power of the time since the last row, the Kalman filter is
 *
 * <pre>
 * V(t) = s + c(t)^2 (V(t-1) (1 - K(t-1)) - s),   w(t) = 1 / (V(t) + 1 - s),   K(t) = V(t) w(t)
 * e(t) = y(t) - c(t) m(t-1),                     m(t) = c(t) m(t-1) + K(t) e(t)
 * </pre>
 *
 * <p>The errors e are independent, with variances 1/w. From row a on, the errors of s(a) are those of the constant 1,
 * plus d(a), the constant's forecast at a, which then fades by r(t) = c(t+1) (1 - K(t)) from each row to the next. So
 * all the products are sums that run back from the last row.
 */
final class Whitening {
    /** A forecast that has faded to less than this is forgotten. */
    private static final double FADED = 1e-12;

    private final int n;
    private final double[] weight;
    private final double[] forecast;
    private final double[] fade;
    private final double[] taken;

    /** The products of each step with the constant, and with a forecast of 1 at its first row. */
    private final double[] withConstant;

    private final double[] withForecast;
    private final double[] information;
    private final double logDeterminant;

    /** The gaps are the times from each row to the next. */
    Whitening(double[] gaps, Wandering noise) {
        n = gaps.length + 1;
        weight = new double[n];
        forecast = new double[n];
        fade = new double[n];
        taken = new double[n];
        double white = 1 - noise.share();
        // V is kept as the ratio top / bottom, so that no row waits for a division. Each row multiplies bottom by 1 /
        // w.
        double top = noise.share();
        double bottom = 1;
        double logarithm = 0;
        for (int t = 0; t < n; t++) {
            double next = top + white * bottom;
            weight[t] = bottom / next;
            if (t + 1 < n) {
                double c = gaps[t] == 1 ? noise.phi() : Math.pow(noise.phi(), gaps[t]);
                fade[t] = c * white * weight[t];
                taken[t] = c - fade[t];
                forecast[t + 1] = fade[t] * forecast[t] + taken[t];
                top = noise.share() * (1 - c * c) * next + c * c * white * top;
            }
            bottom = next;
            if (bottom < 1e-100) {
                logarithm += Math.log(bottom);
                top /= bottom;
                bottom = 1;
            }
        }
        logDeterminant = logarithm + Math.log(bottom);
        withConstant = new double[n];
        withForecast = new double[n];
        double constant = 0;
        double mixed = 0;
        double faded = 0;
        for (int t = n - 1; t >= 0; t--) {
            double error = 1 - forecast[t];
            constant += weight[t] * error * error;
            mixed = weight[t] * error + fade[t] * mixed;
            faded = weight[t] + fade[t] * fade[t] * faded;
            withConstant[t] = constant + forecast[t] * mixed;
            withForecast[t] = mixed + forecast[t] * faded;
        }
        information = new double[n];
        double perConstant = 1 / withConstant[0];
        for (int a = 1; a < n; a++) {
            information[a] = withConstant[a] * (1 - withConstant[a] * perConstant) + forecast[a] * withForecast[a];
        }
    }

    /** The logarithm of the determinant of the noise's covariance. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** Puts s(a)' P y into the scores, and returns y' P y. */
    double scores(double[] y, double[] scores) {
        double expected = 0;
        double squares = 0;
        double total = 0;
        for (int t = 0; t < n; t++) {
            double error = y[t] - expected;
            expected = fade[t] * expected + taken[t] * y[t];
            scores[t] = weight[t] * error;
            squares += scores[t] * error;
            total += scores[t] * (1 - forecast[t]);
        }
        double mean = total / withConstant[0];
        double constant = 0;
        double faded = 0;
        for (int t = n - 1; t >= 0; t--) {
            constant += scores[t] * (1 - forecast[t]);
            faded = scores[t] + fade[t] * faded;
            scores[t] = constant + forecast[t] * faded - mean * withConstant[t];
        }
        return squares - mean * total;
    }

    /** s(a)' P s(a) for each a. The caller must not change it. */
    double[] information() {
        return information;
    }

    /** s(a)' P s(b). */
    double product(int a, int b) {
        int last = Math.max(a, b);
        double left = forecast[Math.min(a, b)];
        for (int t = Math.min(a, b); t < last && left >= FADED; t++) {
            left *= fade[t];
        }
        return withConstant[last] + left * withForecast[last] - withConstant[a] * withConstant[b] / withConstant[0];
    }

    /** x' P x for the ramp x that rises with the days from one row to another: the sum of its steps' products. */
    double rampInformation(int[] days, int first, int last) {
        double height = 0;
        double left = 0;
        double sum = 0;
        double constant = 0;
        for (int b = first + 1; b <= last; b++) {
            double rise = (double) days[b] - days[b - 1];
            double own = rise * forecast[b];
            sum += rise * ((2 * height + rise) * withConstant[b] + (2 * left + own) * withForecast[b]);
            constant += rise * withConstant[b];
            height += rise;
            left = (left + own) * fade[b];
        }
        return sum - constant * constant / withConstant[0];
    }

    /** s(a)' P s(b) for every b. */
    double[] products(int a) {
        double[] products = new double[n];
        double share = withConstant[a] / withConstant[0];
        double left = forecast[a];
        for (int b = a; b < n; b++) {
            products[b] = withConstant[b] * (1 - share) + left * withForecast[b];
            left = left < FADED ? 0 : left * fade[b];
        }
        double reach = withForecast[a];
        for (int b = a - 1; b >= 0; b--) {
            reach = reach < FADED ? 0 : reach * fade[b];
            products[b] = withConstant[a] - share * withConstant[b] + forecast[b] * reach;
        }
        return products;
    }

    /** x' P x for each box x = s(a) - s(b), with b from a first end to a last. */
    double[] boxInformation(int a, int firstEnd, int lastEnd) {
        double[] sizes = new double[Math.max(0, lastEnd - firstEnd + 1)];
        double kept = 1 - withConstant[a] / withConstant[0];
        double left = forecast[a];
        for (int b = a + 1; b <= lastEnd; b++) {
            left *= fade[b - 1];
            if (b >= firstEnd) {
                sizes[b - firstEnd] =
                        information[a] + information[b] - 2 * (withConstant[b] * kept + left * withForecast[b]);
            }
        }
        return sizes;
    }
}
