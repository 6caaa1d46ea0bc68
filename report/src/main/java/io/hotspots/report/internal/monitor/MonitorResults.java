package io.hotspots.report.internal.monitor;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.output.Provenance;
import io.hotspots.report.internal.output.ResultTable;
import io.hotspots.report.internal.output.ResultWriter;
import io.hotspots.report.internal.output.Results;
import io.hotspots.report.internal.output.SetAsideCounts;
import io.hotspots.report.internal.output.SuspectRow;
import io.hotspots.report.internal.output.TextContent;
import io.hotspots.report.internal.page.PageWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code monitor} writes. */
public final class MonitorResults implements Results<PersonStatus, MonitorReport> {
    private final MonitorReport report;
    private final String command;

    record Head(
            Provenance provenance,
            DayLabel until,
            DayLabel since,
            List<String> notes,
            List<String> cautions,
            List<String> warnings,
            List<SetAsideCounts.Row> setAside) {}

    record Tail(@Nullable Events events) {}

    /** The events that an alarm in any series caught, and those that each series did. */
    record Events(@JsonUnwrapped CaughtEventsRow any, List<CaughtEventsRow> series) {}

    /** Whose a row of the table is, and what it holds. */
    public record PersonKey(String participant, String status, String kind) {}

    MonitorResults(MonitorReport report, String command) {
        this.report = report;
        this.command = command;
    }

    @Override
    public boolean shows(PersonStatus person) {
        return report.audience.includes(person.id());
    }

    @Override
    public Record head() {
        return new Head(
                Provenance.of(
                        report.cohort,
                        report.audience,
                        report.setting("seed"),
                        List.of(report.monitoring.resolved()),
                        report.monitoring.plugins()),
                DayLabel.of(report.dates.calendar(), report.dates.last()),
                DayLabel.of(report.dates.calendar(), report.dates.since()),
                Stream.concat(report.provisos().stream(), report.notes().stream())
                        .toList(),
                report.cautions(),
                report.warnings(),
                report.setAside.rows());
    }

    @Override
    public MonitoredRow row(PersonStatus person) {
        return MonitoredRow.of(person, report);
    }

    @Override
    public Record tail(MonitorReport cohort) {
        return new Tail(cohort.events()
                .map(CaughtEventsText::rows)
                .map(rows -> new Events(rows.get(0), rows.subList(1, rows.size())))
                .orElse(null));
    }

    @Override
    public List<ResultTable<PersonStatus, MonitorReport>> tables() {
        ResultTable<PersonStatus, MonitorReport> suspects = SuspectRow.table(PersonStatus::id, PersonStatus::suspects);
        return report.events().isPresent() ? List.of(findings(), suspects, caught()) : List.of(findings(), suspects);
    }

    @Override
    public List<ResultTable.Description> otherTables(MonitorReport cohort) {
        List<ResultTable.Description> tables = new ArrayList<>(List.of(
                ResultTable.Description.ofKey("alarms", "alarms", AlarmRow.class),
                ResultTable.Description.ofKey("hotspots", "hotspots", AlarmPairRow.class),
                ResultTable.Description.ofKey("participants", null, MonitoredRow.class),
                ResultTable.Description.ofKey("series", "series", MonitoredRow.WatchedRow.class),
                ResultTable.Description.ofKey("events", "events", MonitoredRow.EventRow.class)));
        if (report.events().isEmpty()) {
            // Without events there is no file, and no participant has the key: the table is there, and empty.
            tables.add(ResultTable.Description.ofKey("event_counts", "events", CaughtEventsRow.class));
        }
        return tables;
    }

    /** For each person, a row for each hotspot and alarm, one for the state of each series, and one for each event. */
    @Override
    public ResultTable<PersonStatus, MonitorReport> findings() {
        return ResultTable.ofPeople(
                "findings",
                "alarms.csv",
                "participant,status,kind,series,time,new,onset,feature,before,after,x,note,label,direction,delay,chance",
                List.of(
                        PersonKey.class,
                        AlarmRow.class,
                        AlarmPairRow.class,
                        MonitoredRow.WatchedRow.class,
                        MonitoredRow.EventRow.class),
                person -> rows(row(person)));
    }

    private static Stream<List<Record>> rows(MonitoredRow person) {
        BiFunction<String, Record, List<Record>> row =
                (kind, own) -> List.of(new PersonKey(person.id(), person.status(), kind), own);
        return Stream.of(
                        person.hotspots().stream().map(pair -> row.apply("hotspot", pair)),
                        person.alarms().stream().map(alarm -> row.apply("alarm", alarm)),
                        person.series().stream().map(series -> row.apply(series.status(), series)),
                        person.events().stream().map(event -> row.apply("event", event)))
                .flatMap(rows -> rows);
    }

    private static ResultTable<PersonStatus, MonitorReport> caught() {
        return ResultTable.ofCohort(
                "event_counts",
                "caught-events.csv",
                "series,events,caught,expected,medianDelay,otherAlarms,watchedDays,unwatched",
                List.of(CaughtEventsRow.class),
                cohort -> cohort.events().stream()
                        .flatMap(events -> events.rows().stream())
                        .map(List::of));
    }

    @Override
    public TextContent<PersonStatus, MonitorReport> text() {
        return new MonitorText();
    }

    @Override
    public List<ResultWriter<PersonStatus, MonitorReport>> otherFiles(OutputFolder folder) throws IOException {
        return List.of(new PageWriter<>(new MonitorPages(report, command), report.audience, folder));
    }

    @Override
    public String recipe() {
        return report.monitoring.toYaml();
    }
}
