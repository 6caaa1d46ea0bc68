package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The paper's thresholding rule. */
public final class ThresholdRule extends PublishedRule {
    @Override
    public String name() {
        return "threshold";
    }

    @Override
    public String description() {
        return "Days on which the anchor and at least one cross detector are above their thresholds.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "A threshold hotspot was a run of days on which the self-report's statistic and a cross statistic both exceeded their thresholds.");
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.CURVES);
    }

    @Override
    IntPredicate marks(Detection detection) {
        return detection::exceeds;
    }
}
