package io.hotspots.report.internal.analyze.row;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hotspots.core.CohortSummary;
import io.hotspots.report.internal.output.Csv;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cohort's mean of one summary of one series, and how much people differ in it. */
public record SummaryRow(
        String summary,
        String series,
        String label,
        String plugin,
        @JsonUnwrapped @Csv(inline = true) EstimateRow figure,
        CohortSummary.@Nullable Between between) {
    /** There is none where too few people have the summary. */
    static Optional<SummaryRow> of(CohortSummary one) {
        return one.mean()
                .map(mean -> new SummaryRow(
                        one.name(),
                        one.series(),
                        one.label(),
                        one.plugin(),
                        EstimateRow.of(mean),
                        one.between().orElse(null)));
    }
}
