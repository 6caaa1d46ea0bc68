package io.hotspots.report.internal.monitor;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.hotspots.core.CaughtEvents;
import io.hotspots.report.internal.format.Json;
import org.jspecify.annotations.Nullable;

/**
 * How alarms met the known events.
 *
 * @param series the series whose alarms count; null for those of any
 */
public record CaughtEventsRow(
        @JsonInclude(NON_NULL) @Nullable String series,
        int events,
        int caught,
        double expected,
        @Nullable Double medianDelay,
        int otherAlarms,
        long watchedDays,
        int unwatched) {
    static CaughtEventsRow of(@Nullable String series, CaughtEvents events) {
        return new CaughtEventsRow(
                series,
                events.watched(),
                events.caught(),
                events.expected(),
                Json.orNull(events.medianDelay()),
                events.otherAlarms(),
                events.watchedDays(),
                events.all().size() - events.watched());
    }
}
