package io.hotspots.core.internal.signal;

import io.hotspots.api.Ranks;
import io.hotspots.api.internal.Vectors;
import java.util.List;

/** The scales on which a series' own values, and its surrogates, are searched for signals that ranks would flatten. */
final class ValueScales {
    /** The share of the values at either end that are held back where they stand alone. */
    private static final double TAIL = 0.1;

    /** What is added to a value, as a share of the median, before its logarithm is taken. */
    private static final double ZERO = 0.05;

    private final double low;
    private final double median;
    private final double high;
    private final boolean nearZero;

    ValueScales(double[] values) {
        int[] order = Ranks.order(values);
        int n = values.length;
        low = values[order[(int) (TAIL * n)]];
        median = values[order[n / 2]];
        high = values[order[n - 1 - (int) (TAIL * n)]];
        nearZero = values[order[0]] > -0.8 * ZERO * median && values[order[0]] < median / 4;
    }

    /**
     * The same values in some order, on each scale. A measure that comes near a true zero has the logarithm too, on which
     * a collapse stands out as a surge does on the plain scale. One day near zero would swamp the logarithms, so there a
     * value in a tail goes no farther than its neighbours.
     */
    List<double[]> of(double[] values) {
        int n = values.length;
        double[] plain = Vectors.of(n, t -> values[t] - median);
        if (!nearZero) {
            return List.of(plain);
        }
        return List.of(plain, Vectors.of(n, t -> {
            double before = values[t == 0 ? 1 : t - 1];
            double after = values[t == n - 1 ? n - 2 : t + 1];
            double least = Math.min(low, Math.min(before, after));
            double most = Math.max(high, Math.max(before, after));
            return Math.log(Math.max(least, Math.min(most, values[t])) / median + ZERO);
        }));
    }
}
