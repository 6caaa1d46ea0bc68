package io.hotspots.report.internal.analyze.row;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A change, dated by the last day before it.
 *
 * @param edge {@code onset} or {@code end}, where it is the edge of an episode
 * @param ci the interval for its day
 * @param strongest of the features that moved, the one with the largest score
 * @param driftStart where the gradual change begins of which it is a part
 */
public record ChangeRow(
        int index,
        DayLabel time,
        double statistic,
        @JsonInclude(NON_NULL) @Nullable Double p,
        @JsonInclude(NON_NULL) @Nullable String shape,
        boolean prompted,
        @Nullable String edge,
        @Csv(inline = true) PeriodRow ci,
        List<FeatureRow> features,
        List<String> cautions,
        String description,
        @JsonIgnore @Nullable Double threshold,
        @JsonIgnore @Csv(inline = true) @Nullable FeatureRow strongest,
        @JsonIgnore @Csv("drift_start") @Nullable DayLabel driftStart,
        @JsonIgnore @Csv("drift_end") @Nullable DayLabel driftEnd) {
    /** A feature on both sides of the change. */
    public record FeatureRow(
            String series,
            String feature,
            double before,
            double after,
            @Csv(omitted = true) double score,
            @Csv(omitted = true) boolean moved) {
        static FeatureRow of(Shift shift) {
            return new FeatureRow(
                    shift.series(), shift.feature(), shift.before(), shift.after(), shift.score(), shift.moved());
        }
    }

    static ChangeRow of(Participant person, Detection found, Change change, List<Drift> drifts) {
        Optional<Interval> gradual = drifts.stream()
                .filter(drift -> drift.changes().contains(change))
                .map(Drift::period)
                .findFirst();
        return new ChangeRow(
                found.curve().rowFrom(change.day()) + 1,
                DayLabel.of(person, change.day()),
                change.statistic(),
                Json.orNull(change.pValue()),
                found.shape(change).map(Wording::word).orElse(null),
                change.prompted(),
                new DetectionView(found).edge(change).orElse(null),
                PeriodRow.of(person, found, change.interval()),
                change.shifts().stream().map(FeatureRow::of).toList(),
                change.cautions(),
                MoveWords.sentence(MoveWords.of(change)),
                found.hasCurve() ? found.threshold() : null,
                MoveWords.strongest(change).map(FeatureRow::of).orElse(null),
                gradual.map(days -> DayLabel.of(person, days.first())).orElse(null),
                gradual.map(days -> DayLabel.of(person, days.last())).orElse(null));
    }
}
