package io.hotspots.core.internal.stage;

import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.BoundSegmenter;
import io.hotspots.core.internal.search.SearchResult;
import java.util.List;

/** Which searches and windows the rows of some variables allow. What they do not allow leaves a remark. */
record WindowChoice(Plan plan, List<String> variables, int rows, Remarks remarks) {
    boolean suits(BoundSegmenter segmenter) {
        if (rows < segmenter.fewestRows()) {
            remarks.skip(
                    new Remarks.Shortfall(
                            plan.name, days(), rows, segmenter.name() + " needs " + segmenter.fewestRows()),
                    List.of(segmenter.text()));
        }
        return rows >= segmenter.fewestRows();
    }

    /** The windows that fit. Where none does and the plan allows it, the largest window that would. */
    List<Integer> windows(BoundDetector detector, List<Integer> wanted) {
        int largest = (rows - 1) / 2;
        List<Integer> fitting =
                wanted.stream().filter(window -> window <= largest).toList();
        int shortest = wanted.get(0).equals(plan.windows.get(0))
                ? Math.min(wanted.get(0), Math.max(plan.shortestWindow, detector.smallestWindow()))
                : wanted.get(0);
        if (fitting.isEmpty() && largest >= shortest) {
            remarks.warn(plan.name + ": " + days() + ", so the window is " + largest + " and not " + wanted.get(0)
                    + "; in so short a record only large changes show");
            return List.of(largest);
        }
        // Where the tests supply the findings, no finding depends on a window.
        if (fitting.isEmpty()
                || (fitting.size() < wanted.size() && plan.search.basis(detector) != SearchResult.Basis.RECORD)) {
            int least = fitting.isEmpty() ? shortest : wanted.get(fitting.size());
            remarks.skip(
                    new Remarks.Shortfall(
                            plan.name,
                            days(),
                            rows,
                            "window " + least + " needs " + (2 * least + 1) + "; "
                                    + (largest >= detector.smallestWindow()
                                            ? "a window of " + largest + " or less would fit"
                                            : "no window would fit")),
                    wanted.subList(fitting.size(), wanted.size()).stream()
                            .map(window -> "window " + window)
                            .toList());
        }
        return fitting;
    }

    private String days() {
        return String.join(" and ", variables)
                + (variables.size() == 1 ? " has " : " share ")
                + rows
                + (rows == 1 ? " usable day" : " usable days");
    }
}
