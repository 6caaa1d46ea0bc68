package io.hotspots.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.api.Series;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A search for changes by an R package.
 *
 * @param call R code that gives the last row before each change of the matrix {@code x}, which has a column for each
 *     series
 */
record RPeer(String library, String call) {
    static final RPeer DECAFS = new RPeer("DeCAFS", "DeCAFS(x[, 1], warningMessage = FALSE)$changepoints");

    /** Rbeast without seasons, keeping the changes whose posterior probability exceeds a level. */
    static RPeer beast(double level) {
        return new RPeer(
                "Rbeast",
                "with(beast(x[, 1], season = 'none', quiet = TRUE, mcmc.seed = 1)$trend, cp[which(cpPr > %s)] - 1)"
                        .formatted(level));
    }

    /** The first call is not timed: it loads code, and fills stepR's store of simulations. */
    private static final String PROGRAM = """
            suppressWarnings(suppressMessages(library(%s)))
            changes <- function(x) { %s }
            cpu <- function() sum(proc.time()[1:2])
            sets <- lapply(strsplit(readLines("stdin"), " "), function(row) matrix(as.numeric(row), ncol = %d))
            set.seed(1)
            invisible(changes(head(sets[[1]], if (%3$d == 1) Inf else 100)))
            cat(format(packageVersion("%1$s")), "\\n")
            for (x in sets) {
              start <- cpu(); calls <- 0
              repeat { found <- changes(x); calls <- calls + 1; if (cpu() - start >= %4$s) break }
              cat(1000 * (cpu() - start) / calls, sort(found[found > 0]), "\\n")
            }
            """;

    /** What one side made of one data set: the rows before each change, and the CPU time of a call. */
    record Outcome(List<Integer> changes, double milliseconds) {}

    /** What R made of each data set. */
    record Answer(String version, List<Outcome> outcomes) {}

    /**
     * Runs R, unless the folder holds its answer to the same program. Each call is repeated for at least the given
     * seconds. The result is empty where R or the package is missing, or fails.
     */
    Optional<Answer> ask(List<List<Series>> sets, double seconds, Path folder)
            throws IOException, InterruptedException {
        String data = sets.stream().map(RPeer::line).collect(Collectors.joining());
        String program = PROGRAM.formatted(library, call, sets.get(0).size(), seconds);
        Path kept = folder.resolve(library + "-" + UUID.nameUUIDFromBytes((program + data).getBytes(UTF_8)) + ".txt");
        if (!Files.exists(kept)) {
            Optional<byte[]> output = run(Files.writeString(Path.of(kept + ".R"), program), data);
            if (output.isEmpty()) {
                return Optional.empty();
            }
            Files.write(kept, output.get());
        }
        List<String> lines = Files.readAllLines(kept);
        return Optional.of(new Answer(
                lines.get(0).strip(), lines.stream().skip(1).map(RPeer::outcome).toList()));
    }

    private static Optional<byte[]> run(Path program, String data) throws InterruptedException {
        try {
            Process r = new ProcessBuilder("Rscript", program.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (OutputStream in = r.getOutputStream()) {
                in.write(data.getBytes(UTF_8));
            }
            byte[] output = r.getInputStream().readAllBytes();
            return r.waitFor() == 0 ? Optional.of(output) : Optional.empty();
        } catch (IOException noR) {
            return Optional.empty();
        }
    }

    private static String line(List<Series> set) {
        return set.stream()
                .flatMapToDouble(one -> Arrays.stream(one.values()))
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" ", "", "\n"));
    }

    private static Outcome outcome(String line) {
        List<String> words = List.of(line.strip().split(" ", -1));
        return new Outcome(words.stream().skip(1).map(Integer::valueOf).toList(), Double.parseDouble(words.get(0)));
    }
}
