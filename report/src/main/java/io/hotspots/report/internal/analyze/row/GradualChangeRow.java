package io.hotspots.report.internal.analyze.row;

import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Json;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A gradual change. The feature and its values are null where none stands out. */
public record GradualChangeRow(
        DayLabel start,
        DayLabel end,
        @Nullable String series,
        @Nullable String feature,
        @Nullable Double before,
        @Nullable Double after,
        @Nullable Double perWeek,
        @Nullable Double p,
        List<String> cautions,
        String description) {
    static GradualChangeRow of(Participant person, Drift drift) {
        Optional<Shift> shift = drift.shift();
        return new GradualChangeRow(
                DayLabel.of(person, drift.period().first()),
                DayLabel.of(person, drift.period().last()),
                shift.map(Shift::series).orElse(null),
                shift.map(Shift::feature).orElse(null),
                shift.map(Shift::before).orElse(null),
                shift.map(Shift::after).orElse(null),
                Json.orNull(drift.perWeek()),
                Json.orNull(drift.pValue()),
                DetectionView.cautions(drift),
                MoveWords.of(person, drift).toString());
    }
}
