package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pairs each change in Y with the nearest change in each passive measure. The hotspot spans both intervals. */
public final class ConcordantRule implements HotspotRule {
    private static final Parameter<Integer> LAG = Parameter.integer(
                    "lag", "the most days between the two changes", 0, 3650)
            .withDefault("7");

    @Override
    public String name() {
        return "concordant";
    }

    @Override
    public String description() {
        return "A change in Y and a change in X, each found on its own evidence, a few days apart at most.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAG);
    }

    @Override
    public List<Hotspot> find(Evidence evidence, Arguments arguments) {
        int lag = arguments.get(LAG);
        Map<List<String>, List<Change>> byMeasure = new LinkedHashMap<>();
        for (Detection passive : evidence.passive()) {
            byMeasure
                    .computeIfAbsent(passive.series(), measure -> new ArrayList<>())
                    .addAll(passive.changes());
        }
        List<Hotspot> hotspots = new ArrayList<>();
        for (Change y : evidence.anchor().changes()) {
            for (List<Change> changes : byMeasure.values()) {
                changes.stream()
                        .filter(x -> Math.abs(x.day() - y.day()) <= lag)
                        .min(Comparator.comparingInt(x -> Math.abs(x.day() - y.day())))
                        .ifPresent(x -> hotspots.add(Hotspot.of(y.interval().span(x.interval()), y, x)));
            }
        }
        return hotspots;
    }
}
