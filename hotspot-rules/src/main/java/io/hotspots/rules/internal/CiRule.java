package io.hotspots.rules.internal;

import io.hotspots.api.Detection;
import java.util.Map;
import java.util.NavigableMap;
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
    IntPredicate marks(Detection detection) {
        // For each first day, the last day that any interval which has begun by then reaches.
        NavigableMap<Integer, Integer> reach = new TreeMap<>();
        detection
                .changes()
                .forEach(change ->
                        reach.merge(change.interval().first(), change.interval().last(), Math::max));
        int farthest = Integer.MIN_VALUE;
        for (Map.Entry<Integer, Integer> entry : reach.entrySet()) {
            farthest = Math.max(farthest, entry.getValue());
            entry.setValue(farthest);
        }
        return day -> {
            Map.Entry<Integer, Integer> begun = reach.floorEntry(day);
            return begun != null && day <= begun.getValue();
        };
    }
}
