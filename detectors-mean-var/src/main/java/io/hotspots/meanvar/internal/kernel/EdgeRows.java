package io.hotspots.meanvar.internal.kernel;

/**
 * The positions that have j = nearest..farthest rows, fewer than G, between them and one end of a series. A feature's
 * difference there is 2/sqrt(j(2G-j)) times the sum of those rows' scores among the outermost 2G rows. Its sign does not
 * affect D.
 *
 * @param endRow the first or the last row of the series
 * @param inward 1 from the first row, and -1 from the last
 */
public record EdgeRows(int endRow, int inward, int nearest, int farthest) {
    /** The j-th row from the end, counted from 1. */
    public int row(int j) {
        return endRow + inward * (j - 1);
    }

    /** The row that holds the statistic of the position with j rows outside it. */
    public int position(int j) {
        return inward > 0 ? row(j) : row(j) - 1;
    }

    public static double weight(int j, int window) {
        return 2 / Math.sqrt((double) j * (2 * window - j));
    }
}
