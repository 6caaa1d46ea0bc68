package io.hotspots.api;

import java.util.Arrays;
import java.util.Comparator;

/** Sorts rows by value, in about linear time. For rank transforms and surrogates, which do so thousands of times. */
public final class Ranks {
    /** The largest bucket that is left to insertion sort. */
    private static final int CROWDED = 24;

    private Ranks() {}

    /**
     * {@return the positions of the values from least to greatest; equal values keep their order}
     *
     * @param values finite values
     */
    public static int[] order(double[] values) {
        int[] order = new int[values.length];
        Arrays.setAll(order, i -> i);
        sort(values, order, 0, order.length, 0);
        return order;
    }

    /** Deals a range into buckets of equal width, and sorts each. */
    private static void sort(double[] values, int[] order, int from, int to, int depth) {
        int[] rows = Arrays.copyOfRange(order, from, to);
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int row : rows) {
            min = values[row] < min ? values[row] : min;
            max = values[row] > max ? values[row] : max;
        }
        if (!(min < max)) {
            return;
        }
        int buckets = 3 * rows.length;
        double scale = (buckets - 1) / (max - min);
        if (depth > 4 || scale == 0 || Double.isInfinite(scale)) {
            int[] sorted = Arrays.stream(rows)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> values[row] + 0.0))
                    .mapToInt(Integer::intValue)
                    .toArray();
            System.arraycopy(sorted, 0, order, from, sorted.length);
            return;
        }
        int[] bucket = new int[rows.length];
        int[] next = new int[buckets + 1];
        for (int i = 0; i < rows.length; i++) {
            bucket[i] = (int) ((values[rows[i]] - min) * scale);
            next[bucket[i] + 1]++;
        }
        boolean crowded = false;
        int filled = from;
        for (int b = 0; b <= buckets; b++) {
            crowded |= next[b] > CROWDED;
            filled += next[b];
            next[b] = filled;
        }
        for (int i = 0; i < rows.length; i++) {
            order[next[bucket[i]]++] = rows[i];
        }
        for (int b = 0, start = from; crowded && b < buckets; start = next[b], b++) {
            if (next[b] - start > CROWDED) {
                sort(values, order, start, next[b], depth + 1);
            }
        }
        insertionSort(values, order, from, to);
    }

    private static void insertionSort(double[] values, int[] order, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            int row = order[i];
            double value = values[row];
            int j = i;
            for (; j > from && values[order[j - 1]] > value; j--) {
                order[j] = order[j - 1];
            }
            order[j] = row;
        }
    }
}
