package io.hotspots.core.internal.stage;

import io.hotspots.core.internal.finding.Look;
import io.hotspots.core.internal.search.Found;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the detectors of one run found.
 *
 * @param measures the passive variables
 * @param joint whether this gathers the findings of all X, for the rules that ask for them
 * @param passive the findings that do not rest on Y: some of the cross detectors, or else the anchor's detector on X
 * @param looks what each measure did on the dates of the anchor's findings
 *
 */
public record RunFindings(
        List<String> measures,
        boolean joint,
        List<Integer> windows,
        int unpairedDays,
        Found anchor,
        List<Found> cross,
        List<Found> passive,
        List<Look> looks) {
    public RunFindings with(List<Look> seen) {
        return new RunFindings(measures, joint, windows, unpairedDays, anchor, cross, passive, seen);
    }

    public RunFindings map(UnaryOperator<Found> stage) {
        return new RunFindings(
                measures,
                joint,
                windows,
                unpairedDays,
                stage.apply(anchor),
                cross.stream().map(stage).toList(),
                passive.stream().map(stage).toList(),
                looks);
    }

    /** The anchor, then the others, each once. */
    public List<Found> all() {
        return Stream.of(List.of(anchor), cross, passive)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
