package io.hotspots.segmenters.internal;

import java.util.Arrays;

/**
 * The rows at which the last segment of {@link Pelt} may still start, oldest first. They lie side by side in arrays, so
 * that the loops over them become vector instructions.
 */
final class PeltStarts {
    /** The earliest of starts whose costs are this close wins, in any units. */
    private static final double TIE = 1e-7;

    private final double rounding;
    private final int shortest;
    private final double[] logs;

    /** For each start: F, and the number, mean and squared deviations of its rows so far. */
    private final double[] before;

    private final double[] lengths;
    private final double[] means;
    private final double[] squares;

    /** A variance u that it once had, and 1 + ln u. Since ln v is at least 1 + ln u - u / v, few starts need a new logarithm. */
    private final double[] known;

    private final double[] knownLogs;

    /** At most F + C. */
    private final double[] fits;

    /** The greatest length at which it may still be the best. */
    private final double[] longest;

    private int count;
    private int bestLength;

    PeltStarts(int rows, double rounding, int shortest) {
        this.rounding = rounding;
        this.shortest = shortest;
        logs = new double[rows + 1];
        Arrays.setAll(logs, Math::log);
        before = new double[rows];
        lengths = new double[rows];
        means = new double[rows];
        squares = new double[rows];
        known = new double[rows];
        knownLogs = new double[rows];
        fits = new double[rows];
        longest = new double[rows];
    }

    /** Lets a segment start at the next row, after rows that cost so much. */
    void open(double cost) {
        before[count] = cost;
        lengths[count] = 0;
        means[count] = 0;
        squares[count] = 0;
        known[count] = 1;
        knownLogs[count] = 1;
        longest[count++] = Double.POSITIVE_INFINITY;
    }

    /** Adds a row to every segment. Welford's updates stay exact after a large shift. */
    void extend(double value) {
        int n = count;
        for (int i = 0; i < n; i++) {
            double length = lengths[i] + 1;
            double step = value - means[i];
            double moved = step / length;
            lengths[i] = length;
            means[i] += moved;
            squares[i] += step * (step - moved);
        }
        for (int i = 0; i < n; i++) {
            fits[i] = known[i] * lengths[i] / (squares[i] + rounding * lengths[i]);
        }
        for (int i = 0; i < n; i++) {
            fits[i] = before[i] + lengths[i] * (knownLogs[i] - fits[i]);
        }
    }

    private double variance(int start) {
        return squares[start] / lengths[start] + rounding;
    }

    /** The least cost of the rows so far. */
    double leastCost() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = nextBelow(0, least); i < count && lengths[i] >= shortest; i = nextBelow(i + 1, least - TIE)) {
            known[i] = variance(i);
            double log = Math.log(known[i]);
            knownLogs[i] = 1 + log;
            fits[i] = before[i] + lengths[i] * log;
            if (fits[i] + logs[(int) lengths[i]] < least - TIE) {
                bestLength = (int) lengths[i];
                least = fits[i] + logs[bestLength];
            }
        }
        return least;
    }

    private int nextBelow(int from, double cost) {
        int i = from;
        while (i < count && !(fits[i] < cost && fits[i] + logs[(int) lengths[i]] < cost)) {
            i++;
        }
        return i;
    }

    /** The rows of the last segment in the split with that cost. */
    int bestLength() {
        return bestLength;
    }

    /** A start that costs more than a new one serves only until that one has a whole segment. */
    void prune(double cost) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (fits[i] > cost) {
                longest[i] = Math.min(longest[i], lengths[i] + shortest - 1);
            }
            if (longest[i] > lengths[i]) {
                move(i, kept++);
            }
        }
        count = kept;
    }

    private void move(int from, int to) {
        before[to] = before[from];
        lengths[to] = lengths[from];
        means[to] = means[from];
        squares[to] = squares[from];
        known[to] = known[from];
        knownLogs[to] = knownLogs[from];
        longest[to] = longest[from];
    }
}
