package io.hotspots.meanvar.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A thread's stock of lane arrays, so that scans allocate next to nothing and stay in the processor's cache. */
public final class LaneStock {
    /** The most lanes that the stock serves. */
    static final int WIDTH = 256;

    /**
     * With its header of 16 bytes, an array this long fills an odd number of cache lines. Arrays that are made together
     * then start alike within a line, so that a vectorised loop can align them all, and do not compete for cache sets.
     */
    private static final int PADDED = WIDTH + 6;

    private static final int SLAB = 64;
    private static final int MOST_KEPT = 16_384;
    private static final ThreadLocal<List<double[]>> STOCK = ThreadLocal.withInitial(ArrayList::new);

    private final List<double[]> kept;
    private final int width;
    private int used;

    /** Reclaims every array that an earlier stock of this thread gave out. The arrays hold stale values. */
    public LaneStock(int lanes, int window) {
        boolean shared = lanes <= WIDTH && window <= WIDTH * 2;
        kept = shared ? STOCK.get() : new ArrayList<>();
        width = shared ? PADDED : lanes;
    }

    public double[] take() {
        if (used == MOST_KEPT) {
            return new double[width];
        }
        if (used == kept.size()) {
            Collections.addAll(kept, new double[width == PADDED ? SLAB : 1][width]);
        }
        return kept.get(used++);
    }

    public double[][] take(int count) {
        double[][] arrays = new double[count][];
        for (int i = 0; i < count; i++) {
            arrays[i] = take();
        }
        return arrays;
    }

    public double[][][] take(int rows, int count) {
        double[][][] arrays = new double[rows][][];
        for (int i = 0; i < rows; i++) {
            arrays[i] = take(count);
        }
        return arrays;
    }

    public double[] zeros() {
        double[] zeros = take();
        Arrays.fill(zeros, 0);
        return zeros;
    }
}
