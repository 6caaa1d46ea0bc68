package io.hotspots.core.internal.inference;

import java.util.Arrays;

/** Holm's step-down adjustment. */
public final class Holm {
    private Holm() {}

    /** The largest min(1, (m - i) p(i)) over the ascending p(0), p(1), ... of a family of m, up to one of them. */
    public static double adjust(double p, double[] family) {
        double[] sorted = family.clone();
        Arrays.sort(sorted);
        double adjusted = 0;
        for (int i = 0; i < sorted.length && sorted[i] <= p; i++) {
            adjusted = Math.max(adjusted, (sorted.length - i) * sorted[i]);
        }
        return Math.min(1, adjusted);
    }
}
