package io.hotspots.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** The times to beat, in milliseconds: R's {@code mosum} or, where that is not installed, the plain O(nG) formulas. */
record Peer(String name, double scan, double intervals) {
    private static final String R_PROGRAM = """
            suppressWarnings(suppressMessages(library(mosum)))
            set.seed(1)
            x <- rnorm(1e6)
            year <- rnorm(365) + rep(c(0, 3, 0), c(120, 120, 125))
            seconds <- function(work) { work(); median(replicate(9, system.time(work())[["elapsed"]])) }
            stopifnot(length(mosum(year, G = 20)$cpts) == 2)
            cat(format(packageVersion("mosum")),
                1000 * seconds(function() mosum(x, G = 40)),
                50 * seconds(function() for (i in 1:20) mosum(year, G = 20, do.confint = TRUE, N_reps = 1000)))
            """;

    static Peer measure() throws InterruptedException {
        try {
            Process r = new ProcessBuilder("Rscript", "-")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream in = r.getOutputStream()) {
                in.write(R_PROGRAM.getBytes(UTF_8));
            }
            String[] words =
                    new String(r.getInputStream().readAllBytes(), UTF_8).strip().split(" ", -1);
            if (r.waitFor() == 0 && words.length == 3) {
                return new Peer("R mosum " + words[0], Double.parseDouble(words[1]), Double.parseDouble(words[2]));
            }
        } catch (IOException noR) {
            // R is not installed, which the table will say.
        }
        double[] series = Workloads.noise(Workloads.LONG_SERIES);
        return new Peer(
                "the plain O(nG) formulas (R's mosum is not installed)",
                milliseconds(() -> peak(series, 40, 40, series.length - 40)),
                milliseconds(Peer::plainIntervals));
    }

    private static double milliseconds(IntSupplier work) {
        double[] times = new double[5];
        Arrays.setAll(times, i -> {
            long start = System.nanoTime();
            // Using the result keeps the compiler from dropping the work.
            return work.getAsInt() < 0 ? Double.NaN : (System.nanoTime() - start) / 1e6;
        });
        Arrays.sort(times);
        return times[times.length / 2];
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
