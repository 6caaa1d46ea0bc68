package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.MeasureIndex;
import io.hotspots.report.internal.analyze.words.SummaryWords;
import io.hotspots.report.internal.output.Csv;
import java.util.Map;

/** The index of the measures. {@link MeasureIndex} explains each figure. */
public record IndexRow(
        @Csv(omitted = true) Map<String, Double> weights, EstimateRow validation, boolean usable, String summary) {
    static IndexRow of(MeasureIndex index, String y) {
        return new IndexRow(
                index.weights(), EstimateRow.of(index.validation()), index.isUsable(), SummaryWords.index(index, y));
    }
}
