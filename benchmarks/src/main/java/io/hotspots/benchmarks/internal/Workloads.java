package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The data that is timed. */
final class Workloads {
    static final int LONG_SERIES = 1_000_000;
    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);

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

    /**
     * Stress on a 5-point scale and the measures x_1, x_2 and so on. Each wanders as a typical diary does and has one
     * step, and 3% of all cells are missing. Each person has an arm and a site, and each day its hours of wear.
     */
    static void writeCohort(Path file, int participants, int days, int measures) throws IOException {
        RandomGenerator random = new SplittableRandom(2);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.rangeClosed(1, measures)
                    .mapToObj(measure -> ",x_" + measure)
                    .collect(Collectors.joining("", "participant,date,arm,site,wear,stress", "\n")));
            for (int person = 1; person <= participants; person++) {
                int[] changes =
                        random.ints(1 + measures, days / 4, 3 * days / 4).toArray();
                double[] slow = DoubleStream.generate(random::nextGaussian)
                        .limit(changes.length)
                        .toArray();
                for (int day = 0; day < days; day++) {
                    StringBuilder row = new StringBuilder("p" + person + "," + FIRST_DAY.plusDays(day));
                    row.append(person % 2 == 0 ? ",control" : ",therapy")
                            .append(",site")
                            .append(person % 3);
                    row.append(',').append(random.nextInt(12, 25));
                    for (int column = 0; column < changes.length; column++) {
                        slow[column] = 0.8 * slow[column] + 0.6 * random.nextGaussian();
                        double z = Math.sqrt(0.45) * slow[column]
                                + Math.sqrt(0.55) * random.nextGaussian()
                                + (day >= changes[column] ? 1.5 : 0);
                        row.append(',')
                                .append(
                                        random.nextDouble() < 0.03
                                                ? ""
                                                : cell(column == 0 ? 0 : 1 + (column - 1) % 3, z));
                    }
                    out.append(row).append('\n');
                }
            }
        }
    }

    /** A rating and a heart rate for each person, 250 times a day on 200 days. Returns the number of rows. */
    static int writeReadings(Path file, int participants) throws IOException {
        RandomGenerator random = new SplittableRandom(3);
        int rows = 0;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("participant,timestamp,stress,heart_rate\n");
            for (int person = 1; person <= participants; person++) {
                for (int reading = 0; reading < 200 * 250; reading++, rows++) {
                    LocalDateTime time =
                            FIRST_DAY.plusDays(reading / 250).atTime(6, 0).plusMinutes(4L * (reading % 250));
                    out.write("p" + person + "," + time + "," + cell(0, random.nextGaussian()) + ","
                            + random.nextInt(55, 110) + "\n");
                }
            }
        }
        return rows;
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
