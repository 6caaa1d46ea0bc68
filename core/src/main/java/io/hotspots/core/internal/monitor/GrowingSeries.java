package io.hotspots.core.internal.monitor;

import io.hotspots.api.Series;
import java.util.Arrays;

/** A series that grows at its end, with a partner's value beside each of its own. */
final class GrowingSeries {
    private int[] days = new int[64];
    private double[] values = new double[64];
    private double[] partners = new double[64];
    private int size;

    /** Values without a partner, on the days 0, 1, 2 and so on. */
    static GrowingSeries of(double[] values) {
        GrowingSeries series = new GrowingSeries();
        for (double value : values) {
            series.add(value, Double.NaN);
        }
        return series;
    }

    /** Adds a row whose day does not matter. */
    void add(double value, double partner) {
        add(size == 0 ? 0 : days[size - 1] + 1, value, partner);
    }

    void add(int day, double value, double partner) {
        if (size == days.length) {
            days = Arrays.copyOf(days, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            partners = Arrays.copyOf(partners, 2 * size);
        }
        days[size] = day;
        partners[size] = partner;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    int day(int row) {
        return days[row];
    }

    /** A copy of the values from one row up to another. */
    double[] values(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    /** The same of the partner's values. */
    double[] partners(int from, int to) {
        return Arrays.copyOfRange(partners, from, to);
    }

    /** A copy of a range of rows. */
    GrowingSeries slice(int from, int to) {
        GrowingSeries copy = new GrowingSeries();
        copy.size = to - from;
        copy.days = Arrays.copyOfRange(days, from, to + 1);
        copy.values = Arrays.copyOfRange(values, from, to + 1);
        copy.partners = Arrays.copyOfRange(partners, from, to + 1);
        return copy;
    }

    /** A copy with other values in its last rows. */
    GrowingSeries withLast(double[] last) {
        GrowingSeries copy = slice(0, size);
        System.arraycopy(last, 0, copy.values, size - last.length, last.length);
        return copy;
    }

    /** The mean of a range of values. */
    double mean(int from, int to) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += values[row];
        }
        return sum / (to - from);
    }

    /** Their mean squared distance from it. */
    double variance(int from, int to) {
        double mean = mean(from, to);
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += (values[row] - mean) * (values[row] - mean);
        }
        return sum / (to - from);
    }

    /** A copy of at most so many of the last rows. */
    Series last(int rows, String name) {
        int from = Math.max(0, size - rows);
        return Series.of(name, Arrays.copyOfRange(days, from, size), values(from, size));
    }

    /** A copy of the rows from a day on. */
    GrowingSeries from(int day) {
        int row = Arrays.binarySearch(days, 0, size, day);
        return slice(row >= 0 ? row : -1 - row, size);
    }
}
