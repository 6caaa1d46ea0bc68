package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Direction;
import java.util.Arrays;

/**
 * Generalised least squares of a growing series under one kind of noise: on a constant, and on a constant and a step at
 * each of the latest rows. The filter turns the values, the constant and each step into independent errors y, c and g,
 * on which ordinary least squares is right. A row costs the same however many came before.
 */
final class StepRegression {
    /** Keeps a perfect fit finite. */
    private static final double LEAST = 1e-200;

    private final NoiseFilter noise;

    /** The filter's error y on each row. */
    private double[] errors = new double[128];

    private double forecast;
    private double constantForecast;
    private double c;
    private double yy;
    private double yc;
    private double cc;
    private int rows;
    private int bestDays;

    StepRegression(NoiseFilter noise) {
        this.noise = noise;
    }

    void add(double value) {
        double error = value - forecast;
        double constantError = 1 - constantForecast;
        forecast = noise.phi * forecast + noise.gain(rows) * error;
        constantForecast = noise.phi * constantForecast + noise.gain(rows) * constantError;
        double y = error * noise.weight(rows);
        c = constantError * noise.weight(rows);
        yy += y * y;
        yc += y * c;
        cc += c * c;
        if (rows == errors.length) {
            errors = Arrays.copyOf(errors, 2 * rows);
        }
        errors[rows++] = y;
    }

    /** The residual sum of squares about a constant. */
    double residual() {
        return Math.max(0, yy - yc * yc / cc);
    }

    /**
     * The most that a step in a direction takes off {@link #residual()}: (yg - cg yc / cc)^2 / (gg - cg^2 / cc), where cg and gg are
     * those of the settled filter. As g fades geometrically to a constant, two running sums give yg for every age.
     */
    double bestStep(int mostDays, Direction direction) {
        double[] sums = noise.stepSums;
        double[] squares = noise.stepSquares;
        double level = c * yc / cc;
        double overlap = c * c / cc;
        double bestSquare = 0;
        double bestNorm = 1;
        int bestAge = 0;
        double plain = 0;
        double faded = 0;
        for (int age = 0; age < mostDays; age++) {
            double y = errors[rows - 1 - age];
            plain += y;
            faded = y + noise.fading * faded;
            double product = noise.lasting * plain + (1 - noise.lasting) * faded - level * sums[age];
            double norm = squares[age] - overlap * sums[age] * sums[age];
            if (product * product * bestNorm > bestSquare * norm && direction.admits(product)) {
                bestSquare = product * product;
                bestNorm = norm;
                bestAge = age;
            }
        }
        bestDays = bestAge + 1;
        return bestSquare / bestNorm;
    }

    /** The factor on a step's {@link #misfit} that adds {@link NoiseFilter#logInformation} to its deviance. */
    double vagueness() {
        return 1 + noise.logInformation / rows;
    }

    /** The rows after the step that {@link #bestStep} last chose. */
    int bestDays() {
        return bestDays;
    }

    /**
     * exp(D / n), up to a factor, for the Gaussian deviance D = n ln RSS + sum of ln F. The RSS includes what rounding
     * errors of the given variance would add.
     */
    double misfit(double residual, double rounding) {
        return Math.max(LEAST, residual + rows * rounding * noise.whiteCost) * noise.meanVariance(rows);
    }
}
