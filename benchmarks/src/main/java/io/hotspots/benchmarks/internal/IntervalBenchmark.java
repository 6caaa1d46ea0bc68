package io.hotspots.benchmarks.internal;

import io.hotspots.core.Analysis;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Recipe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The joint scan of a year and the intervals of its two changes, through the public entry point. */
@State(Scope.Benchmark)
public class IntervalBenchmark {
    private final double[] year = Workloads.year();
    private final Analysis analysis =
            Analysis.of(Recipe.preset("paper").with("windows", 20).with("calibrator", "fixed:value=6"));

    @Setup
    public void check() {
        int changes = analyze().runs().get(0).anchor().changes().size();
        if (changes != 2) {
            throw new IllegalStateException("the workload must have two changes, not " + changes);
        }
    }

    @Benchmark
    public ParticipantResult analyze() {
        return analysis.analyze(year);
    }
}
