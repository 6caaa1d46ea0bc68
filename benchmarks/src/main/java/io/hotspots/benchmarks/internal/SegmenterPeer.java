package io.hotspots.benchmarks.internal;

import java.util.List;
import java.util.Map;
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

    RPeer r() {
        return new RPeer(library, call);
    }

    /** The segmenter as a user would type it. */
    String label() {
        return name + arguments.entrySet().stream().map(entry -> ":" + entry).collect(Collectors.joining());
    }
}
