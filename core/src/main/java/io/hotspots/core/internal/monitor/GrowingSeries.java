package io.hotspots.core.internal.monitor;

import io.hotspots.api.Series;
import java.util.Arrays;

/** A series that grows at its end. */
public final class GrowingSeries {
    private int[] days = new int[64];
    private double[] values = new double[64];
    private int size;

    public void add(int day, double value) {
        if (size == days.length) {
            days = Arrays.copyOf(days, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        days[size] = day;
        values[size++] = value;
    }

    public int size() {
        return size;
    }

    /** A copy of the values from one row up to another. */
    public double[] between(int from, int to) {
        return Arrays.copyOfRange(values, from, to);
    }

    /** A copy of at most so many of the last rows. */
    public Series last(int rows, String name) {
        int from = Math.max(0, size - rows);
        return Series.of(name, Arrays.copyOfRange(days, from, size), Arrays.copyOfRange(values, from, size));
    }

    public void keepLast(int rows) {
        System.arraycopy(days, size - rows, days, 0, rows);
        System.arraycopy(values, size - rows, values, 0, rows);
        size = rows;
    }
}
