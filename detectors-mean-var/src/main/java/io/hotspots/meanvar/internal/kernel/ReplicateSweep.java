package io.hotspots.meanvar.internal.kernel;

import io.hotspots.api.Detector;
import java.util.Arrays;

/**
 * The MOSUM scan of many series side by side, in O(n) whatever the window.
 *
 * <p>The rows are cut into blocks of G. A window is then the end of one block and the start of the next. Both parts are
 * summed outward from the seam between them, centred on the row before the seam. Nothing is subtracted from a running
 * sum, so a level shift of any size costs no digits once it has left the window.
 *
 * <p>Here k counts the rows before a position, as in the paper, so its statistic belongs to row k - 1.
 */
public final class ReplicateSweep {
    /** A statistic of two windows, whose centres differ by the given amounts in each input column. */
    @FunctionalInterface
    public interface Contrast {
        double[] between(WindowSummary left, WindowSummary right, double[][] centreShift);
    }

    private final TermLayout layout;
    private final int window;
    private final int lanes;
    private final LaneStock stock;
    private final RowRing rows;
    private final TermSums moments;
    private final Mahalanobis mahalanobis;
    private final double[][] running;

    public ReplicateSweep(TermLayout layout, int window, int lanes, RowRing.Source source) {
        this.layout = layout;
        this.window = window;
        this.lanes = lanes;
        stock = new LaneStock(lanes, window);
        moments = new TermSums(layout, stock, lanes);
        mahalanobis = new Mahalanobis(layout, stock, lanes, window);
        running = stock.take(layout.sumCount());
        rows = new RowRing(source, stock, layout.inputs.size(), window);
    }

    /** Scans positions that have G rows on both sides. Each window serves first on the right, then on the left. */
    public void interior(int first, int last, Detector.Sink sink) {
        interior(first, last, mahalanobis::between, sink);
    }

    /** The same with another statistic. */
    public void interior(int first, int last, Contrast contrast, Detector.Sink sink) {
        int g = window;
        WindowSummary[] waiting = new WindowSummary[Math.min(g, last - first + 1)];
        double[][][] suffixes = stock.take(waiting.length, layout.sumCount());
        Arrays.setAll(waiting, j -> new WindowSummary(layout, stock));
        WindowSummary current = new WindowSummary(layout, stock);
        double[][] centre = stock.take(layout.inputs.size());
        double[][] centreShift = stock.take(layout.inputs.size());

        for (int seam = first; seam <= last + g; seam += g) {
            double[][] seamRow = rows.get(seam - 1);
            for (int c = 0; c < centre.length; c++) {
                Lanes.subtract(seamRow[c], centre[c], centreShift[c], lanes);
                System.arraycopy(seamRow[c], 0, centre[c], 0, lanes);
            }
            int count = Math.min(waiting.length, last + g - seam + 1);
            double[][] suffix = moments.none;
            for (int j = g - 1; j >= 0; j--) {
                moments.load(rows.get(seam - g + j), centre);
                // Sums that no window needs are not kept.
                double[][] longer = suffixes[Math.min(j, count - 1)];
                moments.accumulate(suffix, longer);
                suffix = longer;
            }
            double[][] prefix = moments.none;
            for (int j = 0; j < count; j++) {
                if (j > 0) {
                    moments.load(rows.get(seam + j - 1), centre);
                    moments.accumulate(prefix, running);
                    prefix = running;
                }
                moments.summarise(suffixes[j], prefix, g, current);
                WindowSummary left = waiting[j];
                if (seam > first) {
                    sink.accept(seam + j - g - 1, contrast.between(left, current, centreShift));
                }
                waiting[j] = current;
                current = left;
            }
        }
    }

    public void edge(EdgeRows edge, Detector.Sink sink) {
        int span = 2 * window;
        double[][] centre = rows.get(edge.endRow());
        for (int j = 0; j < span; j++) {
            moments.load(rows.get(edge.row(j + 1)), centre);
            moments.accumulate(j == 0 ? moments.none : running, running);
        }
        WindowSummary whole = new WindowSummary(layout, stock);
        moments.summarise(running, moments.none, span, whole);
        mahalanobis.factor(whole, whole);

        if (edge.nearest() == 0) {
            sink.accept(edge.endRow(), moments.zero);
        }
        double[][] centredSums = stock.take(layout.termCount);
        for (int j = 1; j <= edge.farthest(); j++) {
            moments.load(rows.get(edge.row(j)), centre);
            for (int a = 0; a < centredSums.length; a++) {
                Lanes.addDifference(
                        j == 1 ? moments.zero : centredSums[a],
                        moments.terms[a],
                        moments.means[a],
                        centredSums[a],
                        lanes);
            }
            if (j >= edge.nearest()) {
                sumScores(centredSums, EdgeRows.weight(j, window));
                sink.accept(edge.position(j), mahalanobis.solve(whole, whole));
            }
        }
    }

    private void sumScores(double[][] centredSums, double factor) {
        for (int f = 0; f < layout.termsOf.length; f++) {
            double[] sum = moments.zero;
            for (int a = 0; a < layout.termsOf[f].length; a++) {
                Lanes.addProduct(
                        sum,
                        factor,
                        moments.gradients[f][a],
                        centredSums[layout.termsOf[f][a]],
                        mahalanobis.difference[f],
                        lanes);
                sum = mahalanobis.difference[f];
            }
        }
    }
}
