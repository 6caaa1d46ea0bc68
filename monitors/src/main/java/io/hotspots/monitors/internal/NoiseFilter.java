package io.hotspots.monitors.internal;

import io.hotspots.stats.KalmanFilter;
import io.hotspots.stats.Vectors;
import io.hotspots.stats.Wandering;
import org.jspecify.annotations.Nullable;

/**
 * The {@link KalmanFilter} of one kind of noise on consecutive days, and what it makes of a constant and of a step. The
 * filter settles within a few rows, so a series of any length can use it. Errors are scaled to their settled variance.
 */
final class NoiseFilter {
    /** The rows after which the filter is taken as settled. */
    static final int SETTLED = 48;

    private static final int TABULATED = 512;

    private static final int TYPICAL_AGE = 10;

    /** The settled filter's error on a unit step of some age, from 0, is g = lasting + (1 - lasting) fading^age. */
    final double lasting;

    final double fading;

    /** The rows after which less than a thousandth of the fading part is left. */
    final int fadingRows;

    /** The sums of g, and of its square, for each of the {@link StepAges}. */
    final double[] stepSums;

    private final double[] stepSquares;

    /** What a row of white noise of unit variance adds to the sum of squared errors. */
    final double whiteCost;

    /**
     * The logarithm of what ten rows tell about a step, relative to white noise: 0 or less. Averaging the likelihood
     * over the step's size adds this to the deviance, so a step needs a little less gain where the noise wanders.
     */
    private final double logInformation;

    /** The filter's own, for each row up to the settled one. */
    final double[] gains;

    final double[] fades;

    /** For the same rows, the factor that gives an error the settled variance, and the scaled error on a constant of 1. */
    final double[] weights;

    final double[] constants;

    /** Each is made when it is first needed. Threads may both make one, which is harmless as it is immutable. */
    private final @Nullable Design[] designs = new Design[TABULATED];

    /**
     * The parts of a regression that depend only on its number of rows.
     *
     * @param inverse 1 / cc
     * @param meanVariance the geometric mean of an error's variance, relative to the settled one
     * @param stepFactor the same, with what adds {@link #logInformation} to a step's deviance
     * @param scales for each of the {@link StepAges} that the rows allow, its weight over gg - cg^2 / cc
     */
    @SuppressWarnings("ArrayRecordComponent") // The scales are only read.
    record Design(double inverse, double meanVariance, double stepFactor, double[] scales) {}

    NoiseFilter(Wandering noise) {
        double[] ones = Vectors.of(SETTLED + 1, row -> 1);
        KalmanFilter filter = new KalmanFilter(ones, noise);
        double[] precisions = filter.precisions();
        double[] forecasts = filter.forecasts(ones);
        gains = filter.gains();
        fades = filter.fades();
        weights = Vectors.of(SETTLED + 1, row -> Math.sqrt(precisions[row] / precisions[SETTLED]));
        constants = Vectors.of(SETTLED + 1, row -> (1 - forecasts[row]) * weights[row]);
        fading = fades[SETTLED];
        lasting = (1 - noise.phi()) / (1 - fading);
        fadingRows = (int) (Math.log(1e-3) / Math.log(Math.max(1e-9, fading)));
        stepSums = new double[StepAges.COUNT];
        stepSquares = new double[StepAges.COUNT];
        double younger = 0;
        double cost = 0;
        double steps = 0;
        double squares = 0;
        for (int i = 0, age = 0; i < StepAges.COUNT; i++) {
            for (; age < StepAges.DAYS[i]; age++) {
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

    Design design(int rows) {
        Design known = rows < TABULATED ? designs[rows] : null;
        return known != null ? known : newDesign(rows);
    }

    private Design newDesign(int rows) {
        double c = constants[Math.min(rows - 1, SETTLED)];
        double squares = Math.max(0, rows - SETTLED) * c * c;
        double logDeterminant = 0;
        for (int row = 0; row < Math.min(rows, SETTLED); row++) {
            squares += constants[row] * constants[row];
            logDeterminant -= 2 * Math.log(weights[row]);
        }
        double overlap = c * c / squares;
        double meanVariance = Math.exp(logDeterminant / rows);
        Design design = new Design(
                1 / squares,
                meanVariance,
                meanVariance * (1 + logInformation / rows),
                Vectors.of(
                        StepAges.within(rows),
                        i -> StepAges.weight(i) / (stepSquares[i] - overlap * stepSums[i] * stepSums[i])));
        if (rows < TABULATED) {
            designs[rows] = design;
        }
        return design;
    }
}
