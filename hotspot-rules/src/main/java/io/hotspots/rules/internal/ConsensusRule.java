package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Parameter;
import java.util.List;
import java.util.Set;

/** A change in Y with changes in several passive measures. The hotspot spans all their intervals. */
public final class ConsensusRule implements HotspotRule {
    private static final Parameter<Integer> OF = Parameter.integer(
                    "of", "the fewest measures that must change with Y", 1, 100)
            .withDefault("2");

    @Override
    public String name() {
        return "consensus";
    }

    @Override
    public String description() {
        return "A change in Y, and changes in at least some number of the measures, a few days from it at most.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(OF, Partners.LAG);
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.ALL_MEASURES);
    }

    @Override
    public int fewestMeasures(Arguments arguments) {
        return arguments.get(OF);
    }

    @Override
    public List<Hotspot> find(Evidence evidence, Arguments arguments) {
        return new Partners(evidence.anchor(), evidence.passive(), arguments.get(Partners.LAG))
                .hotspots(arguments.get(OF));
    }
}
