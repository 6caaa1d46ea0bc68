package io.hotspots.core.internal.stage;

import io.hotspots.core.internal.finding.LocalResult;
import io.hotspots.core.internal.finding.LocalTests;
import io.hotspots.core.internal.finding.RecordFindings;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.SharedValues;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    private final Map<SearchResult, SearchResult> alone = new HashMap<>();
    private final Map<List<SearchResult>, OnDates> onDates = new HashMap<>();

    /** A measure with any findings that were made on the anchor's dates, and what it did on each of them. */
    private record OnDates(SearchResult measure, List<LocalResult> responses) {}

    public FindingStage(PersonData person, SharedValues shared) {
        this.person = person;
        this.shared = shared;
        cautions = new CautionStage(person);
    }

    public RunFindings apply(Plan plan, RunFindings searched) {
        SearchResult anchor = alone(plan, searched.anchor());
        List<SearchResult> measures = searched.passive().stream()
                .filter(found -> plan.shapes
                        && Collections.disjoint(
                                found.detection().series(), anchor.detection().series()))
                .toList();
        return searched.map(
                        found -> measures.contains(found) ? onDates(plan, anchor, found).measure : alone(plan, found))
                .with(measures.stream()
                        .flatMap(found -> onDates(plan, anchor, found).responses.stream())
                        .toList());
    }

    private RecordFindings tested(Plan plan, SearchResult found) {
        return tested.computeIfAbsent(
                found, unused -> new RecordFindings(found, plan.search, shared, person::readings));
    }

    private SearchResult alone(Plan plan, SearchResult found) {
        return alone.computeIfAbsent(
                found, unused -> cautions.apply(tested(plan, found).result(), plan.search.alpha()));
    }

    private OnDates onDates(Plan plan, SearchResult anchor, SearchResult measure) {
        return onDates.computeIfAbsent(List.of(anchor, measure), unused -> {
            LocalTests tests = new LocalTests(anchor.detection(), tested(plan, measure), plan.lag());
            return new OnDates(cautions.apply(tests.measure(), plan.search.alpha()), tests.results());
        });
    }
}
