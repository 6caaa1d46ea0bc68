package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.Association;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.format.Json;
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
        List<String> features) {
    static AssociationRow of(CohortAnswer answer, Association one) {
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
                one.cautions(),
                one.changes(),
                one.episodes(),
                one.prompted(),
                Json.orNull(one.weighted()),
                Json.orNull(one.weightedExpected()),
                one.daily().map(EstimateRow::of).orElse(null),
                one.slow().map(EstimateRow::of).orElse(null),
                MeasureWords.of(answer, one).summary(),
                one.features());
    }
}
