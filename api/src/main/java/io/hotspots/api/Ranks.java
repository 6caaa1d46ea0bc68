package io.hotspots.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts rows by value, in about linear time. For rank transforms and surrogates, which do so thousands of times. */
public final class Ranks {
    /** The largest bucket that is left to insertion sort. */
    private static final int CROWDED = 24;

    /** Values so uneven that buckets fail this often are left to a comparison sort. */
    private static final int DEEPEST = 4;

    private Ranks() {}

    /**
     * {@return the positions of the values from least to greatest; equal values keep their order}
     *
     * @param values finite values
     */
    public static int[] order(double[] values) {
        return order(values, 0);
    }

    /** Deals the values into buckets of equal width, and then sorts within the buckets. */
    private static int[] order(double[] values, int depth) {
        int n = values.length;
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
        int buckets = 3 * n;
        double scale = (buckets - 1) / (max - min);
        if (depth > DEEPEST || !(scale > 0 && Double.isFinite(scale))) {
            return IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> values[row] + 0.0))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        int[] bucket = new int[n];
        int[] next = new int[buckets + 1];
        int fullest = 0;
        for (int row = 0; row < n; row++) {
            // Adding 2^52 rounds to a whole number in the low bits, far faster than a cast.
            bucket[row] = (int) Double.doubleToRawLongBits((values[row] - min) * scale + 0x1p52);
            fullest = Math.max(fullest, ++next[bucket[row] + 1]);
        }
        int filled = 0;
        for (int b = 1; b < next.length; b++) {
            filled += next[b];
            next[b] = filled;
        }
        int[] order = new int[n];
        for (int row = 0; row < n; row++) {
            order[next[bucket[row]]++] = row;
        }
        for (int from = 0; fullest > CROWDED && from < n; from = next[bucket[order[from]]]) {
            int to = next[bucket[order[from]]];
            if (to - from > CROWDED) {
                sortCrowded(values, order, from, to, depth);
            }
        }
        insertionSort(values, order);
        return order;
    }

    private static void sortCrowded(double[] values, int[] order, int from, int to, int depth) {
        int same = from + 1;
        while (same < to && values[order[same]] == values[order[from]]) {
            same++;
        }
        if (same < to) {
            int[] rows = Arrays.copyOfRange(order, from, to);
            int[] inner =
                    order(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(), depth + 1);
            for (int i = 0; i < rows.length; i++) {
                order[from + i] = rows[inner[i]];
            }
        }
    }

    private static void insertionSort(double[] values, int[] order) {
        double greatest = values[order[0]];
        for (int i = 1; i < order.length; i++) {
            int row = order[i];
            double value = values[row];
            if (value >= greatest) {
                greatest = value;
                continue;
            }
            int j = i;
            for (; j > 0 && values[order[j - 1]] > value; j--) {
                order[j] = order[j - 1];
            }
            order[j] = row;
        }
    }
}
