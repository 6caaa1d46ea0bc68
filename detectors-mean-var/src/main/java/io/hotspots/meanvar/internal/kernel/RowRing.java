package io.hotspots.meanvar.internal.kernel;

import java.util.Arrays;

/** The last 2G rows that a sweep has read, so that none is fetched twice in a row. */
public final class RowRing {
    /** Fills in one row, by column and then by lane. */
    @FunctionalInterface
    public interface Source {
        void read(int row, double[][] into);
    }

    private final Source source;
    private final double[][][] rows;
    private final int[] held;

    RowRing(Source source, LaneStock stock, int columns, int window) {
        this.source = source;
        rows = stock.take(2 * window, columns);
        held = new int[rows.length];
        Arrays.fill(held, -1);
    }

    /** The row's values, valid until a row 2G away is asked for. */
    double[][] get(int row) {
        int slot = row % rows.length;
        if (held[slot] != row) {
            source.read(row, rows[slot]);
            held[slot] = row;
        }
        return rows[slot];
    }
}
