package io.hotspots.report.internal.monitor;

import io.hotspots.core.CaughtEvents;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.Csv;
import io.hotspots.report.internal.output.SuspectRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One person on the last day of the data. */
public record MonitoredRow(
        String id,
        String status,
        List<String> failures,
        List<String> warnings,
        List<WatchedRow> series,
        List<AlarmRow> alarms,
        List<AlarmPairRow> hotspots,
        DayLabel until,
        DayLabel since,
        List<EventRow> events,
        List<SuspectRow> suspects) {
    /**
     * The state of one series.
     *
     * @param direction the way of change that counts
     * @param stuck whether it is silent because its device gives one value
     * @param alpha its share of the chance of a false alarm
     */
    public record WatchedRow(
            String series,
            @Csv(omitted = true) String status,
            int used,
            @Csv("time") @Nullable DayLabel last,
            int baselineLeft,
            @Csv(omitted = true) String direction,
            boolean stuck,
            double alpha) {
        static WatchedRow of(PersonStatus.Watched series, MonitorReport report) {
            return new WatchedRow(
                    series.name(),
                    series.status().text(),
                    series.days(),
                    series.last().isPresent()
                            ? DayLabel.of(report.dates.calendar(), series.last().getAsInt())
                            : null,
                    series.baselineLeft(),
                    Wording.word(report.monitoring.direction(series.name())),
                    series.stuck(),
                    report.monitoring.alpha(series.name()));
        }
    }

    /** A known event, and whether an alarm caught it. */
    public record EventRow(
            DayLabel time,
            boolean watched,
            boolean caught,
            @Nullable Integer delay,
            @Nullable Double chance) {
        static EventRow of(CaughtEvents.Event event, Participant calendar) {
            return new EventRow(
                    DayLabel.of(calendar, event.day()),
                    event.chance().isPresent(),
                    event.delay().isPresent(),
                    Json.orNull(event.delay()),
                    Json.orNull(event.chance()));
        }
    }

    static MonitoredRow of(PersonStatus person, MonitorReport report) {
        Participant calendar = report.dates.calendar();
        return new MonitoredRow(
                person.id(),
                person.status().text(),
                person.failures(),
                person.doubts(),
                person.series().stream()
                        .map(series -> WatchedRow.of(series, report))
                        .toList(),
                person.alarms().stream()
                        .map(raised -> AlarmRow.of(raised, calendar))
                        .toList(),
                person.hotspots().stream()
                        .map(pair -> AlarmPairRow.of(person, pair, calendar))
                        .toList(),
                DayLabel.of(calendar, person.dates().last()),
                DayLabel.of(calendar, person.dates().since()),
                person.events().all().stream()
                        .map(event -> EventRow.of(event, calendar))
                        .toList(),
                person.suspects());
    }
}
