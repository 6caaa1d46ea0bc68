package io.hotspots.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the performance table, in Markdown. Run it from the root of the checkout, through {@code benchmarks/run}. */
public final class PerformanceTable {
    private static final List<String> PARTS = List.of("kernels", "cohort", "scaling", "tables", "example");

    private PerformanceTable() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        if (!PARTS.containsAll(parts)) {
            System.err.println("The parts are " + String.join(", ", PARTS));
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " processors.");
        Optional<Peer> peer = parts.contains("kernels") ? Optional.of(Peer.measure()) : Optional.empty();
        peer.ifPresent(found -> System.out.println("The peer is " + found.name() + "."));
        System.out.println("\n| Work | Measured | Goal | Met |\n|---|---|---|---|");
        if (peer.isPresent()) {
            kernels(peer.get());
        }
        try (Commands commands = new Commands()) {
            if (parts.contains("cohort") || parts.contains("scaling")) {
                cohort(commands, parts.contains("scaling"));
            }
            if (parts.contains("tables")) {
                seconds("The paper's three tables, 500 replications, B = 1000", commands.tables(), 180);
            }
            if (parts.contains("example")) {
                seconds("The README's example, whole process", commands.example(), 2);
            }
        }
    }

    private static void kernels(Peer peer) throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(2)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            times.put(
                    Objects.requireNonNullElse(result.getParams().getParam("work"), "intervals"),
                    result.getPrimaryResult().getScore());
        }
        ToDoubleFunction<String> time = work -> requireNonNull(times.get(work));
        String joint = ScanBenchmark.JOINT;
        faster(
                "Joint scan, n = 1,000,000, G = 40, against the peer",
                time.applyAsDouble(joint + " 40"),
                peer.scan(),
                "ms",
                10);
        faster(
                "Scan and intervals, n = 365, two changes, G = 20, B = 1000, against the peer",
                time.applyAsDouble("intervals"),
                peer.intervals(),
                "ms",
                8);
        slower(
                "Scan at G = 400 against G = 20",
                time.applyAsDouble(joint + " 400"),
                time.applyAsDouble(joint + " 20"),
                "ms",
                1.3);
        slower(
                "An outside variance, from a jar, against the built-in one",
                time.applyAsDouble("y.outside 40"),
                time.applyAsDouble("y.variance 40"),
                "ms",
                3);
        slower(
                "Autocovariance against the built-in variance",
                time.applyAsDouble("y.autocovariance 40"),
                time.applyAsDouble("y.variance 40"),
                "ms",
                3);
    }

    private static void cohort(Commands commands, boolean scaling) throws IOException, InterruptedException {
        double cohort = commands.cohort(1000, 365, 2);
        seconds("1000 participants x 365 days x 3 X, both presets, with the report, 512 MiB heap", cohort, 60);
        if (scaling) {
            faster("That cohort, 2 threads against 1", cohort, commands.cohort(1000, 365, 1), "s", 1.7);
            slower("10,000 participants against 1000", commands.cohort(10_000, 365, 2), cohort, "s", 11);
            slower(
                    "3650 days against 365, 100 participants",
                    commands.cohort(100, 3650, 2),
                    commands.cohort(100, 365, 2),
                    "s",
                    15);
        }
    }

    private static void faster(String work, double ours, double other, String unit, double goal) {
        row(
                work,
                pair(ours, other, unit) + ": " + digits(other / ours) + " times as fast",
                digits(goal) + " times",
                other / ours >= goal);
    }

    private static void slower(String work, double time, double base, String unit, double goal) {
        row(
                work,
                pair(time, base, unit) + ": " + digits(time / base) + " times the time",
                "within " + digits(goal) + " times",
                time / base <= goal);
    }

    private static void seconds(String work, double time, double goal) {
        row(work, digits(time) + " s", digits(goal) + " s", time <= goal);
    }

    private static String pair(double a, double b, String unit) {
        return digits(a) + " " + unit + " against " + digits(b) + " " + unit;
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    private static void row(String work, String measured, String goal, boolean met) {
        System.out.println("| " + work + " | " + measured + " | " + goal + " | " + (met ? "yes" : "no") + " |");
    }
}
