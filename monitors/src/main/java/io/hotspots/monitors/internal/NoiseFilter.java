package io.hotspots.monitors.internal;

/**
 * A kind of noise: an AR(1) with coefficient phi and a share s of the variance, plus white noise. It holds all that the
 * Kalman filter computes without seeing data.
 *
 * <p>With P(1) = s, a forecast's error has the variance F = P + 1 - s, the gain is K = phi P / F, and the next P is
 * phi^2 P (1 - P / F) + s (1 - phi^2). The filter settles within a few rows. Errors are scaled to the settled F.
 */
final class NoiseFilter {
    /** The rows after which the filter is taken as settled. */
    private static final int SETTLED = 48;

    private static final int TABULATED = 512;

    private static final int TYPICAL_AGE = 10;

    final double phi;

    /** The settled filter's error on a unit step of some age, from 0, is g = lasting + (1 - lasting) fading^age. */
    final double lasting;

    final double fading;

    /** The rows after which less than a thousandth of the fading part is left. */
    final int fadingRows;

    /** The sums of g, and of its square, for each of the {@link StepAges}. */
    final double[] stepSums;

    final double[] stepSquares;

    /** What a row of white noise of unit variance adds to the sum of squared errors. */
    final double whiteCost;

    /**
     * The logarithm of what ten rows tell about a step, relative to white noise: 0 or less. Averaging the likelihood
     * over the step's size adds this to the deviance, so a step needs a little less gain where the noise wanders.
     */
    final double logInformation;

    private final double[] gains = new double[SETTLED + 1];
    private final double[] weights = new double[SETTLED + 1];
    private final double[] meanVariances = new double[TABULATED];
    private final double logDeterminant;

    NoiseFilter(double phi, double share) {
        this.phi = phi;
        double[] variances = new double[SETTLED + 1];
        double p = share;
        for (int row = 0; row <= SETTLED; row++) {
            variances[row] = p + 1 - share;
            gains[row] = phi * p / variances[row];
            p = phi * phi * p * (1 - p / variances[row]) + share * (1 - phi * phi);
        }
        double sum = 0;
        for (int row = 0; row < TABULATED; row++) {
            if (row <= SETTLED) {
                weights[row] = Math.sqrt(variances[SETTLED] / variances[row]);
                sum -= 2 * Math.log(weights[row]);
            }
            meanVariances[row] = Math.exp(sum / (row + 1));
        }
        logDeterminant = sum;
        fading = phi - gains[SETTLED];
        lasting = (1 - phi) / (1 - fading);
        fadingRows = (int) (Math.log(1e-3) / Math.log(Math.max(1e-9, fading)));
        stepSums = new double[StepAges.COUNT];
        stepSquares = new double[StepAges.COUNT];
        double younger = 0;
        double cost = 0;
        double steps = 0;
        double squares = 0;
        for (int i = 0, age = 0; i < StepAges.COUNT; i++) {
            for (; age < StepAges.days(i); age++) {
                double step = lasting + (1 - lasting) * Math.pow(fading, age);
                steps += step;
                squares += step * step;
                cost += (step - younger) * (step - younger);
                younger = step;
            }
            stepSums[i] = steps;
            stepSquares[i] = squares;
        }
        whiteCost = cost;
        logInformation = Math.log(stepSquares[TYPICAL_AGE - 1] / TYPICAL_AGE);
    }

    /** K at a row, from 0. */
    double gain(int row) {
        return gains[Math.min(row, SETTLED)];
    }

    /** The factor that gives a row's error the settled variance. */
    double weight(int row) {
        return weights[Math.min(row, SETTLED)];
    }

    /** The geometric mean of F / settled F over so many rows. */
    double meanVariance(int rows) {
        return rows <= TABULATED ? meanVariances[rows - 1] : Math.exp(logDeterminant / rows);
    }
}
