package io.hotspots.monitors.internal;

import io.hotspots.stats.Vectors;

/** The running mean and variance of a series, by Welford's method, and how coarsely it is measured. */
final class RunningMoments {
    private int rows;
    private double mean;
    private double squares;
    private double last;
    private int jumps;
    private double jumped;

    static RunningMoments of(double[] values) {
        RunningMoments moments = new RunningMoments();
        moments.rows = values.length;
        moments.mean = Vectors.sum(values) / values.length;
        moments.last = values[0];
        for (double value : values) {
            moments.squares += (value - moments.mean) * (value - moments.mean);
            moments.jumps += value == moments.last ? 0 : 1;
            moments.jumped += Math.abs(value - moments.last);
            moments.last = value;
        }
        return moments;
    }

    void add(double value) {
        if (rows > 0 && value != last) {
            jumps++;
            jumped += Math.abs(value - last);
        }
        last = value;
        rows++;
        double deviation = value - mean;
        mean += deviation / rows;
        squares += deviation * (value - mean);
    }

    double mean() {
        return mean;
    }

    double variance() {
        return squares / (rows - 1);
    }

    /** The mean size of a move from one row to the next, among those that move; 0 if none does. */
    double jump() {
        return jumps == 0 ? 0 : jumped / jumps;
    }

    /** The share of rows that repeat the one before. */
    double stillness() {
        return 1 - jumps / (rows - 1.0);
    }
}
