package io.hotspots.meanvar.internal.pair;

import io.hotspots.api.Detector;
import io.hotspots.meanvar.internal.kernel.EdgeRows;
import io.hotspots.meanvar.internal.kernel.LaneStock;
import io.hotspots.meanvar.internal.kernel.ReplicateSweep;
import io.hotspots.meanvar.internal.kernel.TermLayout;
import io.hotspots.meanvar.internal.pair.PairDistance.Window;

/**
 * A short cut through {@link ReplicateSweep} for two features that are each a mean or a variance, as in
 * Joint-MOSUM and Bi-MOSUM.
 *
 * <p>The windows slide: each row is added to their sums, and later subtracted. That loses digits after a large value,
 * so each lane bounds its own rounding error. The sweep gives up at the first row where a determinant is not far above
 * that bound, which leaves every degenerate window to {@link ReplicateSweep}.
 */
public final class PairSweep {
    private final Detector.Replicates replicates;
    private final int window;
    private final int lanes;
    private final LaneStock stock;
    private final int xColumn;
    private final int yColumn;
    private final int xOrder;
    private final int yOrder;
    private final PowerSums x;
    private final PowerSums y;
    private final CrossSums cross;
    private final double[][] row;
    private final PairDistance distance;

    private PairSweep(TermLayout layout, int window, int span, Detector.Replicates replicates) {
        this.replicates = replicates;
        this.window = window;
        lanes = replicates.count();
        stock = new LaneStock(lanes, window);
        int lower = layout.order(0) <= layout.order(1) ? 0 : 1;
        xColumn = layout.column(lower);
        yColumn = layout.column(1 - lower);
        xOrder = layout.order(lower);
        yOrder = layout.order(1 - lower);
        y = new PowerSums(yOrder, span, lanes, stock);
        x = xColumn == yColumn ? y : new PowerSums(xOrder, span, lanes, stock);
        cross = new CrossSums(x, xOrder, y, yOrder, span, lanes, stock);
        row = stock.take(layout.inputs.size());
        distance = new PairDistance(stock, window);
    }

    public static boolean serves(TermLayout layout) {
        return layout.components.size() == 2
                && layout.order(0) > 0
                && layout.order(1) > 0
                && (layout.order(0) != layout.order(1) || layout.column(0) != layout.column(1));
    }

    /** Scans the positions first..last, which have G rows on both sides. Returns the first that it has not scanned. */
    public static int interior(
            TermLayout layout, int window, Detector.Replicates replicates, int first, int last, Detector.Sink sink) {
        return new PairSweep(layout, window, window, replicates).interior(first, last, sink);
    }

    /** Scans the positions of an edge, as {@link ReplicateSweep#edge} does, or returns false and scans none. */
    public static boolean edge(
            TermLayout layout, int window, Detector.Replicates replicates, EdgeRows edge, Detector.Sink sink) {
        return new PairSweep(layout, window, 2 * window, replicates).edge(edge, sink);
    }

    private boolean edge(EdgeRows edge, Detector.Sink sink) {
        for (int j = 1; j <= 2 * window; j++) {
            slide(edge.row(j));
        }
        Window whole = new Window(stock);
        summarise(whole);
        if (!distance.between(whole, whole, x.noise(xOrder), y.noise(yOrder), lanes)) {
            return false;
        }
        double[] u = stock.zeros();
        double[] v = stock.zeros();
        if (edge.nearest() == 0) {
            sink.accept(edge.endRow(), u);
        }
        for (int j = 1; j <= edge.farthest(); j++) {
            x.addScore(xOrder, j - 1, whole.x, u);
            y.addScore(yOrder, j - 1, whole.y, v);
            if (j >= edge.nearest()) {
                distance.solve(u, v, EdgeRows.weight(j, window), lanes);
                sink.accept(edge.position(j), distance.result);
            }
        }
        return true;
    }

    private int interior(int first, int last, Detector.Sink sink) {
        for (int t = first - window; t < first - 1; t++) {
            slide(t);
        }
        Window[] waiting = new Window[Math.min(window, last - first + 1)];
        for (int j = 0; j < window; j++) {
            slide(first - 1 + j);
            if (j < waiting.length) {
                waiting[j] = new Window(stock);
                summarise(waiting[j]);
            }
        }
        Window right = new Window(stock);
        for (int k = first; k <= last; k++) {
            slide(k + window - 1);
            summarise(right);
            int slot = (k - first) % window;
            Window left = waiting[slot];
            if (!distance.between(left, right, x.noise(xOrder), y.noise(yOrder), lanes)) {
                return k;
            }
            sink.accept(k - 1, distance.result);
            waiting[slot] = right;
            right = left;
        }
        return last + 1;
    }

    private void slide(int t) {
        row[xColumn] = x.next();
        row[yColumn] = y.next();
        replicates.read(t, row);
        y.slide();
        if (x != y) {
            x.slide();
        }
        cross.slide();
    }

    private void summarise(Window out) {
        x.summarise(xOrder, out.x, out.xx);
        y.summarise(yOrder, out.y, out.yy);
        cross.summarise(out.xy);
    }
}
