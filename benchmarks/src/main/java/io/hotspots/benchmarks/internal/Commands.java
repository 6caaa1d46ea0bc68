package io.hotspots.benchmarks.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** Times whole runs of the launcher, in a scratch folder. */
final class Commands implements Closeable {
    private final Path scratch;

    Commands() throws IOException {
        scratch = Files.createTempDirectory("hotspots-benchmark");
    }

    /** Seconds to analyse a cohort with both presets in a 512 MiB heap, writing the report and every result file. */
    double cohort(int participants, int days, int threads) throws IOException, InterruptedException {
        Path file = scratch.resolve(participants + "x" + days + ".csv");
        if (!Files.exists(file)) {
            Workloads.writeCohort(file, participants, days);
        }
        return seconds(
                "analyze",
                file.toString(),
                "--y",
                "stress",
                "--x",
                "steps,sleep,talk",
                "--threads",
                Integer.toString(threads),
                "--out",
                scratch.resolve("cohort").toString());
    }

    double tables() throws IOException, InterruptedException {
        return seconds("simulate", "univariate") + seconds("simulate", "bivariate") + seconds("simulate", "hotspots");
    }

    /** The median of five runs. */
    double example() throws IOException, InterruptedException {
        double[] times = new double[5];
        for (int i = 0; i < times.length; i++) {
            times[i] = seconds(
                    "analyze",
                    "examples/synthetic-cohort.csv",
                    "--y",
                    "stress",
                    "--x",
                    "steps,sleep_hours",
                    "--out",
                    scratch.resolve("example").toString());
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }

    private double seconds(String... arguments) throws IOException, InterruptedException {
        Path log = scratch.resolve("errors.txt");
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of("./hotspots"), Stream.of(arguments))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log.toFile());
        command.environment().put("HOTSPOTS_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IOException(command.command() + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
