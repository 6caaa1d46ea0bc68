package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The data that is timed. */
final class Workloads {
    static final int LONG_SERIES = 1_000_000;

    private Workloads() {}

    static double[] noise(int n) {
        return DoubleStream.generate(new SplittableRandom(1)::nextGaussian)
                .limit(n)
                .toArray();
    }

    /** A year with changes after the days 120 and 240. */
    static double[] year() {
        double[] noise = noise(365);
        return IntStream.range(0, 365)
                .mapToDouble(t -> noise[t] + (t >= 120 && t < 240 ? 3 : 0))
                .toArray();
    }

    /** Stress on a 5-point scale and three measures, each with one change, and 3% of all cells missing. */
    static void writeCohort(Path file, int participants, int days) throws IOException {
        RandomGenerator random = new SplittableRandom(2);
        LocalDate first = LocalDate.of(2020, 1, 1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("participant,date,stress,steps,sleep,talk\n");
            for (int person = 1; person <= participants; person++) {
                int[] changes = random.ints(4, days / 4, 3 * days / 4).toArray();
                for (int day = 0; day < days; day++) {
                    StringBuilder row = new StringBuilder("p" + person + "," + first.plusDays(day));
                    for (int column = 0; column < changes.length; column++) {
                        double z = random.nextGaussian() + (day >= changes[column] ? 1.5 : 0);
                        row.append(',').append(random.nextDouble() < 0.03 ? "" : cell(column, z));
                    }
                    out.append(row).append('\n');
                }
            }
        }
    }

    private static String cell(int column, double z) {
        return switch (column) {
            case 0 -> Long.toString(Math.max(1, Math.min(5, Math.round(2.3 + 0.8 * z))));
            case 1 -> Long.toString(Math.round(7000 * Math.exp(0.3 * z)));
            case 2 -> Double.toString(Math.round(700 - 70 * z) / 100.0);
            default -> Double.toString(Math.round(300 + 50 * z) / 10.0);
        };
    }
}
