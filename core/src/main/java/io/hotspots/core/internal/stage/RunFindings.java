package io.hotspots.core.internal.stage;

import io.hotspots.core.internal.finding.LocalResult;
import io.hotspots.core.internal.search.SearchResult;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the detectors of one run found.
 *
 * @param measures the passive variables
 * @param joint whether this gathers the findings of all X, for the rules that ask for them
 * @param passive the findings that do not rest on Y: some of the cross detectors, or else the anchor's detector on X
 * @param responses what each measure did on the dates of the anchor's findings
 */
public record RunFindings(
        List<String> measures,
        boolean joint,
        List<Integer> windows,
        int unpairedDays,
        SearchResult anchor,
        List<SearchResult> cross,
        List<SearchResult> passive,
        List<LocalResult> responses) {
    public RunFindings with(List<LocalResult> given) {
        return new RunFindings(measures, joint, windows, unpairedDays, anchor, cross, passive, given);
    }

    public RunFindings map(UnaryOperator<SearchResult> stage) {
        return new RunFindings(
                measures,
                joint,
                windows,
                unpairedDays,
                stage.apply(anchor),
                cross.stream().map(stage).toList(),
                passive.stream().map(stage).toList(),
                responses);
    }

    /** The anchor, then the others, each once. */
    public List<SearchResult> all() {
        return Stream.of(List.of(anchor), cross, passive)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
