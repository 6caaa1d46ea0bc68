package io.hotspots.meanvar.internal.signal;

import io.hotspots.stats.KalmanFilter;
import io.hotspots.stats.Wandering;
import java.util.Arrays;

/**
 * Generalised least squares for steps, in one {@link Wandering} noise on some days. With P the precision of the noise
 * after a constant is fitted, and s(a) the step that is 1 from row a on, it gives s(a)' P y for every a in one pass, and
 * any s(a)' P s(b). Every other signal is a sum of steps.
 *
 * <p>From row a on, the innovations of s(a) in the {@link KalmanFilter} are those of the constant 1,
 * plus d(a), the constant's forecast at a, which then fades from each row to the next. So
 * all the products are sums that run back from the last row.
 */
final class Whitening {
    /** A forecast that has faded to less than this is forgotten. */
    private static final double FADED = 1e-10;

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

    /** The rows after which every forecast has faded. */
    private final int memory;

    /** The gaps are the times from each row to the next. */
    Whitening(double[] gaps, Wandering noise) {
        n = gaps.length + 1;
        KalmanFilter filter = new KalmanFilter(gaps, noise);
        weight = filter.precisions();
        fade = filter.fades();
        taken = filter.gains();
        double[] constant = new double[n];
        Arrays.fill(constant, 1);
        forecast = filter.forecasts(constant);
        logDeterminant = filter.logDeterminant();
        withConstant = new double[n];
        withForecast = new double[n];
        memory = (int) Math.ceil(Math.log(FADED) / Math.log(sumBack()));
        information = stepInformation();
    }

    /** Finds each step's products with the constant and the forecast, and returns the slowest fading. */
    private double sumBack() {
        double constant = 0;
        double mixed = 0;
        double faded = 0;
        double slowest = 0;
        for (int t = n - 1; t >= 0; t--) {
            double error = 1 - forecast[t];
            constant += weight[t] * error * error;
            mixed = weight[t] * error + fade[t] * mixed;
            faded = weight[t] + fade[t] * fade[t] * faded;
            withConstant[t] = constant + forecast[t] * mixed;
            withForecast[t] = mixed + forecast[t] * faded;
            slowest = fade[t] > slowest ? fade[t] : slowest;
        }
        return slowest;
    }

    private double[] stepInformation() {
        double[] sizes = new double[n];
        double perConstant = 1 / withConstant[0];
        for (int a = 0; a < n; a++) {
            sizes[a] = withConstant[a] * (1 - withConstant[a] * perConstant) + forecast[a] * withForecast[a];
        }
        return sizes;
    }

    /** The logarithm of the determinant of the noise's covariance. */
    double logDeterminant() {
        return logDeterminant;
    }

    /**
     * Puts s(a)' P y into the scores, and returns y' P y. Each pass takes two rows at a time, since it otherwise spends most
     * of its time waiting for the row before.
     */
    double scores(double[] y, double[] scores) {
        int odd = n % 2;
        double expected = odd * taken[0] * y[0];
        double total = odd * weight[0] * y[0];
        double squares = total * y[0];
        for (int t = odd; t + 1 < n; t += 2) {
            double news = taken[t] * y[t];
            double error = y[t] - expected;
            double nextError = y[t + 1] - news - fade[t] * expected;
            expected = fade[t + 1] * fade[t] * expected + (fade[t + 1] * news + taken[t + 1] * y[t + 1]);
            double score = weight[t] * error;
            double nextScore = weight[t + 1] * nextError;
            squares += score * error + nextScore * nextError;
            total += score * (1 - forecast[t]) + nextScore * (1 - forecast[t + 1]);
            scores[t] = score;
            scores[t + 1] = nextScore;
        }
        double mean = total / withConstant[0];
        sumErrorsBack(scores, mean);
        return squares - mean * total;
    }

    /** Turns the weighted errors into the steps' scores. The step at row 0 is the constant, whose score is 0. */
    private void sumErrorsBack(double[] scores, double mean) {
        double constant = 0;
        double faded = 0;
        for (int t = n - 2; t >= 0; t -= 2) {
            double error = scores[t];
            double laterError = scores[t + 1];
            double laterPart = laterError * (1 - forecast[t + 1]);
            scores[t + 1] = constant
                    + laterPart
                    + forecast[t + 1] * (laterError + fade[t + 1] * faded)
                    - mean * withConstant[t + 1];
            constant += laterPart + error * (1 - forecast[t]);
            faded = error + fade[t] * laterError + fade[t] * fade[t + 1] * faded;
            scores[t] = constant + forecast[t] * faded - mean * withConstant[t];
        }
        scores[0] = 0;
    }

    /** s(a)' P s(a) for each a. The caller must not change it. */
    double[] information() {
        return information;
    }

    /** s(a)' P s(b). */
    double product(int a, int b) {
        int first = Math.min(a, b);
        int last = Math.max(a, b);
        double left = last - first <= memory ? forecast[first] * fading(first, last) : 0;
        return withConstant[last] + left * withForecast[last] - withConstant[a] * withConstant[b] / withConstant[0];
    }

    /** What is left at one row of a forecast of 1 at an earlier one. Four rows at a time wait for only one product. */
    private double fading(int from, int to) {
        double left = 1;
        int t = from;
        for (; t + 3 < to; t += 4) {
            left *= (fade[t] * fade[t + 1]) * (fade[t + 2] * fade[t + 3]);
        }
        for (; t < to; t++) {
            left *= fade[t];
        }
        return left;
    }

    /** By how much the box s(a) - s(b) lowers y' P y, given the scores of y. */
    double explainedByBox(double[] scores, int a, int b) {
        double score = scores[b] - scores[a];
        return score * score / (information[a] + information[b] - 2 * product(a, b));
    }

    /** x' P x for the ramp x that is flat up to a row, and then rises by so much at each: the sum of its steps' products. */
    double rampInformation(int first, double[] rises) {
        double height = 0;
        double left = 0;
        double sum = 0;
        double constant = 0;
        for (int i = 0; i < rises.length; i++) {
            int b = first + 1 + i;
            double rise = rises[i];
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
        double own = withConstant[a];
        for (int b = 0; b < a; b++) {
            products[b] = own - share * withConstant[b];
        }
        for (int b = a; b < n; b++) {
            products[b] = withConstant[b] * (1 - share);
        }
        double left = forecast[a];
        for (int b = a; b < n && left >= FADED; b++) {
            products[b] += left * withForecast[b];
            left *= fade[b];
        }
        double reach = withForecast[a];
        for (int b = a - 1; b >= 0 && reach >= FADED; b--) {
            reach *= fade[b];
            products[b] += forecast[b] * reach;
        }
        return products;
    }
}
