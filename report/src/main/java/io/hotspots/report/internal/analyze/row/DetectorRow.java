package io.hotspots.report.internal.analyze.row;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.hotspots.api.Detection;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One detector's findings.
 *
 * @param series the variables that it read
 * @param n the number of its rows
 * @param threshold null for a segmenter
 * @param p that of the whole record, also where nothing was found
 * @param repeated whether a joint run took these findings over from an earlier run
 */
@SuppressWarnings("ArrayRecordComponent") // The curve is only written.
public record DetectorRow(
        @Csv("detector") String name,
        @Csv(value = "variables", joinedBy = "+") List<String> series,
        int n,
        @Nullable Double threshold,
        @Nullable Double p,
        @JsonInclude(NON_NULL) double @Nullable [] curve,
        List<ChangeRow> changes,
        List<GradualChangeRow> drifts,
        List<EpisodeRow> episodes,
        @JsonIgnore @Csv(omitted = true) boolean repeated) {
    static DetectorRow of(Participant person, Detection found, boolean repeated, boolean curves) {
        List<Drift> drifts = Drift.in(found);
        return new DetectorRow(
                found.name(),
                found.series(),
                found.curve().size(),
                found.hasCurve() ? found.threshold() : null,
                Json.orNull(found.pValue()),
                curves && found.hasCurve() ? found.curve().values() : null,
                found.changes().stream()
                        .map(change -> ChangeRow.of(person, found, change, drifts))
                        .toList(),
                drifts.stream().map(drift -> GradualChangeRow.of(person, drift)).toList(),
                found.episodes().stream()
                        .map(episode -> EpisodeRow.of(person, episode))
                        .toList(),
                repeated);
    }
}
