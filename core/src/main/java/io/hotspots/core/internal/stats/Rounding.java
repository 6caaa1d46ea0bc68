package io.hotspots.core.internal.stats;

import io.hotspots.api.Ranks;
import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** How coarsely a series is measured. */
public final class Rounding {
    private Rounding() {}

    /** Whether there are no more than two different values, as of yes or no. */
    public static boolean hasAtMostTwoValues(double[] values) {
        return Arrays.stream(values).distinct().limit(3).count() < 3;
    }

    /** Sheppard's h^2/12, where h is the median distance between neighbouring distinct values. */
    public static double variance(double[] values) {
        int[] order = Ranks.order(values);
        double[] gaps = new double[values.length];
        int count = 0;
        for (int i = 1; i < order.length; i++) {
            gaps[count] = values[order[i]] - values[order[i - 1]];
            count += gaps[count] > 0 ? 1 : 0;
        }
        if (count == 0) {
            return 0;
        }
        double median = new KthSelector().select(Arrays.copyOf(gaps, count), null, (count - 1) / 2);
        return median * median / 12;
    }
}
