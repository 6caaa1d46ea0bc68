package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The rows of the table, by the names that choose them. */
final class TimingParts {
    static final List<String> USUAL =
            List.of("cohort", "calibrated", "monitor", "people", "days", "mosum", "decafs", "beast", "scan", "example");
    static final List<String> FURTHER = List.of("kernels", "threads", "tables");

    private static final String JOINT = ScanBenchmark.JOINT;
    private static final int YEAR = 365;

    private final Commands commands;
    private final Path current;
    private final Path release;
    private final RTimings r;
    private final int people;

    /** Every number of people is in proportion to that of the cohort. The paths are the launchers of this build and of the last release. */
    TimingParts(Commands commands, Path current, Path release, RTimings r, int people) {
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

    List<TimingRow> rows(String part) throws IOException, InterruptedException {
        return switch (part) {
            case "cohort" -> wholeCohort("analyze");
            case "calibrated" -> wholeCohort("analyze --preset calibrated");
            case "monitor" -> wholeCohort("monitor");
            case "people" -> List.of(morePeople("analyze"), morePeople("monitor"));
            case "days" -> List.of(moreDays("analyze"), moreDays("monitor"));
            case "mosum" -> r.has("mosum") ? List.of(againstMosum()) : List.of();
            case "decafs" -> against(RPeer.DECAFS);
            case "beast" -> against(RPeer.beast(0.5));
            case "scan" ->
                r.has("mosum")
                        ? List.of(TimingRow.faster(
                                "Joint scan, 1,000,000 rows, G = 40, against R `mosum`",
                                Kernels.scan(JOINT, 40),
                                r.scan()))
                        : List.of();
            case "example" -> List.of(TimingRow.seconds("The README's command", readme()));
            case "kernels" -> kernels();
            case "threads" -> List.of(twoThreads("analyze"), twoThreads("analyze --preset calibrated"));
            case "tables" ->
                List.of(TimingRow.seconds("The paper's three tables, 500 replications, B = 1000", tables()));
            default -> throw new IllegalArgumentException(part);
        };
    }

    private List<TimingRow> wholeCohort(String command) throws IOException {
        String work = "`%s`, %d person-years".formatted(command, people);
        TimedJob ours = cohort(current, command, people, YEAR);
        return List.of(
                new TimingRow(work, TimingRow.Kind.RELEASE, List.of(ours, cohort(release, command, people, YEAR))),
                TimingRow.seconds(work, ours));
    }

    private TimingRow morePeople(String command) throws IOException {
        return TimingRow.slower(
                "`%s`, %d people against %d".formatted(command, people, people / 10),
                cohort(current, command, people, YEAR),
                cohort(current, command, people / 10, YEAR));
    }

    private TimingRow moreDays(String command) throws IOException {
        return TimingRow.slower(
                "`%s`, 3650 days against 365, %d people".formatted(command, people / 10),
                cohort(current, command, people / 10, 10 * YEAR),
                cohort(current, command, people / 10, YEAR));
    }

    private TimingRow twoThreads(String command) throws IOException {
        return TimingRow.faster(
                "`%s`, %d person-years, 2 threads against 1".formatted(command, people),
                cohort(current, command + " --threads 2", people, YEAR),
                cohort(current, command + " --threads 1", people, YEAR));
    }

    private TimingRow againstMosum() throws IOException {
        int count = 3 * people / 10;
        Path file = commands.cohort(count, YEAR);
        return TimingRow.faster(
                "`paper` at window 20, %d person-years, against R `mosum`".formatted(count),
                commands.job(current, "analyze", file, "--y stress --x steps --preset paper --window 20 --format csv"),
                r.cohort(file));
    }

    private List<TimingRow> against(RPeer peer) throws IOException, InterruptedException {
        if (!r.has(peer.library())) {
            return List.of();
        }
        Path file = commands.file("diaries.csv");
        DiaryCase.write(file, people);
        return List.of(TimingRow.faster(
                "`calibrated`, %d series of %d days, against R `%s`".formatted(people, DiaryCase.DAYS, peer.library()),
                commands.job(current, "analyze", file, "--y y --preset calibrated --format csv"),
                r.eachSeries(peer, file)));
    }

    /** The first analysis in the README, with its results in the scratch folder. */
    private TimedJob readme() throws IOException {
        String line = Files.readAllLines(Path.of("README.md")).stream()
                .filter(text -> text.startsWith("./hotspots analyze "))
                .findFirst()
                .orElseThrow(() -> new IOException("README.md has no line that starts './hotspots analyze'"));
        String arguments = line.replaceAll("^\\S+ | --out \\S+| +#.*", "");
        return commands.job(current, arguments, "--out", commands.file("example"));
    }

    private List<TimingRow> kernels() throws InterruptedException {
        TimedJob variance = Kernels.scan("y.variance", 40);
        List<TimingRow> rows = new ArrayList<>(List.of(
                TimingRow.slower("Scan at G = 400 against G = 20", Kernels.scan(JOINT, 400), Kernels.scan(JOINT, 20)),
                TimingRow.slower(
                        "An outside variance, from a jar, against the built-in one",
                        Kernels.scan("y.outside", 40),
                        variance),
                TimingRow.slower(
                        "Autocovariance against the built-in variance",
                        Kernels.scan("y.autocovariance", 40),
                        variance)));
        if (r.has("mosum")) {
            rows.add(TimingRow.faster(
                    "Scan and intervals, 365 rows, two changes, G = 20, B = 1000, against R `mosum`",
                    Kernels.intervals(),
                    r.intervals()));
        }
        return rows;
    }

    private TimedJob tables() {
        return new TimedJob("the three tables", () -> {
            double seconds = 0;
            for (String study : List.of("univariate", "bivariate", "hotspots")) {
                seconds += commands.job(current, "simulate", study).seconds().call();
            }
            return seconds;
        });
    }

    /** A command on a cohort with three measures, which writes the report and every result file. */
    private TimedJob cohort(Path launcher, String command, int count, int days) throws IOException {
        Path out = commands.file((launcher.equals(current) ? "ours-" : "released-") + command.replaceAll(" .*", ""));
        return commands.job(
                launcher, command, commands.cohort(count, days), "--y stress --x steps,sleep,talk --out", out);
    }
}
