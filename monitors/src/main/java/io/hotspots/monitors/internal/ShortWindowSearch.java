package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;

/**
 * Shewhart charts of the mean of the last 3 to 5 days, for a sudden, deep change. A fitted noise would take such a change
 * for wandering, so these fit none: the mean of k days is taken to have 0.15 + 0.85 / k of the variance of the n days
 * before. The statistic is n ln(1 + z^2 / n), which is a deviance too.
 */
final class ShortWindowSearch implements LevelAndSpreadChart.Track {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 5;
    private static final double SHARED_VARIANCE = 0.15;

    /** A power of two that is above the longest window. */
    private static final int PLACES = 8;

    /** The rows that must come before a window. */
    private static final int FEWEST_BEFORE = 8;

    private final Direction direction;
    private final double weight;

    /** The sums of the scores, and of their squares, before each of the latest rows, which take the places in turn. */
    private final double[] sums = new double[PLACES];

    private final double[] squares = new double[PLACES];
    private int rows;

    ShortWindowSearch(Direction direction, double weight) {
        this.direction = direction;
        this.weight = weight;
    }

    @Override
    public void start(double[] baseline) {
        rows = baseline.length;
        double sum = 0;
        double square = 0;
        for (int row = 0; row < baseline.length; row++) {
            sum += baseline[row];
            square += baseline[row] * baseline[row];
            sums[place(row + 1)] = sum;
            squares[place(row + 1)] = square;
        }
    }

    private static int place(int row) {
        return row & (PLACES - 1);
    }

    @Override
    public Signal next(double score, double rounding, Signal rival) {
        double total = sums[place(rows)] + score;
        sums[place(rows + 1)] = total;
        squares[place(rows + 1)] = squares[place(rows)] + score * score;
        rows++;
        Signal best = rival;
        for (int days = SHORTEST; days <= LONGEST && rows - days >= FEWEST_BEFORE; days++) {
            int before = rows - days;
            double mean = sums[place(before)] / before;
            double change = (total - sums[place(before)]) / days - mean;
            double variance = (squares[place(before)] / before - mean * mean + rounding)
                    * (SHARED_VARIANCE + (1 - SHARED_VARIANCE) / days);
            // The logarithm only lowers z^2.
            if (weight * change * change > best.statistic() * variance && variance > 0 && direction.admits(change)) {
                double statistic = weight * before * Math.log1p(change * change / (variance * before));
                best = statistic > best.statistic() ? new Signal(statistic, Aspect.MEAN, days) : best;
            }
        }
        return best;
    }
}
