package io.hotspots.benchmarks.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** The peer of the kernels where R's {@code mosum} is not installed: the plain O(nG) formulas. */
final class PlainFormulas {
    private PlainFormulas() {}

    static Job scan() {
        double[] series = Workloads.noise(Workloads.LONG_SERIES);
        return new Job("plain scan", () -> seconds(() -> peak(series, 40, 40, series.length - 40)));
    }

    static Job intervals() {
        return new Job("plain intervals", () -> seconds(PlainFormulas::plainIntervals));
    }

    private static double seconds(IntSupplier work) {
        double[] times = new double[5];
        Arrays.setAll(times, i -> {
            long start = System.nanoTime();
            // Using the result keeps the compiler from dropping the work.
            return work.getAsInt() < 0 ? Double.NaN : (System.nanoTime() - start) / 1e9;
        });
        return Row.median(times);
    }

    private static int plainIntervals() {
        double[] year = Workloads.year();
        RandomGenerator random = new SplittableRandom(1);
        int distances = peak(year, 20, 20, 345);
        double[] drawn = new double[year.length];
        for (int b = 0; b < 1000; b++) {
            Arrays.setAll(drawn, t -> year[t < 240 ? t / 120 * 120 + random.nextInt(120) : 240 + random.nextInt(125)]);
            distances += Math.abs(peak(drawn, 20, 100, 140) - 120) + Math.abs(peak(drawn, 20, 220, 260) - 240);
        }
        return distances;
    }

    /** The position of the largest joint D, with every window summed from scratch. */
    private static int peak(double[] x, int g, int first, int last) {
        int best = first;
        double largest = -1;
        for (int k = first; k <= last; k++) {
            double[] left = moments(x, k - g, k);
            double[] right = moments(x, k, k + g);
            double s = Math.sqrt((left[1] + right[1]) / 2);
            double v = Math.sqrt((left[3] + right[3]) / 2);
            double rho = (left[2] + right[2]) / 2 / (s * v);
            double t1 = (right[0] - left[0]) / s;
            double t2 = (right[1] - left[1]) / v;
            double square = (t1 * t1 - 2 * rho * t1 * t2 + t2 * t2) / (1 - rho * rho);
            best = square > largest ? k : best;
            largest = Math.max(largest, square);
        }
        return best;
    }

    /** The mean, the variance, the third moment, and the variance of the squared deviations. */
    private static double[] moments(double[] x, int from, int to) {
        double[] m = new double[4];
        double weight = 1.0 / (to - from);
        for (int t = from; t < to; t++) {
            m[0] += x[t] * weight;
        }
        for (int t = from; t < to; t++) {
            double d = x[t] - m[0];
            m[1] += d * d * weight;
            m[2] += d * d * d * weight;
            m[3] += d * d * d * d * weight;
        }
        m[3] -= m[1] * m[1];
        return m;
    }
}
