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

    /** The last bits of a gain, which give way to the index of its age. */
    private static final long INDEX = Integer.highestOneBit(StepAges.COUNT) * 2L - 1;

    /** The rows of most charts. */
    private static final int ROOM = 128;

    private final NoiseFilter noise;

    /** A step with the product p gains p (even p + odd |p|), which is p^2 if it goes the way that counts, and else 0. */
    private final double even;

    private final double odd;

    /** The sum of the filter's errors y before each row. */
    private double[] sums = new double[ROOM];

    /**
     * For each row, yg of a step there, less its lasting part times the sum of all y. As the rest of g fades, this is final
     * in the first {@link #settled} rows.
     */
    private double[] products = new double[ROOM];

    private int settled;

    private int rows;
    private double forecast;
    private double yy;
    private double yc;

    /** The residual sums of squares about a constant, and about the best step at the last search. */
    private double residual;

    private double searched;

    /** What rounding errors would add to either, and a little more. */
    private double rounded;

    private double leastMisfit;

    StepRegression(NoiseFilter noise, Direction direction) {
        this.noise = noise;
        even = direction == Direction.BOTH ? 1 : 0.5;
        odd = direction == Direction.DOWN ? even - 1 : 1 - even;
    }

    /** Forgets all but these values. A baseline is read many times over, so this loop runs on locals. */
    void start(double[] values) {
        if (values.length >= sums.length) {
            grow(values.length);
        }
        double next = 0;
        double squares = 0;
        double crossed = 0;
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            int phase = Math.min(row, NoiseFilter.SETTLED);
            double y = (values[row] - next) * noise.weights[phase];
            next = noise.fades[phase] * next + noise.gains[phase] * values[row];
            squares += y * y;
            crossed += y * noise.constants[phase];
            sum += y;
            sums[row + 1] = sum;
        }
        rows = values.length;
        forecast = next;
        yy = squares;
        yc = crossed;
        settled = 0;
        searched = 0;
    }

    /**
     * Takes a value, which is rounded with an error of the given variance, and gives the misfit of a constant. A misfit is
     * exp(D / n), up to a factor, for the Gaussian deviance D = n ln RSS + sum of ln F.
     */
    double add(double value, double rounding) {
        if (rows + 1 == sums.length) {
            grow(rows + 1);
        }
        int phase = Math.min(rows, NoiseFilter.SETTLED);
        double y = (value - forecast) * noise.weights[phase];
        forecast = noise.fades[phase] * forecast + noise.gains[phase] * value;
        yy += y * y;
        yc += y * noise.constants[phase];
        sums[rows + 1] = sums[rows] + y;
        rows++;
        NoiseFilter.Design design = noise.design(rows);
        residual = Math.max(0, yy - yc * yc * design.inverse());
        rounded = rows * rounding * noise.whiteCost + LEAST;
        leastMisfit = (searched + rounded) * design.stepFactor();
        return (residual + rounded) * design.meanVariance();
    }

    /**
     * The misfit of the best step just after a {@link #search}, and else what no step's is below: further rows only add
     * to a residual sum of squares.
     */
    double leastMisfit() {
        return leastMisfit;
    }

    /**
     * Finds the best step, and gives the rows after it. A step takes (yg - cg yc / cc)^2 / (gg - cg^2 / cc) off the
     * residual sum of squares, where cg and gg are those of the settled filter. As g fades geometrically to a constant,
     * two running sums give yg at every age.
     */
    int search() {
        double carried = 0;
        for (int row = rows - 1, first = Math.max(settled, rows - StepAges.OLDEST); row >= first; row--) {
            carried = sums[row + 1] - sums[row] + noise.fading * carried;
            products[row] = (1 - noise.lasting) * carried - noise.lasting * sums[row];
        }
        settled = Math.max(0, rows - noise.fadingRows);
        NoiseFilter.Design design = noise.design(rows);
        double[] scales = design.scales();
        double level = noise.constants[Math.min(rows - 1, NoiseFilter.SETTLED)] * yc * design.inverse();
        double lasting = noise.lasting * sums[rows];
        long best = 0;
        for (int i = 0; i < scales.length; i++) {
            double product = products[rows - StepAges.DAYS[i]] + lasting - level * noise.stepSums[i];
            double gain = product * (even * product + odd * Math.abs(product)) * scales[i];
            // Positive doubles are ordered as their bits are, whose maximum needs no branch. Of equal ones the first
            // wins.
            long lead = ((Double.doubleToRawLongBits(Math.abs(gain)) | INDEX) - i) - best;
            best += lead & ~(lead >> 63);
        }
        searched = Math.max(0, residual - Double.longBitsToDouble(best & ~INDEX));
        leastMisfit = (searched + rounded) * design.stepFactor();
        return StepAges.DAYS[(int) (~best & INDEX)];
    }

    private void grow(int needed) {
        sums = Arrays.copyOf(sums, 2 * needed);
        products = Arrays.copyOf(products, sums.length);
    }
}
