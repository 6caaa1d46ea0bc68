package io.hotspots.report.internal.analyze.row;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hotspots.core.Association;
import io.hotspots.core.CohortSummary;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.Csv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one measure goes with Y under one analysis. {@link Association} explains each figure. */
public record AssociationRow(
        String preset,
        String x,
        int participants,
        int hotspots,
        @Nullable Double expected,
        @Nullable Double p,
        @Nullable Double adjustedP,
        @Nullable Integer firm,
        int lag,
        boolean ownPairs,
        int yUpXUp,
        int yUpXDown,
        int yDownXUp,
        int yDownXDown,
        int spread,
        int other,
        int xLeads,
        int yLeads,
        @Nullable String whyUntested,
        List<String> cautions,
        int changes,
        int episodes,
        int prompted,
        @Nullable Double weighted,
        @Nullable Double weightedExpected,
        @Nullable EstimateRow daily,
        @Nullable EstimateRow slow,
        String summary,
        List<String> features,
        @Nullable EstimateRow days,
        @Nullable EstimateRow weeks,
        @Nullable EstimateRow size,
        @Nullable EstimateRow inHighSpells,
        @Nullable EstimateRow inLowSpells,
        @Nullable EstimateRow partial,
        @Nullable EstimateRow unanswered,
        @Nullable Integer lead,
        CohortSummary.@Nullable Between between,
        @Nullable CrudeRow crude,
        List<LagRow> lags) {
    /** The two parts without the covariates. */
    public record CrudeRow(
            @Nullable EstimateRow daily, @Nullable EstimateRow slow) {}

    /** One lag, which is positive where the measure comes first. */
    public record LagRow(
            int lag, @JsonUnwrapped @Csv(inline = true) EstimateRow figure) {}

    static AssociationRow of(CohortAnswer answer, Association one) {
        MeasureWords words = MeasureWords.of(answer, one);
        return new AssociationRow(
                one.preset(),
                one.x(),
                one.participants(),
                one.hotspots(),
                Json.orNull(one.expected()),
                Json.orNull(one.p()),
                Json.orNull(one.adjustedP()),
                Json.orNull(one.firm()),
                one.lag(),
                one.countsOwnPairs(),
                one.pairs(Association.Direction.Y_UP_X_UP),
                one.pairs(Association.Direction.Y_UP_X_DOWN),
                one.pairs(Association.Direction.Y_DOWN_X_UP),
                one.pairs(Association.Direction.Y_DOWN_X_DOWN),
                one.pairs(Association.Direction.SPREAD),
                one.pairs(Association.Direction.OTHER),
                one.xLeads(),
                one.yLeads(),
                one.whyUntested().orElse(null),
                words.cautions(),
                one.changes(),
                one.episodes(),
                one.prompted(),
                Json.orNull(one.weighted()),
                Json.orNull(one.weightedExpected()),
                EstimateRow.orNull(one.daily()),
                EstimateRow.orNull(one.slow()),
                words.summary(),
                one.features(),
                EstimateRow.orNull(one.days()),
                EstimateRow.orNull(one.weeks()),
                EstimateRow.orNull(one.size()),
                EstimateRow.orNull(one.inHighSpells()),
                EstimateRow.orNull(one.inLowSpells()),
                EstimateRow.orNull(one.partial()),
                EstimateRow.orNull(one.unanswered()),
                Json.orNull(one.lead()),
                one.between().orElse(null),
                words.covariates().isEmpty()
                        ? null
                        : new CrudeRow(EstimateRow.orNull(one.crude("daily")), EstimateRow.orNull(one.crude("slow"))),
                one.lags().stream()
                        .map(lag -> new LagRow(lag.lag(), EstimateRow.of(lag.estimate())))
                        .toList());
    }
}
