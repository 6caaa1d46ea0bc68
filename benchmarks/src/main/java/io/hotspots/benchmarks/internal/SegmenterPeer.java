package io.hotspots.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.api.Series;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A segmenter with some arguments, and the call of an R package that does the same.
 *
 * @param series the number of series that both read
 * @param call R code that gives the changes of the matrix {@code x}, which has a column for each series
 */
record SegmenterPeer(String name, Map<String, String> arguments, int series, String library, String call) {
    private static final Map<String, String> SECOND_ORDER = Map.of("changes", "second-order");
    private static final String ENERGY = "head(e.divisive(%s, min.size = 10, alpha = %d)$estimates[-1], -1) - 1";
    private static final String PANEL = "%s.alg(t(x), cp.type = %d, do.parallel = 0)$ecp";
    private static final String KERNEL = """
            n <- nrow(x); y <- t(scale(x)); within <- WBS.intervals(M = 10, lower = 1, upper = n)
            h <- 5 * sqrt(30 * log(n) / n)
            capture.output(tree <- WBS.multi.nonpar(y, y, 1, n, within$Alpha, within$Beta, h, delta = 10))
            if (length(tree$S) > 1) thresholdBS(tree, median(tree$Dval))$cpt_hat[, 1]""";

    static final List<SegmenterPeer> ALL = List.of(
            new SegmenterPeer(
                    "pelt", Map.of(), 1, "changepoint", "cpts(cpt.meanvar(x[, 1], method = 'PELT', minseglen = 5))"),
            new SegmenterPeer("wbs", Map.of(), 1, "breakfast", "model.ic(sol.wbs(x[, 1]))$cpts"),
            new SegmenterPeer("smuce", Map.of(), 1, "stepR", "head(stepFit(x[, 1], alpha = 0.05)$rightEnd, -1)"),
            new SegmenterPeer("e-divisive", Map.of(), 2, "ecp", ENERGY.formatted("scale(x)", 1)),
            new SegmenterPeer("e-divisive", Map.of("scale", "none"), 2, "ecp", ENERGY.formatted("x", 1)),
            new SegmenterPeer("e-divisive", Map.of("exponent", "2"), 2, "ecp", ENERGY.formatted("scale(x)", 2)),
            new SegmenterPeer("sbs", Map.of(), 2, "hdbinseg", PANEL.formatted("sbs", 1)),
            new SegmenterPeer("sbs", SECOND_ORDER, 2, "hdbinseg", PANEL.formatted("sbs", 2)),
            new SegmenterPeer("dcbs", Map.of(), 2, "hdbinseg", PANEL.formatted("dcbs", 1)),
            new SegmenterPeer("dcbs", SECOND_ORDER, 2, "hdbinseg", PANEL.formatted("dcbs", 2)),
            new SegmenterPeer("nmp", Map.of(), 2, "changepoints", KERNEL));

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

    /** The segmenter as a user would type it. */
    String label() {
        return name + arguments.entrySet().stream().map(entry -> ":" + entry).collect(Collectors.joining());
    }

    /**
     * Runs R, unless the folder holds its answer to the same program. Each call is repeated for at least the given
     * seconds. The result is empty where R or the package is missing, or fails.
     */
    Optional<Answer> ask(List<List<Series>> sets, double seconds, Path folder)
            throws IOException, InterruptedException {
        String data = sets.stream().map(SegmenterPeer::line).collect(Collectors.joining());
        String program = PROGRAM.formatted(library, call, series, seconds);
        Path kept = folder.resolve(name + "-" + UUID.nameUUIDFromBytes((program + data).getBytes(UTF_8)) + ".txt");
        if (!Files.exists(kept)) {
            Optional<byte[]> output = run(Files.writeString(Path.of(kept + ".R"), program), data);
            if (output.isEmpty()) {
                return Optional.empty();
            }
            Files.write(kept, output.get());
        }
        List<String> lines = Files.readAllLines(kept);
        return Optional.of(new Answer(
                lines.get(0).strip(),
                lines.stream().skip(1).map(SegmenterPeer::outcome).toList()));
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
