package io.hotspots.core.internal.search;

import io.hotspots.api.Detector;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;

/**
 * A batch of bootstrap replicates: each row is drawn, whole, from its own segment. A draw is a function of the seed, the
 * row and the replicate, so only the rows that a scan reads are ever drawn, and batching changes nothing.
 */
final class Resamples implements Detector.Replicates {
    private final List<Series> original;
    private final double[][] values;
    private final int[] bounds;
    private final long seed;
    private final int[] drawn;
    private int firstReplicate;
    private int count;

    /** The bounds are each segment's first row, then the number of rows. */
    Resamples(List<Series> original, int[] bounds, Seed seed, int capacity) {
        this.original = original;
        this.values = original.stream().map(Series::values).toArray(double[][]::new);
        this.bounds = bounds;
        this.seed = seed.value();
        this.drawn = new int[capacity];
    }

    /** Moves to a batch, which must start at an even replicate. */
    void select(int first, int size) {
        firstReplicate = first;
        count = size;
    }

    @Override
    public List<Series> original() {
        return original;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void read(int row, double[][] into) {
        int found = Arrays.binarySearch(bounds, row);
        int segment = found >= 0 ? found : -2 - found;
        int start = bounds[segment];
        long length = (long) bounds[segment + 1] - start;
        long counter = seed + (((long) row << 32) + firstReplicate / 2) * Seed.GOLDEN;
        double[] column = values[0];
        double[] out = into[0];
        int size = count;
        // Each random number gives two rows.
        for (int b = 0; b < size - 1; b += 2, counter += Seed.GOLDEN) {
            long bits = Seed.mix(counter);
            int first = start + (int) (((bits >>> 32) * length) >>> 32);
            int second = start + (int) (((bits & 0xffffffffL) * length) >>> 32);
            drawn[b] = first;
            drawn[b + 1] = second;
            out[b] = column[first];
            out[b + 1] = column[second];
        }
        if (size % 2 == 1) {
            drawn[size - 1] = start + (int) (((Seed.mix(counter) >>> 32) * length) >>> 32);
            out[size - 1] = column[drawn[size - 1]];
        }
        for (int c = 1; c < values.length; c++) {
            column = values[c];
            out = into[c];
            for (int b = 0; b < size; b++) {
                out[b] = column[drawn[b]];
            }
        }
    }
}
