package io.hotspots.report.internal.analyze.row;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hotspots.core.Contrast;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.Csv;
import org.jspecify.annotations.Nullable;

/** How a summary differs between two levels of a group, or along a number. {@link Contrast} explains each figure. */
public record ContrastRow(
        String group,
        @Nullable String level,
        @Nullable String reference,
        String summary,
        String series,
        @JsonUnwrapped @Csv(inline = true) EstimateRow figure,
        @Nullable Double levelMean,
        @Nullable Double referenceMean) {
    static ContrastRow of(Contrast one) {
        return new ContrastRow(
                one.group(),
                one.level().orElse(null),
                one.reference().orElse(null),
                one.summary(),
                one.series(),
                EstimateRow.of(one.estimate()),
                Json.orNull(one.levelMean()),
                Json.orNull(one.referenceMean()));
    }
}
