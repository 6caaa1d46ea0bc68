package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.Estimate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mean over people, with its 95% interval. */
public record EstimateRow(double estimate, double from, double to, double p, double adjustedP, int participants) {
    static @Nullable EstimateRow orNull(Optional<Estimate> one) {
        return one.map(EstimateRow::of).orElse(null);
    }

    public static EstimateRow of(Estimate one) {
        return new EstimateRow(one.value(), one.from(), one.to(), one.p(), one.adjustedP(), one.participants());
    }
}
