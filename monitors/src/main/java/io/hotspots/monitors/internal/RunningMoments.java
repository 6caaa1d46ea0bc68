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

    /** Forgets all but these values. */
    void start(double[] values) {
        rows = values.length;
        mean = Vectors.sum(values) / rows;
        double previous = values[0];
        double deviations = 0;
        double moved = 0;
        long moves = 0;
        for (double value : values) {
            double move = Math.abs(value - previous);
            deviations += (value - mean) * (value - mean);
            moved += move;
            // The sign of the bits needs no branch, which would guess wrongly on half of a diary's days.
            moves += -Double.doubleToRawLongBits(move) >>> 63;
            previous = value;
        }
        last = previous;
        squares = deviations;
        jumped = moved;
        jumps = (int) moves;
    }

    void add(double value) {
        if (value != last) {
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
