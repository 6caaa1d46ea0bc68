package io.hotspots.rules.internal;

import io.hotspots.api.Detection;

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
    boolean marks(Detection detection, int day) {
        return detection.exceeds(day);
    }
}
