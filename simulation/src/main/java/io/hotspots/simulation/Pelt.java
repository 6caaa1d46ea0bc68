package io.hotspots.simulation;

import io.hotspots.api.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * PELT (Killick, Fearnhead and Eckley 2012) for changes in a Gaussian mean and variance. It minimises the sum over
 * segments of length times ln variance, plus 3 ln n for each change, with segments of 5 rows or more.
 */
final class Pelt {
    static final int SHORTEST = 5;

    private final double[] sums;
    private final double[] squares;
    private final double floor;

    Pelt(double[] x) {
        sums = new double[x.length + 1];
        squares = new double[x.length + 1];
        for (int t = 0; t < x.length; t++) {
            sums[t + 1] = sums[t] + (x[t] - x[0]);
            squares[t + 1] = squares[t] + (x[t] - x[0]) * (x[t] - x[0]);
        }
        floor = Math.max(Double.MIN_NORMAL, 1e-12 * squares[x.length] / x.length);
    }

    /** Each change as the number of rows before it. */
    List<Integer> changes() {
        int n = sums.length - 1;
        double penalty = 3 * Math.log(n);
        double[] best = new double[n + 1];
        int[] previous = new int[n + 1];
        // A start that is beaten at t can still win until a segment that begins at t is long enough.
        int[] lastUse = new int[n + 1];
        Arrays.fill(lastUse, n);
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int end = SHORTEST; end <= n; end++) {
            int t = end;
            if (t >= 2 * SHORTEST) {
                starts.add(t - SHORTEST);
            }
            starts.removeIf(start -> lastUse[start] < t);
            double[] totals = starts.stream()
                    .mapToDouble(start -> best[start] + cost(start, t))
                    .toArray();
            int winner = Ranks.order(totals)[0];
            best[t] = totals[winner] + penalty;
            previous[t] = starts.get(winner);
            for (int i = 0; i < totals.length; i++) {
                if (totals[i] > best[t]) {
                    lastUse[starts.get(i)] = Math.min(lastUse[starts.get(i)], t + SHORTEST - 1);
                }
            }
        }
        return IntStream.iterate(previous[n], k -> k > 0, k -> previous[k])
                .sorted()
                .boxed()
                .toList();
    }

    private double cost(int from, int to) {
        int length = to - from;
        double mean = (sums[to] - sums[from]) / length;
        return length * Math.log(Math.max(floor, (squares[to] - squares[from]) / length - mean * mean));
    }
}
