package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The paper's confidence-interval rule. */
public final class CiRule extends PublishedRule {
    @Override
    public String name() {
        return "ci";
    }

    @Override
    public String description() {
        return "Days inside the interval of an anchor change and of at least one cross change.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "A confidence interval hotspot was a run of days inside the bootstrap intervals of both a change in the self-report and a cross change.");
    }

    @Override
    IntPredicate marks(Detection detection) {
        NavigableMap<Integer, Interval> byStart = new TreeMap<>();
        Interval.union(detection.changes().stream().map(Change::interval).toList())
                .forEach(period -> byStart.put(period.first(), period));
        return day -> {
            Map.Entry<Integer, Interval> begun = byStart.floorEntry(day);
            return begun != null && begun.getValue().contains(day);
        };
    }
}
