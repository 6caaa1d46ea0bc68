package io.hotspots.rules.internal;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;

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
    boolean marks(Detection detection, int day) {
        for (Change change : detection.changes()) {
            if (change.interval().contains(day)) {
                return true;
            }
        }
        return false;
    }
}
