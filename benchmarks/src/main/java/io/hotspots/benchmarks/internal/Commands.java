package io.hotspots.benchmarks.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Times whole processes by the clock, in a scratch folder. */
final class Commands implements Closeable {
    private final Path scratch;

    Commands() throws IOException {
        scratch = Files.createTempDirectory("hotspots-benchmark");
    }

    /** A path in the scratch folder. */
    Path file(String name) {
        return scratch.resolve(name);
    }

    /** The file of a cohort, written on first use. */
    Path cohort(int people, int days, int measures) throws IOException {
        Path file = file(people + "x" + days + "x" + measures + ".csv");
        if (!Files.exists(file)) {
            Workloads.writeCohort(file, people, days, measures);
        }
        return file;
    }

    /** A command. Each part is a path, or words between spaces. */
    TimedJob job(Object... parts) {
        List<String> words = words(parts);
        return new TimedJob(String.join(" ", words).replace(scratch + "/", ""), () -> seconds(words));
    }

    /** What a command prints. */
    String output(Object... parts) throws IOException, InterruptedException {
        seconds(words(parts));
        return Files.readString(file("output.txt")).strip();
    }

    private static List<String> words(Object... parts) {
        List<String> words = new ArrayList<>();
        for (Object part : parts) {
            words.addAll(part instanceof String text ? List.of(text.split(" ", -1)) : List.of(String.valueOf(part)));
        }
        return words;
    }

    private double seconds(List<String> words) throws IOException, InterruptedException {
        Path errors = file("errors.txt");
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(file("output.txt").toFile())
                .redirectError(errors.toFile());
        command.environment().put("HOTSPOTS_JAVA_OPTS", "-Xmx512m");
        command.environment().put("HOTSPOTS_CACHE", file("cache").toString());
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IOException(words + " failed: " + Files.readString(errors));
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
