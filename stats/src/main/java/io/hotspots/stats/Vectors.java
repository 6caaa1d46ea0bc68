package io.hotspots.stats;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.function.IntToDoubleFunction;

/** Sums and products over rows. A stream costs ten times as much, and these run for every change of every person. */
public final class Vectors {
    private Vectors() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** The sum of a(t) b(t). */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** The same over some rows of each, from the given first rows. */
    public static double dot(double[] a, int firstOfA, double[] b, int firstOfB, int rows) {
        // Four sums grow side by side, since each addition to one sum must wait for the last.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int t = 0;
        for (; t + 3 < rows; t += 4) {
            first += a[firstOfA + t] * b[firstOfB + t];
            second += a[firstOfA + t + 1] * b[firstOfB + t + 1];
            third += a[firstOfA + t + 2] * b[firstOfB + t + 2];
            fourth += a[firstOfA + t + 3] * b[firstOfB + t + 3];
        }
        for (; t < rows; t++) {
            first += a[firstOfA + t] * b[firstOfB + t];
        }
        return (first + second) + (third + fourth);
    }

    /** Adds a multiple of some values to as many others. */
    public static void add(double[] target, double factor, double[] values) {
        for (int t = 0; t < target.length; t++) {
            target[t] += factor * values[t];
        }
    }

    /** The largest absolute value of a series. */
    public static double largestSize(Series series) {
        double largest = 0;
        for (int row = 0; row < series.size(); row++) {
            double size = Math.abs(series.value(row));
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    public static double[] squares(double[] values) {
        return of(values.length, t -> values[t] * values[t]);
    }

    /** Overwrites a pattern with as many ascending values, so that they take its ranks, and returns it. */
    public static double[] arrange(double[] ascending, double[] pattern) {
        int[] order = Ranks.order(pattern);
        for (int i = 0; i < order.length; i++) {
            pattern[order[i]] = ascending[i];
        }
        return pattern;
    }

    /** A value for each row. */
    public static double[] of(int rows, IntToDoubleFunction value) {
        double[] values = new double[rows];
        for (int t = 0; t < rows; t++) {
            values[t] = value.applyAsDouble(t);
        }
        return values;
    }
}
