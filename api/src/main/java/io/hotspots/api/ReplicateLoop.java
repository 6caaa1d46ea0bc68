package io.hotspots.api;

import java.util.ArrayList;
import java.util.List;

/** Runs a scan on bootstrap replicates one at a time. */
final class ReplicateLoop {
    private ReplicateLoop() {}

    static void run(
            Detector.Scan scan, Detector.Replicates replicates, int window, int from, int to, Detector.Sink sink) {
        List<Series> original = replicates.original();
        int n = original.get(0).size();
        int first = scan.isLocal() ? Math.max(0, Math.min(from + 1 - window, n - 2 * window)) : 0;
        int end = scan.isLocal() ? Math.min(n, Math.max(to + window, 2 * window)) : n;
        int count = replicates.count();

        double[][][] rows = new double[end - first][original.size()][count];
        for (int row = first; row < end; row++) {
            replicates.read(row, rows[row - first]);
        }
        double[][] statistics = new double[to - from][count];
        double[] values = new double[rows.length];
        for (int b = 0; b < count; b++) {
            List<Series> columns = new ArrayList<>();
            for (int c = 0; c < original.size(); c++) {
                for (int i = 0; i < rows.length; i++) {
                    values[i] = rows[i][c][b];
                }
                columns.add(original.get(c).slice(first, end).withValues(values));
            }
            double[] curve = scan.curve(columns, window);
            if (curve.length != rows.length) {
                throw new IllegalStateException(
                        "wrong length, " + curve.length + " values for " + rows.length + " rows");
            }
            for (int row = from; row < to; row++) {
                statistics[row - from][b] = curve[row - first];
            }
        }
        for (int row = from; row < to; row++) {
            sink.accept(row, statistics[row - from]);
        }
    }
}
