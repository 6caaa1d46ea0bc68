package io.hotspots.monitors.internal;

import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Signal;
import java.util.Arrays;

/**
 * Shewhart charts of the mean of the last 3 to 5 days, for a sudden, deep change. A fitted noise would take such a change
 * for wandering, so these fit none: the mean of k days is taken to have 0.15 + 0.85 / k of the variance of the n days
 * before. The statistic is n ln(1 + z^2 / n), which is a deviance too.
 */
final class ShortWindowSearch implements LevelAndSpreadChart.Track {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 5;
    private static final double SHARED_VARIANCE = 0.15;

    /** The rows that must come before a window. */
    private static final int FEWEST_BEFORE = 8;

    private final double weight;

    /** The sums of the scores, and of their squares, before each row. */
    private double[] sums;

    private double[] squares;
    private int rows;

    ShortWindowSearch(double weight, double[] baseline) {
        this.weight = weight;
        sums = new double[baseline.length + RenewedChart.RENEWAL + 1];
        squares = new double[sums.length];
        for (double score : baseline) {
            add(score);
        }
    }

    @Override
    public void add(double score) {
        if (rows + 1 == sums.length) {
            sums = Arrays.copyOf(sums, 2 * sums.length);
            squares = Arrays.copyOf(squares, sums.length);
        }
        sums[rows + 1] = sums[rows] + score;
        squares[rows + 1] = squares[rows] + score * score;
        rows++;
    }

    @Override
    public Signal stronger(Signal rival, double rounding, Direction direction) {
        Signal best = rival;
        for (int days = SHORTEST; days <= LONGEST && rows - days >= FEWEST_BEFORE; days++) {
            int before = rows - days;
            double mean = sums[before] / before;
            double change = (sums[rows] - sums[before]) / days - mean;
            double variance = (squares[before] / before - mean * mean + rounding)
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
