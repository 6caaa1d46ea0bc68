package io.hotspots.core.internal.stage;

import io.hotspots.api.Detection;
import io.hotspots.core.internal.finding.PromptedLooks;
import io.hotspots.core.internal.finding.RecordFindings;
import io.hotspots.core.internal.finding.Tested;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.core.internal.signal.NullTables;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tests each search's record, and then looks at each passive measure on the dates of the self-report's findings. */
public final class FindingStage {
    private final PersonData person;
    private final NullTables tables;

    /** Runs share their searches, and so share this work. */
    private final Map<Found, Tested> tested = new HashMap<>();

    private final Map<List<Found>, PromptedLooks.Seen> seen = new HashMap<>();

    public FindingStage(PersonData person, SharedValues shared) {
        this.person = person;
        tables = new NullTables(shared);
    }

    public RunFindings apply(Plan plan, RunFindings searched) {
        if (!plan.search.shapes()) {
            return searched;
        }
        Function<Found, Tested> test = found -> tested.computeIfAbsent(
                found, unused -> RecordFindings.apply(found, plan.search, tables, person::readings));
        Detection anchor = test.apply(searched.anchor()).found.detection();
        Function<Found, PromptedLooks.Seen> look = measure -> seen.computeIfAbsent(
                List.of(searched.anchor(), measure),
                unused -> PromptedLooks.apply(anchor, test.apply(measure), tables, plan.search.alpha(), plan.lag()));
        List<Found> measures = searched.passive().stream()
                .filter(found -> Collections.disjoint(found.detection().series(), anchor.series()))
                .toList();
        return searched.map(
                        found -> measures.contains(found) ? look.apply(found).measure() : test.apply(found).found)
                .with(measures.stream()
                        .flatMap(found -> look.apply(found).looks().stream())
                        .toList());
    }
}
