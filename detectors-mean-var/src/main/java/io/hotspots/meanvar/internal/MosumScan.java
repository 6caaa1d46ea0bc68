package io.hotspots.meanvar.internal;

import io.hotspots.api.Detector;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;

/** Lays data out in lanes for a {@link Sweep}: the replicates of a bootstrap, or stretches of one long series. */
final class MosumScan implements Detector.Scan {
    private static final int MOST_LANES = 256;

    /** Bounds lanes times window, and so the memory of a sweep. */
    private static final int MOST_CELLS = 1 << 17;

    private final Layout layout;

    MosumScan(Layout layout) {
        this.layout = layout;
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(layout.inputs);
    }

    @Override
    public int components() {
        return layout.components.size();
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public double[] curve(List<Series> columns, int window) {
        double[] curve = new double[columns.get(0).size()];
        scanEdges(columns, window, curve);
        scanInterior(columns, window, curve);
        return curve;
    }

    @Override
    public void curves(Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        new Sweep(layout, window, replicates.count(), replicates::read)
                .scan(replicates.original().get(0).size(), from + 1, to, sink);
    }

    /** The right edge mirrors the left, so the second lane holds the series backwards. */
    private void scanEdges(List<Series> columns, int window, double[] curve) {
        int last = curve.length - 1;
        RowRing.Source bothEnds = (row, into) -> {
            for (int c = 0; c < into.length; c++) {
                into[c][0] = columns.get(c).value(row);
                into[c][1] = columns.get(c).value(last - row);
            }
        };
        new Sweep(layout, window, 2, bothEnds).edge(0, 1, 1, window - 1, (row, statistics) -> {
            curve[row] = statistics[0];
            curve[last - row - 1] = statistics[1];
        });
    }

    /** Each lane scans one stretch of positions. The last lane is moved back to end where the series does. */
    private void scanInterior(List<Series> columns, int window, double[] curve) {
        int positions = curve.length - 2 * window + 1;
        int most = Math.max(1, Math.min(MOST_LANES, MOST_CELLS / window));
        // An odd length keeps the lanes from competing for the same cache lines.
        int stretch = Math.min(positions, Math.max(window, ceilDiv(positions, most)) | 1);
        int[] starts = new int[ceilDiv(positions, stretch)];
        Arrays.setAll(starts, lane -> Math.min(lane * stretch, positions - stretch));
        RowRing.Source stretches = (row, into) -> {
            for (int c = 0; c < into.length; c++) {
                Series column = columns.get(c);
                double[] values = into[c];
                for (int lane = 0; lane < starts.length; lane++) {
                    values[lane] = column.value(starts[lane] + row);
                }
            }
        };
        new Sweep(layout, window, starts.length, stretches)
                .interior(window, window + stretch - 1, (row, statistics) -> {
                    for (int lane = 0; lane < starts.length; lane++) {
                        curve[starts[lane] + row] = statistics[lane];
                    }
                });
    }

    private static int ceilDiv(int a, int b) {
        return (a + b - 1) / b;
    }
}
