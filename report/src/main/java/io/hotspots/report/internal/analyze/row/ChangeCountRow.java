package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.ChangeCount;
import io.hotspots.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/** How many people have a finding in Y, beside how many would by chance. */
public record ChangeCountRow(
        String preset,
        int participants,
        int changed,
        @Nullable Integer abrupt,
        @Nullable Double abruptByChance,
        @Nullable Double changedByChance) {
    static ChangeCountRow of(ChangeCount count) {
        return new ChangeCountRow(
                count.preset(),
                count.participants(),
                count.changed(),
                Json.orNull(count.abrupt()),
                Json.orNull(count.abruptByChance()),
                Json.orNull(count.changedByChance()));
    }
}
