package io.hotspots.core.internal.search;

import io.hotspots.stats.Regimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A candidate change.
 *
 * @param row the last row of the old regime, from 0
 * @param statistic D there
 * @param window the window that found it
 */
record Peak(int row, double statistic, int window) {
    /** The rows above the threshold with the largest D within floor(eta G) rows either side. The earliest wins a tie. */
    static List<Peak> pick(double[] curve, double threshold, double eta, int window) {
        int reach = (int) Math.floor(eta * window + 1e-9);
        List<Peak> peaks = new ArrayList<>();
        for (int row = 0; row < curve.length - 1; row++) {
            boolean highest = curve[row] > threshold;
            for (int step = 1; highest && step <= reach; step++) {
                highest = (row < step || curve[row - step] < curve[row])
                        && (row + step >= curve.length || curve[row + step] <= curve[row]);
            }
            if (highest) {
                peaks.add(new Peak(row, curve[row], window));
            }
        }
        return peaks;
    }

    /** Smallest window first and strongest first, keeps each peak unless a kept one lies closer than 2G/3. */
    static List<Peak> merge(List<Peak> peaks) {
        NavigableMap<Integer, Peak> kept = new TreeMap<>();
        peaks.stream()
                .sorted(Comparator.comparingInt(Peak::window).thenComparingDouble(peak -> -peak.statistic))
                .forEachOrdered(peak -> {
                    int tooClose = (2 * peak.window - 1) / 3;
                    if (kept.subMap(peak.row - tooClose, true, peak.row + tooClose, true)
                            .isEmpty()) {
                        kept.put(peak.row, peak);
                    }
                });
        return List.copyOf(kept.values());
    }

    /** The earliest row of from..to-1 with the largest value. */
    static int highest(double[] curve, int from, int to) {
        int best = from;
        for (int row = from + 1; row < to; row++) {
            best = curve[row] > curve[best] ? row : best;
        }
        return best;
    }

    static Regimes regimes(List<Peak> peaks, int rows) {
        return new Regimes(peaks.stream().mapToInt(Peak::row).toArray(), rows);
    }
}
