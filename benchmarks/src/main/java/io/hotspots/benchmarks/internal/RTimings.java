package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The R side of the performance table. */
final class RTimings {
    private static final String LOAD = "suppressWarnings(suppressMessages(library(%s)))\n";

    /** Prints the median of 15 calls, after one that is not timed. Single calls vary with R's garbage collector. */
    private static final String TIMED = """
            set.seed(1)
            %s
            invisible(work())
            cat(median(replicate(15, system.time(work())[["elapsed"]])) / %d)
            """;

    private static final String SCAN = """
            x <- rnorm(1e6)
            work <- function() mosum(x, G = 40)""";

    private static final String INTERVALS = """
            year <- rnorm(365) + rep(c(0, 3, 0), c(120, 120, 125))
            stopifnot(length(mosum(year, G = 20)$cpts) == 2)
            work <- function() for (i in 1:10) mosum(year, G = 20, do.confint = TRUE, N_reps = 1000)""";

    private static final String COHORT = """
            set.seed(1)
            days <- read.csv(commandArgs(TRUE)[1])
            days <- days[complete.cases(days[c("stress", "x_1")]), ]
            for (person in split(days, days$participant)) for (series in c("stress", "x_1")) {
              fit <- mosum(as.numeric(person[[series]]), G = 20, alpha = 0.05, do.confint = TRUE, N_reps = 1000)
              cat(person$participant[1], series, unlist(fit$ci$CI), "\\n")
            }
            """;

    private static final String EACH_SERIES = """
            days <- read.csv(commandArgs(TRUE)[1])
            for (person in split(days, days$participant)) {
              x <- cbind(person$y)
              cat(person$participant[1], %s, "\\n")
            }
            """;

    private static final String OWN_PACKAGE = """
            Sys.setenv(HOTSPOTS_COMMAND = commandArgs(TRUE)[1])
            days <- read.csv(commandArgs(TRUE)[2])
            fit <- hotspots(days, "stress", grep("^x_", names(days), value = TRUE))
            """;

    private final Commands commands;
    private final Map<String, String> versions = new LinkedHashMap<>();

    RTimings(Commands commands) {
        this.commands = commands;
    }

    /** False where R or the package is not installed. */
    boolean has(String library) throws InterruptedException {
        try {
            String program = "cat(format(packageVersion('%s')))".formatted(library);
            versions.put(library, commands.output("Rscript", script("version", library, program)));
            return true;
        } catch (IOException absent) {
            versions.put(library, "is not installed, so its rows are left out");
            return false;
        }
    }

    /** What was found of each package that was asked for. */
    String found() {
        return versions.entrySet().stream()
                .map(entry -> " R's " + entry.getKey() + " " + entry.getValue() + ".")
                .collect(Collectors.joining());
    }

    /** A whole process that searches the column {@code y} of each person. */
    TimedJob eachSeries(RPeer peer, Path file) throws IOException {
        return commands.job(
                "Rscript", script(peer.library(), peer.library(), EACH_SERIES.formatted(peer.call())), file);
    }

    /** A whole process that reads a cohort and analyses it with our own package. */
    TimedJob ownPackage(Path launcher, Path file) throws IOException {
        return commands.job("Rscript", script("own", "hotspots", OWN_PACKAGE), launcher, file);
    }

    TimedJob scan() {
        return timed("scan", SCAN, 1);
    }

    TimedJob intervals() {
        return timed("intervals", INTERVALS, 10);
    }

    /** A whole process that finds the changes of stress and of one measure, with their intervals, in each person. */
    TimedJob cohort(Path file) throws IOException {
        return commands.job("Rscript", script("cohort", "mosum", COHORT), file);
    }

    private TimedJob timed(String name, String work, int calls) {
        return new TimedJob(
                "R mosum " + name,
                () -> Double.parseDouble(
                        commands.output("Rscript", script(name, "mosum", TIMED.formatted(work, calls)))));
    }

    private Path script(String name, String library, String program) throws IOException {
        return Files.writeString(commands.file(name + ".R"), LOAD.formatted(library) + program);
    }
}
