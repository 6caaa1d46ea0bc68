package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Detection;
import io.hotspots.core.Participant;
import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.HotspotView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of one person, with one measure and one set of windows.
 *
 * @param detectors the anchor first
 */
public record RunRow(
        String preset,
        @Nullable String x,
        boolean joint,
        List<Integer> windows,
        int unpairedDays,
        List<DetectorRow> detectors,
        List<HotspotRow> hotspots,
        List<ResponseRow> responses) {
    static RunRow of(Participant person, Run run, Set<Detection> earlier, boolean curves) {
        return new RunRow(
                run.preset(),
                run.x().orElse(null),
                run.isJoint(),
                run.windows(),
                run.unpairedDays(),
                run.detections().stream()
                        .map(found -> DetectorRow.of(person, found, run.isJoint() && earlier.contains(found), curves))
                        .toList(),
                HotspotView.in(run).stream()
                        .map(spot -> HotspotRow.of(person, spot))
                        .toList(),
                run.responses().stream()
                        .map(response -> ResponseRow.of(person, response))
                        .toList());
    }
}
