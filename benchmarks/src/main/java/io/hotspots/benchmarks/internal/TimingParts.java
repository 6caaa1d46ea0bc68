package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The rows of the table, by the names that choose them. */
final class TimingParts {
    static final List<String> USUAL = List.of(
            "cohort",
            "paper",
            "groups",
            "monitor",
            "r",
            "inspect",
            "people",
            "days",
            "measures",
            "mosum",
            "decafs",
            "beast",
            "scan",
            "example");
    static final List<String> FURTHER = List.of("kernels", "threads", "tables");

    private static final String JOINT = ScanBenchmark.JOINT;
    private static final int YEAR = 365;
    private static final int MEASURES = 3;

    private final Commands commands;
    private final Path launcher;
    private final RTimings r;
    private final int people;

    /** Every number of people is in proportion to that of the cohort. */
    TimingParts(Commands commands, Path launcher, RTimings r, int people) {
        this.commands = commands;
        this.launcher = launcher;
        this.r = r;
        this.people = people;
    }

    /** Lets the launcher make its class-data archive, as it does once for an installation. */
    void warmUp() throws IOException, InterruptedException {
        commands.output(launcher, "--version");
    }

    List<TimingRow> rows(String part) throws IOException, InterruptedException {
        return switch (part) {
            case "cohort" -> wholeCohort("analyze");
            case "paper" -> wholeCohort("analyze --preset paper");
            case "groups" -> List.of(withGroups());
            case "r" -> r.has("hotspots") ? List.of(fromR()) : List.of();
            case "inspect" -> List.of(inspect());
            case "measures" -> List.of(moreMeasures("analyze"), moreMeasures("monitor"));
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
            case "example" ->
                List.of(
                        TimingRow.seconds("The README's command", readme()),
                        TimingRow.seconds("Starting, as `plugins`", commands.job(launcher, "plugins")));
            case "kernels" -> kernels();
            case "threads" -> List.of(twoThreads("analyze"), twoThreads("monitor"));
            case "tables" ->
                List.of(TimingRow.seconds("The paper's three tables, 500 replications, B = 1000", tables()));
            default -> throw new IllegalArgumentException(part);
        };
    }

    private List<TimingRow> wholeCohort(String command) throws IOException {
        String work = "`%s`, %d person-years".formatted(command, people);
        return List.of(TimingRow.seconds(work, cohort(command, people, YEAR)));
    }

    private TimingRow withGroups() throws IOException {
        return TimingRow.slower(
                "`analyze` with `--group`, `--strata` and `--adjust`, against without",
                cohort("analyze --group arm --strata site --adjust wear", people, YEAR),
                cohort("analyze", people, YEAR));
    }

    private TimingRow fromR() throws IOException {
        return TimingRow.slower(
                "`hotspots()` in R against `analyze`, %d person-years".formatted(people),
                r.ownPackage(launcher, commands.cohort(people, YEAR, MEASURES)),
                cohort("analyze", people, YEAR));
    }

    private TimingRow inspect() throws IOException {
        Path file = commands.file("readings.csv");
        int rows = Workloads.writeReadings(file, Math.max(1, people / 10));
        return TimingRow.slower(
                "`inspect` against `analyze`, %d rows".formatted(rows),
                commands.job(launcher, "inspect", file),
                commands.job(launcher, "analyze", file, "--y stress --x heart_rate"));
    }

    private TimingRow moreMeasures(String command) throws IOException {
        return TimingRow.slower(
                "`%s`, 30 measures against 3, %d people".formatted(command, people / 10),
                cohort(command, people / 10, YEAR, 10 * MEASURES),
                cohort(command, people / 10, YEAR));
    }

    private TimingRow morePeople(String command) throws IOException {
        return TimingRow.slower(
                "`%s`, %d people against %d".formatted(command, people, people / 10),
                cohort(command, people, YEAR),
                cohort(command, people / 10, YEAR));
    }

    private TimingRow moreDays(String command) throws IOException {
        return TimingRow.slower(
                "`%s`, 3650 days against 365, %d people".formatted(command, people / 10),
                cohort(command, people / 10, 10 * YEAR),
                cohort(command, people / 10, YEAR));
    }

    private TimingRow twoThreads(String command) throws IOException {
        return TimingRow.faster(
                "`%s`, %d person-years, 2 threads against 1".formatted(command, people),
                cohort(command + " --threads 2", people, YEAR),
                cohort(command + " --threads 1", people, YEAR));
    }

    private TimingRow againstMosum() throws IOException {
        int count = 3 * people / 10;
        Path file = commands.cohort(count, YEAR, MEASURES);
        return TimingRow.faster(
                "`paper` at window 20, %d person-years, against R `mosum`".formatted(count),
                commands.job(launcher, "analyze", file, "--y stress --x x_1 --preset paper --window 20 --format csv"),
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
                commands.job(launcher, "analyze", file, "--y y --format csv"),
                r.eachSeries(peer, file)));
    }

    /** The first analysis in the README, with its results in the scratch folder. */
    private TimedJob readme() throws IOException {
        String line = Files.readAllLines(Path.of("README.md")).stream()
                .filter(text -> text.startsWith("./hotspots analyze "))
                .findFirst()
                .orElseThrow(() -> new IOException("README.md has no line that starts './hotspots analyze'"));
        String arguments = line.replaceAll("^\\S+ | --out \\S+| +#.*", "");
        return commands.job(launcher, arguments, "--out", commands.file("example"));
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
                seconds += commands.job(launcher, "simulate", study).seconds().call();
            }
            return seconds;
        });
    }

    private TimedJob cohort(String command, int count, int days) throws IOException {
        return cohort(command, count, days, MEASURES);
    }

    /** A command on a cohort, which writes the report and every result file. */
    private TimedJob cohort(String command, int count, int days, int measures) throws IOException {
        Path out = commands.file(command.replaceAll(" .*", ""));
        return commands.job(launcher, command, commands.cohort(count, days, measures), "--y stress --x x_* --out", out);
    }
}
