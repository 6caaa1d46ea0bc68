package io.hotspots.meanvar.internal.mosum;

import io.hotspots.api.Detector;
import io.hotspots.api.Input;
import io.hotspots.api.Series;
import io.hotspots.meanvar.internal.kernel.EdgeRows;
import io.hotspots.meanvar.internal.kernel.ReplicateSweep;
import io.hotspots.meanvar.internal.kernel.RowRing;
import io.hotspots.meanvar.internal.kernel.SeriesSweep;
import io.hotspots.meanvar.internal.kernel.TermLayout;
import io.hotspots.meanvar.internal.pair.PairSweep;
import java.util.List;

/**
 * The moving-sum scan. {@link SeriesSweep} scans one series, and {@link ReplicateSweep} many bootstrap replicates side by side.
 * Where the features are two means or variances, {@link PairSweep} takes the replicates for as long as it can.
 */
final class MosumScan implements Detector.Scan {
    private final TermLayout layout;

    MosumScan(TermLayout layout) {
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
    public boolean readsDays() {
        return false;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public boolean tracksFeaturesOnly() {
        return true;
    }

    @Override
    public double[] curve(List<Series> columns, int window) {
        double[] curve = new double[columns.get(0).size()];
        scanEdges(columns, window, curve);
        new SeriesSweep(layout, window, curve.length).scan(columns, curve);
        return curve;
    }

    @Override
    public void curves(Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        int n = replicates.original().get(0).size();
        int first = Math.max(from + 1, window);
        int last = Math.min(to, n - window);
        if (first <= last && PairSweep.serves(layout)) {
            first = PairSweep.interior(layout, window, replicates, first, last, sink);
        }
        if (first <= last) {
            new ReplicateSweep(layout, window, replicates.count(), replicates::read).interior(first, last, sink);
        }
        if (from + 1 < window) {
            scanEdge(replicates, window, new EdgeRows(0, 1, from + 1, Math.min(to, window - 1)), sink);
        }
        if (to > n - window) {
            scanEdge(replicates, window, new EdgeRows(n - 1, -1, n - to, Math.min(n - from - 1, window - 1)), sink);
        }
    }

    private void scanEdge(Detector.Replicates replicates, int window, EdgeRows edge, Detector.Sink sink) {
        if (!(PairSweep.serves(layout) && PairSweep.edge(layout, window, replicates, edge, sink))) {
            new ReplicateSweep(layout, window, replicates.count(), replicates::read).edge(edge, sink);
        }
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
        new ReplicateSweep(layout, window, 2, bothEnds).edge(new EdgeRows(0, 1, 1, window - 1), (row, statistics) -> {
            curve[row] = statistics[0];
            curve[last - row - 1] = statistics[1];
        });
    }
}
