package io.hotspots.meanvar.internal.kernel;

import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;

/**
 * The interior of the scan of one series. It cuts the same blocks as {@link ReplicateSweep}, but its lanes are consecutive
 * windows, so it works in the processor's cache whatever the window and the length.
 */
public final class SeriesSweep {
    private final TermLayout layout;
    private final int window;
    private final int lanes;
    private final TermSums moments;
    private final Mahalanobis mahalanobis;
    private final double[][] rows;
    private final double[][] suffixes;
    private final double[][] prefixes;
    private final double[][] centre;
    private final double[][] leftCentre;
    private final double[][] centreShift;
    private final WindowSummary left;
    private final WindowSummary right;

    /** Each pass covers as many whole blocks as fit the lanes, or as the series has. */
    public SeriesSweep(TermLayout layout, int window, int n) {
        this.layout = layout;
        this.window = window;
        lanes = window * Math.max(1, Math.min(LaneStock.WIDTH, n) / window);
        LaneStock stock = new LaneStock(lanes, 1);
        moments = new TermSums(layout, stock, lanes);
        mahalanobis = new Mahalanobis(layout, stock, lanes, window);
        int columns = layout.inputs.size();
        rows = stock.take(columns);
        centre = stock.take(columns);
        leftCentre = stock.take(columns);
        centreShift = stock.take(columns);
        suffixes = stock.take(layout.sumCount());
        prefixes = stock.take(layout.sumCount());
        left = new WindowSummary(layout, stock);
        right = new WindowSummary(layout, stock);
    }

    /** Writes D for the rows that have G rows on both sides. */
    public void scan(List<Series> columns, double[] curve) {
        int lastStart = curve.length - window;
        for (int base = 0; base <= lastStart; base += lanes) {
            summarise(columns, base);
            // The window on the left of lane i was lane i - G, of this pass or the last. The first block has none.
            if (base == 0) {
                moveLeft(0, 0, window);
            }
            moveLeft(0, window, lanes - window);
            for (int c = 0; c < centre.length; c++) {
                Lanes.subtract(centre[c], leftCentre[c], centreShift[c], lanes);
            }
            double[] statistics = mahalanobis.between(left, right, centreShift);
            int first = base == 0 ? window : 0;
            System.arraycopy(statistics, first, curve, base + first - 1, Math.min(lanes, lastStart - base + 1) - first);
            moveLeft(lanes - window, 0, window);
        }
    }

    /** Summarises the windows that start at the rows base, base + 1 and so on. */
    private void summarise(List<Series> columns, int base) {
        read(columns, base);
        for (int c = 0; c < rows.length; c++) {
            for (int block = 0; block < lanes; block += window) {
                Arrays.fill(centre[c], block, block + window, rows[c][block + window - 1]);
            }
        }
        moments.load(rows, centre);
        moments.accumulate(moments.none, suffixes);
        read(columns, base + window - 1);
        moments.load(rows, centre);
        moments.accumulate(moments.none, prefixes);
        for (int q = 0; q < layout.sumCount(); q++) {
            cumulate(suffixes[q], prefixes[q]);
        }
        moments.summarise(suffixes, prefixes, window, right);
    }

    /** Sums outward from each seam. Lane 0 of a block is the window that ends at the seam, so it has no prefix. */
    private void cumulate(double[] suffix, double[] prefix) {
        for (int block = 0; block < lanes; block += window) {
            int last = block + window - 1;
            double before = suffix[last];
            double after = 0;
            prefix[block] = 0;
            for (int j = 1; j < window; j++) {
                before += suffix[last - j];
                suffix[last - j] = before;
                after += prefix[block + j];
                prefix[block + j] = after;
            }
        }
    }

    /** Past the end, the series starts again: those lanes are not used, but must hold ordinary values. */
    private void read(List<Series> columns, int first) {
        for (int c = 0; c < rows.length; c++) {
            Series column = columns.get(c);
            double[] into = rows[c];
            int real = Math.max(0, Math.min(lanes, column.size() - first));
            for (int i = 0; i < real; i++) {
                into[i] = column.value(first + i);
            }
            for (int i = real; i < lanes; i++) {
                into[i] = column.value(i - real);
            }
        }
    }

    private void moveLeft(int from, int to, int count) {
        copy(right.value, from, left.value, to, count);
        copy(right.covariance, from, left.covariance, to, count);
        copy(right.magnitude, from, left.magnitude, to, count);
        copy(centre, from, leftCentre, to, count);
    }

    private static void copy(double[][] source, int from, double[][] target, int to, int count) {
        for (int a = 0; a < source.length; a++) {
            System.arraycopy(source[a], from, target[a], to, count);
        }
    }
}
