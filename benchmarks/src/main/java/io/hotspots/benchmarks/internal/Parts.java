package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The rows of the table, by the names that choose them. */
final class Parts {
    static final List<String> USUAL =
            List.of("cohort", "people", "calibrated", "monitor", "days", "mosum", "scan", "example");
    static final List<String> FURTHER = List.of("kernels", "threads", "tables");

    private static final String JOINT = ScanBenchmark.JOINT;
    private static final int YEAR = 365;

    private final Commands commands;
    private final Path current;
    private final Path release;
    private final Optional<RMosum> r;
    private final int people;

    /** Every number of people is in proportion to that of the cohort. The paths are the launchers of this build and of 0.1.0. */
    Parts(Commands commands, Path current, Path release, Optional<RMosum> r, int people) {
        this.commands = commands;
        this.current = current;
        this.release = release;
        this.r = r;
        this.people = people;
    }

    /** Lets each launcher make its class-data archive, as it does once for an installation. */
    void warmUp() throws IOException, InterruptedException {
        commands.output(current, "--version");
        commands.output(release, "--version");
    }

    List<Row> rows(String part) throws IOException {
        return switch (part) {
            case "cohort" -> List.of(againstRelease("both presets", "analyze", "analyze", 2));
            case "calibrated" ->
                List.of(againstRelease(
                        "`calibrated` alone", "analyze --preset calibrated", "analyze --preset calibrated", 2.5));
            case "monitor" ->
                List.of(againstRelease(
                        "`monitor` here and `calibrated` there", "monitor", "analyze --preset calibrated", 1));
            case "people" -> List.of(morePeople("analyze"), morePeople("monitor"));
            case "days" -> List.of(moreDays("analyze"), moreDays("monitor"));
            case "mosum" -> r.isPresent() ? List.of(againstR(r.get())) : List.of();
            case "scan" ->
                List.of(Row.faster(
                        "Joint scan, 1,000,000 rows, G = 40, against " + peer(),
                        Kernels.scan(JOINT, 40),
                        r.map(RMosum::scan).orElseGet(PlainFormulas::scan),
                        15));
            case "example" ->
                List.of(Row.seconds(
                        "The README's example, whole process",
                        commands.job(
                                current,
                                "analyze examples/synthetic-cohort.csv --y stress --x steps,sleep_hours --out",
                                commands.file("example")),
                        2));
            case "kernels" -> kernels();
            case "threads" ->
                List.of(Row.faster(
                        people + " person-years, 2 threads against 1",
                        cohort(current, "analyze --threads 2", people, YEAR),
                        cohort(current, "analyze --threads 1", people, YEAR),
                        1.7));
            case "tables" ->
                List.of(Row.seconds("The paper's three tables, 500 replications, B = 1000", tables(), 180));
            default -> throw new IllegalArgumentException(part);
        };
    }

    private Row againstRelease(String work, String ours, String released, double goal) throws IOException {
        return Row.faster(
                people + " person-years against 0.1.0: " + work,
                cohort(current, ours, people, YEAR),
                cohort(release, released, people, YEAR),
                goal);
    }

    private Row morePeople(String command) throws IOException {
        return Row.slower(
                "`%s`, %d people against %d".formatted(command, people, people / 10),
                cohort(current, command, people, YEAR),
                cohort(current, command, people / 10, YEAR),
                11);
    }

    private Row moreDays(String command) throws IOException {
        return Row.slower(
                "`%s`, 3650 days against 365, %d people".formatted(command, people / 10),
                cohort(current, command, people / 10, 10 * YEAR),
                cohort(current, command, people / 10, YEAR),
                15);
    }

    private Row againstR(RMosum peer) throws IOException {
        int count = 3 * people / 10;
        Path file = commands.cohort(count, YEAR);
        return Row.faster(
                count + " person-years, `paper` at window 20, against R `mosum`, whole processes",
                commands.job(current, "analyze", file, "--y stress --x steps --preset paper --window 20 --format csv"),
                peer.cohort(file),
                5);
    }

    private List<Row> kernels() {
        Job variance = Kernels.scan("y.variance", 40);
        return List.of(
                Row.faster(
                        "Scan and intervals, 365 rows, two changes, G = 20, B = 1000, against " + peer(),
                        Kernels.intervals(),
                        r.map(RMosum::intervals).orElseGet(PlainFormulas::intervals),
                        8),
                Row.slower("Scan at G = 400 against G = 20", Kernels.scan(JOINT, 400), Kernels.scan(JOINT, 20), 1.3),
                Row.slower(
                        "An outside variance, from a jar, against the built-in one",
                        Kernels.scan("y.outside", 40),
                        variance,
                        3),
                Row.slower(
                        "Autocovariance against the built-in variance",
                        Kernels.scan("y.autocovariance", 40),
                        variance,
                        3));
    }

    private Job tables() {
        return new Job("the three tables", () -> {
            double seconds = 0;
            for (String study : List.of("univariate", "bivariate", "hotspots")) {
                seconds += commands.job(current, "simulate", study).seconds().call();
            }
            return seconds;
        });
    }

    /** A command on a cohort with three measures, which writes the report and every result file. */
    private Job cohort(Path launcher, String command, int count, int days) throws IOException {
        Path out = commands.file((launcher.equals(current) ? "ours-" : "released-") + command.replaceAll(" .*", ""));
        return commands.job(
                launcher, command, commands.cohort(count, days), "--y stress --x steps,sleep,talk --out", out);
    }

    private String peer() {
        return r.isPresent() ? "R `mosum`" : "the plain O(nG) formulas";
    }
}
