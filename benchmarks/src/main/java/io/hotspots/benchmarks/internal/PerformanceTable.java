package io.hotspots.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the performance table, in Markdown. Run it from the root of the checkout, through {@code benchmarks/run}. */
public final class PerformanceTable {
    private final List<String> chosen = new ArrayList<>();
    private int rounds = 2;
    private int people = 1000;

    private PerformanceTable() {}

    public static void main(String[] args) throws Exception {
        PerformanceTable table = new PerformanceTable();
        if (!table.parse(List.of(args).iterator())) {
            System.err.println("Usage: benchmarks/run [--rounds N] [--people N] [PART...], with 10 people or more."
                    + "\nThe usual parts are " + String.join(", ", TimingParts.USUAL) + "; further parts are "
                    + String.join(", ", TimingParts.FURTHER) + ".");
            System.exit(2);
        }
        try (Commands commands = new Commands()) {
            table.print(commands);
        }
    }

    private boolean parse(Iterator<String> words) {
        while (words.hasNext()) {
            String word = words.next();
            switch (word) {
                case "--rounds" -> rounds = number(words);
                case "--people" -> people = number(words);
                default -> chosen.add(word);
            }
        }
        return rounds >= 1
                && people >= 10
                && chosen.stream()
                        .allMatch(part -> TimingParts.USUAL.contains(part) || TimingParts.FURTHER.contains(part));
    }

    private static int number(Iterator<String> words) {
        String word = words.hasNext() ? words.next() : "";
        return word.matches("\\d{1,7}") ? Integer.parseInt(word) : 0;
    }

    private void print(Commands commands) throws Exception {
        RTimings r = new RTimings(commands);
        TimingParts parts =
                new TimingParts(commands, Path.of(System.getProperty("distribution"), "bin", "hotspots"), r, people);
        List<TimingRow> rows = new ArrayList<>();
        for (String part : chosen.isEmpty() ? TimingParts.USUAL : chosen) {
            rows.addAll(parts.rows(part));
        }
        parts.warmUp();
        Map<String, double[]> seconds = measure(rows);
        System.out.println("Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, " + rounds + " rounds." + r.found());
        System.out.println("\n" + TimingRow.HEADER);
        rows.forEach(row -> System.out.println(row.format(job -> requireNonNull(seconds.get(job.name())))));
    }

    /** Runs each job once in each round. Every other round runs backwards, so that neither side always goes first. */
    private Map<String, double[]> measure(List<TimingRow> rows) throws Exception {
        Map<String, TimedJob> distinct = new LinkedHashMap<>();
        rows.forEach(row -> row.jobs().forEach(job -> distinct.putIfAbsent(job.name(), job)));
        List<TimedJob> jobs = new ArrayList<>(distinct.values());
        Map<String, double[]> seconds = new HashMap<>();
        for (int round = 0; round < rounds; round++) {
            for (TimedJob job : jobs) {
                double time = job.seconds().call();
                seconds.computeIfAbsent(job.name(), unused -> new double[rounds])[round] = time;
                System.err.printf(Locale.ROOT, "round %d: %.4g s, %s%n", round + 1, time, job.name());
            }
            Collections.reverse(jobs);
        }
        return seconds;
    }
}
