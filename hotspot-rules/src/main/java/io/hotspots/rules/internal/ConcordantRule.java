package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Pairs each change in Y with the nearest change in each passive measure. The hotspot spans both intervals. */
public final class ConcordantRule implements HotspotRule {
    @Override
    public String name() {
        return "concordant";
    }

    @Override
    public String description() {
        return "A change in Y and a change in X, a few days apart at most; or an episode in both.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("A change in the self-report and one in a measure at most " + arguments.get(Partners.LAG)
                + " days apart, or overlapping episodes in both, formed a hotspot.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Partners.LAG);
    }

    @Override
    public List<Hotspot> find(Evidence evidence, Arguments arguments) {
        Map<List<String>, List<Detection>> byMeasure = evidence.passive().stream()
                .collect(Collectors.groupingBy(Detection::series, LinkedHashMap::new, Collectors.toList()));
        return byMeasure.values().stream()
                .flatMap(measure ->
                        new Partners(evidence.anchor(), measure, arguments.get(Partners.LAG)).hotspots(1).stream())
                .toList();
    }
}
