package io.hotspots.rules.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import java.util.List;
import java.util.Optional;

/** The form of both published rules: the union over the cross detectors, intersected with the anchor. */
abstract class PublishedRule implements HotspotRule {
    /** Whether a detector marks a day. */
    abstract boolean marks(Detection detection, int day);

    @Override
    public Optional<String> caution() {
        return Optional.of("The published rules fire when the self-report alone changes, so their hotspots do not show"
                + " that the passive measure changed too.");
    }

    @Override
    public List<Hotspot> find(Evidence evidence, Arguments arguments) {
        Detection anchor = evidence.anchor();
        List<Detection> cross = evidence.cross();
        return anchor.runs(day -> marks(anchor, day) && cross.stream().anyMatch(other -> marks(other, day))).stream()
                .map(Hotspot::of)
                .toList();
    }
}
