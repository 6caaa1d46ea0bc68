package io.hotspots.core.internal.search;

import io.hotspots.core.internal.plugin.BoundDetector;
import java.util.Arrays;

/** Where the bootstrap replicates put one change: the row of the largest D within a search range. */
final class Relocation {
    final int row;
    final int from;
    final int to;

    private final int[] counts;
    private double[] best = {};
    private double[] bestRow = {};
    private int total;

    /** Searches the rows from..to-1 for the change at a row. */
    Relocation(int row, int from, int to) {
        this.row = row;
        this.from = from;
        this.to = to;
        counts = new int[to - from];
    }

    void begin(int replicates) {
        if (best.length != replicates) {
            best = new double[replicates];
            bestRow = new double[replicates];
        }
        Arrays.fill(best, -1);
    }

    /** Has no branch, which would be mispredicted often and would keep the loops from being vectorised. */
    void offer(int at, double[] statistics) {
        double[] highest = best;
        double[] where = bestRow;
        double here = at;
        for (int b = 0; b < highest.length; b++) {
            double rise = statistics[b] - highest[b];
            double gain = rise + Math.abs(rise);
            // The fraction is exactly 1 for a gain, and 0 otherwise.
            where[b] += gain / (gain + 1e-300) * (here - where[b]);
        }
        for (int b = 0; b < highest.length; b++) {
            highest[b] = Math.max(highest[b], statistics[b]);
        }
    }

    void end(BoundDetector detector) {
        for (int b = 0; b < best.length; b++) {
            detector.requireStatistic(best[b]);
            counts[(int) Math.round(bestRow[b]) - from]++;
        }
        total += best.length;
    }

    /** The paper's radius: the order statistic of the distances at ceil((1 - alpha) B). */
    int radius(double alpha) {
        int needed = (int) Math.ceil((1 - alpha) * total - 1e-9);
        int radius = 0;
        for (int held = count(row); held < needed; ) {
            radius++;
            held += count(row - radius) + count(row + radius);
        }
        return radius;
    }

    private int count(int at) {
        return at < from || at >= to ? 0 : counts[at - from];
    }
}
