package io.hotspots.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** R's package {@code mosum}, as a peer. */
final class RMosum {
    private static final String LOAD = "suppressWarnings(suppressMessages(library(mosum)))\n";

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
            days <- days[complete.cases(days[c("stress", "steps")]), ]
            for (person in split(days, days$participant)) for (series in c("stress", "steps")) {
              fit <- mosum(as.numeric(person[[series]]), G = 20, alpha = 0.05, do.confint = TRUE, N_reps = 1000)
              cat(person$participant[1], series, unlist(fit$ci$CI), "\\n")
            }
            """;

    final String version;

    private final Commands commands;

    private RMosum(Commands commands, String version) {
        this.commands = commands;
        this.version = version;
    }

    /** Empty where R or the package is not installed. */
    static Optional<RMosum> find(Commands commands) throws InterruptedException {
        try {
            Path script = script(commands, "version", "cat(format(packageVersion('mosum')))");
            return Optional.of(new RMosum(commands, commands.output("Rscript", script)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    Job scan() {
        return timed("scan", SCAN, 1);
    }

    Job intervals() {
        return timed("intervals", INTERVALS, 10);
    }

    /** A whole process that finds the changes of stress and of steps, with their intervals, in each person. */
    Job cohort(Path file) throws IOException {
        return commands.job("Rscript", script(commands, "cohort", COHORT), file);
    }

    private Job timed(String name, String work, int calls) {
        return new Job(
                "R mosum " + name,
                () -> Double.parseDouble(
                        commands.output("Rscript", script(commands, name, TIMED.formatted(work, calls)))));
    }

    private static Path script(Commands commands, String name, String program) throws IOException {
        return Files.writeString(commands.file(name + ".R"), LOAD + program);
    }
}
