package io.hotspots.stats;

import java.util.PriorityQueue;

/**
 * Estimates the day-to-day dependence of a series, without mistaking level shifts for it. The model is a step function
 * plus AR(1) noise. With K splits, and r the residuals from the segments' means, 0 outside the series:
 *
 * <pre>
 * phi  = sum r(t) r(t-1) / sum r(t)^2, clipped to 0..0.95
 * s^2  = sum (r(t) - phi r(t-1))^2 / n
 * cost = n ln s^2 + 3 K ln n
 * </pre>
 *
 * <p>So phi is the Yule-Walker estimate, and the cost is the Bayesian information criterion, with each split
 * charged as three parameters. The result is phi at the K of least cost.
 *
 * <p>Splits are added by binary segmentation, the largest drop in squared error first, with
 * segments of 10 rows or more and K at most n/20. Splitting m rows into l and m - l lowers the squared error by
 * S<sup>2</sup> m / (l (m - l)), where S is the sum of the first l residuals.
 */
public final class Autoregression {
    private static final int SHORTEST_SEGMENT = 10;
    private static final int ROWS_PER_SPLIT = 20;
    private static final double PENALTY = 3;
    private static final double LARGEST = 0.95;

    /** Residual variance below this share of the total is rounding error. */
    private static final double EXHAUSTED = 1e-11;

    private final double[] z;
    private final double[] sums;
    private final double floor;
    private final PriorityQueue<Split> splits = new PriorityQueue<>();

    /** The end of the segment that starts at a row, and the start of the one that ends before it. */
    private final int[] ends;

    private final int[] starts;

    /** The residuals' sum of squares, and sum of products with the row before. */
    private double squares;

    private double products;

    private record Split(int from, int at, int to, double gain) implements Comparable<Split> {
        @Override
        public int compareTo(Split other) {
            return gain != other.gain ? Double.compare(other.gain, gain) : Integer.compare(at, other.at);
        }
    }

    private Autoregression(double[] values) {
        int n = values.length;
        double mean = 0;
        for (double value : values) {
            mean += value - values[0];
        }
        mean /= n;
        z = new double[n];
        sums = new double[n + 1];
        ends = new int[n + 1];
        starts = new int[n + 1];
        double previous = 0;
        double sum = 0;
        double square = 0;
        double product = 0;
        for (int t = 0; t < n; t++) {
            double centred = values[t] - values[0] - mean;
            z[t] = centred;
            sum += centred;
            sums[t + 1] = sum;
            square += centred * centred;
            product += centred * previous;
            previous = centred;
        }
        squares = square;
        products = product;
        ends[0] = n;
        floor = EXHAUSTED * square;
    }

    /**
     * {@return the AR(1) coefficient, clipped to 0..0.95; 0 for a series without noise}
     *
     * @param values the series, in order of time
     */
    public static double coefficient(double[] values) {
        return values.length < 3 ? 0 : new Autoregression(values).fit();
    }

    private double fit() {
        int n = z.length;
        double penalty = PENALTY * Math.log(n);
        double least = Double.POSITIVE_INFINITY;
        double best = 0;
        offer(0, n);
        for (int count = 0; squares > floor; count++) {
            double phi = Math.max(0, Math.min(LARGEST, products / squares));
            double innovation = squares * (1 + phi * phi) - 2 * phi * products;
            double criterion = n * Math.log(innovation) + penalty * count;
            if (criterion < least) {
                least = criterion;
                best = phi;
            }
            Split split = splits.poll();
            if (split == null || count == n / ROWS_PER_SPLIT) {
                return best;
            }
            apply(split);
        }
        return 0;
    }

    private void apply(Split split) {
        int from = split.from;
        int at = split.at;
        int to = split.to;
        products -= within(from, to) + across(from) + across(to);
        ends[from] = at;
        starts[at] = from;
        ends[at] = to;
        starts[to] = at;
        products += within(from, at) + within(at, to) + across(from) + across(at) + across(to);
        squares -= split.gain;
        offer(from, at);
        offer(at, to);
    }

    /** What taking out a segment's mean adds to the products of its neighbouring rows. */
    private double within(int from, int to) {
        double mean = mean(from, to);
        return mean * (z[from] + z[to - 1] - (to - from + 1) * mean);
    }

    /** The same for the pair of rows on either side of a split. */
    private double across(int at) {
        if (at == 0 || at == z.length) {
            return 0;
        }
        return (z[at - 1] - mean(starts[at], at)) * (z[at] - mean(at, ends[at])) - z[at - 1] * z[at];
    }

    private double mean(int from, int to) {
        return (sums[to] - sums[from]) / (to - from);
    }

    /** Queues the best split of a segment. */
    private void offer(int from, int to) {
        if (to - from < 2 * SHORTEST_SEGMENT) {
            return;
        }
        int at = bestSplit(from, to);
        double excess = sums[at] - sums[from] - (at - from) * mean(from, to);
        double gain = excess * excess * (to - from) / ((double) (at - from) * (to - at));
        // A flat segment would otherwise be searched again after each of many splits that change nothing.
        if (gain > EXHAUSTED * floor) {
            splits.add(new Split(from, at, to, gain));
        }
    }

    /** The first row after the split that lowers the squared error most, and the earliest of equals. */
    private int bestSplit(int from, int to) {
        // A gain's bits order as the gain does. With the row in the lowest bits, the search needs no branch.
        long rowMask = -1L >>> Long.numberOfLeadingZeros(z.length);
        double mean = mean(from, to);
        double length = to - from;
        double left = SHORTEST_SEGMENT;
        long most = 0;
        for (int at = from + SHORTEST_SEGMENT; at <= to - SHORTEST_SEGMENT; at++, left++) {
            double excess = sums[at] - sums[from] - left * mean;
            double gain = excess * excess / (left * (length - left));
            long rise = (Double.doubleToRawLongBits(gain) | rowMask) - at - most;
            most += rise & ~(rise >> 63);
        }
        return (int) (~most & rowMask);
    }
}
