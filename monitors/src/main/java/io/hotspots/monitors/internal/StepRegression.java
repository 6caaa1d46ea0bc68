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

    /** The sum of the filter's errors y before each row. */
    private double[] sums;

    /** For each row, the sum of y from that row on, times fading^age. It is final in the first {@link #settled} rows. */
    private double[] faded;

    private int settled;

    /** The gain of a step at each of the {@link StepAges}. */
    private final double[] gains = new double[StepAges.COUNT];

    /** The residual sum of squares about the best step at the last search. */
    private double searched;

    private double forecast;
    private double yy;
    private double yc;
    private double cc;
    private int rows;
    private double residual;
    private double meanVariance;
    private double vagueness;

    /** Makes room for some rows, and for more as they come. */
    StepRegression(NoiseFilter noise, int room) {
        this.noise = noise;
        sums = new double[room + 1];
        faded = new double[room + 1];
    }

    /** Takes a range of values. */
    void add(double[] values, int from, int to) {
        if (rows + to - from >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * (rows + to - from));
            faded = Arrays.copyOf(faded, sums.length);
        }
        // A baseline is read many times over, and this loop runs on locals twice as fast.
        double next = forecast;
        double squares = yy;
        double products = yc;
        double constants = cc;
        double sum = sums[rows];
        int row = rows;
        for (int at = from; at < to; at++) {
            int phase = Math.min(row, NoiseFilter.SETTLED);
            double y = (values[at] - next) * noise.weights[phase];
            double c = noise.constants[phase];
            next = noise.fades[phase] * next + noise.gains[phase] * values[at];
            squares += y * y;
            products += y * c;
            constants += c * c;
            sum += y;
            sums[++row] = sum;
        }
        forecast = next;
        yy = squares;
        yc = products;
        cc = constants;
        rows = row;
        residual = squares - products * products / constants;
        meanVariance = noise.meanVariance(row);
        vagueness = 1 + noise.logInformation / row;
    }

    /** What no step leaves less than. Further rows only add to a residual sum of squares, so the last search tells it. */
    double leastResidual() {
        return searched;
    }

    /** The residual sum of squares about a constant. */
    double residual() {
        return residual;
    }

    /**
     * The most that a step in a direction takes off {@link #residual()}, among the first so many {@link StepAges}. A
     * step gains (yg - cg yc / cc)^2 / (gg - cg^2 / cc), where cg and gg are those of the settled filter. As g fades
     * geometrically to a constant, two running sums give yg at every age.
     */
    double bestStep(int ages, Direction direction) {
        double carried = 0;
        for (int row = rows - 1; row >= settled; row--) {
            carried = sums[row + 1] - sums[row] + noise.fading * carried;
            faded[row] = carried;
        }
        settled = Math.max(0, rows - noise.fadingRows);

        double c = noise.constants[Math.min(rows - 1, NoiseFilter.SETTLED)];
        double level = c * yc / cc;
        double overlap = c * c / cc;
        double total = sums[rows];
        long best = 0;
        for (int i = 0; i < ages; i++) {
            int row = rows - StepAges.days(i);
            double cg = noise.stepSums[i];
            double product = noise.lasting * (total - sums[row]) + (1 - noise.lasting) * faded[row] - level * cg;
            double gain = product * product * StepAges.weight(i) / (noise.stepSquares[i] - overlap * cg * cg);
            gains[i] = direction.admits(product) ? gain : 0;
            // Positive doubles are ordered as their bits are, whose maximum needs no branch.
            best = Math.max(best, Double.doubleToRawLongBits(gains[i]));
        }
        searched = residual() - Double.longBitsToDouble(best);
        return Double.longBitsToDouble(best);
    }

    /** The rows after the step that gave a gain in the last {@link #bestStep}. */
    int days(double gain) {
        int i = 0;
        while (i + 1 < gains.length && gains[i] != gain) {
            i++;
        }
        return StepAges.days(i);
    }

    /** Whether that gain comes from the last row or two, which may only be wild days. */
    boolean isTooYoung(double gain) {
        return gains[0] == gain || gains[1] == gain;
    }

    /** The factor on a step's {@link #misfit} that adds {@link NoiseFilter#logInformation} to its deviance. */
    double vagueness() {
        return vagueness;
    }

    /**
     * exp(D / n), up to a factor, for the Gaussian deviance D = n ln RSS + sum of ln F. The RSS includes what rounding
     * errors of the given variance would add.
     */
    double misfit(double squares, double rounding) {
        double all = squares + rows * rounding * noise.whiteCost;
        return (all > LEAST ? all : LEAST) * meanVariance;
    }
}
