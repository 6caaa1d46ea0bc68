package io.hotspots.core;

import io.hotspots.api.Series;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cohorts for the tests of the summaries and what follows from them. Nobody's findings are sought. */
final class Panels {
    static final Recipe RECIPE = Data.CALIBRATED
            .with("shape", false)
            .with("calibrator", "fixed:value=1000")
            .with("preprocess", "none")
            .with("windows", 10)
            .with("smoother", "none")
            .with("keep", "all")
            .with("y", "y")
            .with("x", "x");

    private Panels() {}

    static CohortResult of(Recipe recipe, int size, IntFunction<Participant> people) {
        return of(Data.of(recipe), size, people);
    }

    static CohortResult of(Analysis analysis, int size, IntFunction<Participant> people) {
        Analysis quick = analysis.withoutIntervals();
        CohortStage stage = CohortStage.of(quick);
        IntStream.range(0, size).mapToObj(people).map(quick::analyze).forEachOrdered(stage::add);
        return stage.finish();
    }

    /** A person with the series y, x, z and w, as far as they are given, on the dates from a first one. */
    static Participant person(int i, int first, double[]... series) {
        int[] days = IntStream.range(first, first + series[0].length).toArray();
        return Participant.dated(
                "p" + i,
                IntStream.range(0, series.length)
                        .mapToObj(k -> Series.of(List.of("y", "x", "z", "w").get(k), days, series[k]))
                        .toList());
    }
}
