package io.hotspots.core.internal.coincidence;

/** Sums of daily values over any period, each in constant time. Days outside the record count as 0. */
final class RunningSum {
    private final int start;
    private final double[] sums;

    RunningSum(int start, double[] values) {
        this.start = start;
        sums = new double[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            sums[t + 1] = sums[t] + values[t];
        }
    }

    /** The sum from one day to another, both included. */
    double over(int first, int last) {
        return before(last + 1L) - before(first);
    }

    private double before(long day) {
        return sums[(int) Math.max(0, Math.min(sums.length - 1, day - start))];
    }
}
