package io.hotspots.core.internal.stage;

import io.hotspots.core.internal.finding.LocalTests;
import io.hotspots.core.internal.finding.RecordFindings;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.SharedValues;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Runs the recipe's tests on each search's record, and then on each passive measure at the dates of the self-report's
 * findings. Every finding leaves with its cautions.
 */
public final class FindingStage {
    private final PersonData person;
    private final SharedValues shared;
    private final CautionStage cautions;

    // Runs share their searches, and so share this work.
    private final Map<SearchResult, RecordFindings> tested = new HashMap<>();
    private final Map<List<SearchResult>, LocalTests> local = new HashMap<>();
    private final Map<Object, SearchResult> finished = new HashMap<>();

    public FindingStage(PersonData person, SharedValues shared) {
        this.person = person;
        this.shared = shared;
        cautions = new CautionStage(person);
    }

    public RunFindings apply(Plan plan, RunFindings searched) {
        Function<SearchResult, RecordFindings> test = found -> tested.computeIfAbsent(
                found, unused -> new RecordFindings(found, plan.search, shared, person::readings));
        Function<SearchResult, SearchResult> alone = found -> finished.computeIfAbsent(
                found, unused -> cautions.apply(test.apply(found).result(), plan.search.alpha()));
        SearchResult anchor = alone.apply(searched.anchor());
        Function<SearchResult, LocalTests> onDates = measure -> local.computeIfAbsent(
                List.of(anchor, measure),
                unused -> new LocalTests(anchor.detection(), test.apply(measure), plan.lag()));
        List<SearchResult> measures = searched.passive().stream()
                .filter(found -> plan.shapes
                        && Collections.disjoint(
                                found.detection().series(), anchor.detection().series()))
                .toList();
        return searched.map(found -> measures.contains(found)
                        ? finished.computeIfAbsent(
                                onDates.apply(found),
                                unused -> cautions.apply(onDates.apply(found).measure(), plan.search.alpha()))
                        : alone.apply(found))
                .with(measures.stream()
                        .flatMap(found -> onDates.apply(found).results().stream())
                        .toList());
    }
}
