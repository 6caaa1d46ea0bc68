package io.hotspots.report.internal.monitor;

import io.hotspots.api.Series;
import io.hotspots.core.Alarm;
import io.hotspots.core.CaughtEvents;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.format.Provenance;
import io.hotspots.report.internal.format.Wording;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report for programs: as JSON of schema 1, with a line for each participant, or as one table. */
final class MonitorData {
    private static final int SCHEMA = 1;
    private static final List<String> COLUMNS = List.of(
            "participant",
            "status",
            "kind",
            "series",
            "time",
            "new",
            "onset",
            "feature",
            "before",
            "after",
            "x",
            "note",
            "label",
            "direction",
            "delay",
            "chance");

    private final MonitorReport report;
    private final MonitorDates dates;

    MonitorData(MonitorReport report) {
        this.report = report;
        dates = report.dates;
    }

    void json(Writer out) throws IOException {
        String head = Json.forScript(Json.object()
                .put("schema", SCHEMA)
                .put("provenance", provenance())
                .put("until", dates.label(dates.last()))
                .put("since", dates.label(dates.since()))
                .put("notes", report.notes())
                .put("cautions", report.cautions())
                .put("warnings", report.warnings())
                .put("events", report.events().map(CaughtEventsText::json).orElse(null)));
        out.append(head, 0, head.length() - 1).append(",\"participants\":[");
        String separator = "\n";
        for (PersonStatus person : report.people) {
            out.append(separator).append(Json.forScript(person(person)));
            separator = ",\n";
        }
        out.append("]}\n");
    }

    /** For each person, a row for each hotspot and alarm, one for the state of each series, and one for each event. */
    void csv(Writer out) throws IOException {
        CsvTable csv = new CsvTable(out, COLUMNS);
        for (PersonStatus person : report.people) {
            for (Replay.Pair pair : person.hotspots()) {
                Map<String, @Nullable Object> row =
                        finding(person, "hotspot", pair.y(), pair.day(), person.warnings(pair));
                row.put("x", pair.x().series());
                csv.row(row);
            }
            for (PersonStatus.Raised raised : person.alarms()) {
                csv.row(finding(person, "alarm", raised.alarm(), raised.alarm().day(), raised.warnings()));
            }
            for (PersonStatus.Watched series : person.series()) {
                Map<String, @Nullable Object> row = row(person, series.status().text(), series.name());
                series.last().ifPresent(day -> row.put("time", new CsvTable.Literal(dates.label(day))));
                csv.row(row);
            }
            for (CaughtEvents.Event event : person.events().all()) {
                Map<String, @Nullable Object> row = row(person, "event", "");
                row.putAll(event(event).values());
                csv.row(row);
            }
        }
        csv.flush();
    }

    private static Map<String, @Nullable Object> row(PersonStatus person, String kind, String series) {
        return new HashMap<>(
                Map.of("participant", person.id(), "status", person.status().text(), "kind", kind, "series", series));
    }

    private Map<String, @Nullable Object> finding(
            PersonStatus person, String kind, Alarm alarm, int day, List<String> warnings) {
        Map<String, @Nullable Object> row = row(person, kind, alarm.series());
        row.put("time", new CsvTable.Literal(dates.label(day)));
        row.put("new", person.dates().isNew(day));
        row.put("onset", new CsvTable.Literal(dates.label(alarm.onset())));
        row.put("feature", alarm.shift().feature());
        row.put("before", alarm.shift().before());
        row.put("after", alarm.shift().after());
        row.put("note", String.join(" ", warnings));
        row.put("label", alarm.shift().display().label());
        row.put("direction", new AlarmWords(alarm).direction());
        return row;
    }

    private Json.Fields provenance() {
        return Provenance.of(
                report.cohort,
                report.setting("seed"),
                List.of(report.monitoring.resolved()),
                report.monitoring.plugins());
    }

    private Json.Fields person(PersonStatus person) {
        return Json.object()
                .put("id", person.id())
                .put("status", person.status().text())
                .put("failures", person.failures())
                .put("warnings", person.doubts())
                .put("series", person.series().stream().map(this::series).toList())
                .put("alarms", person.alarms().stream().map(this::alarm).toList())
                .put(
                        "hotspots",
                        person.hotspots().stream()
                                .map(pair -> hotspot(person, pair))
                                .toList())
                .put("until", dates.label(person.dates().last()))
                .put("since", dates.label(person.dates().since()))
                .put("events", person.events().all().stream().map(this::event).toList());
    }

    private Json.Fields series(PersonStatus.Watched series) {
        return Json.object()
                .put("series", series.name())
                .put("status", series.status().text())
                .put("used", series.days())
                .put(
                        "last",
                        series.last().isPresent() ? dates.label(series.last().getAsInt()) : null)
                .put("baselineLeft", series.baselineLeft())
                .put("direction", Wording.word(report.monitoring.direction(series.name())));
    }

    private Json.Fields alarm(PersonStatus.Raised raised) {
        Alarm alarm = raised.alarm();
        AlarmWords words = new AlarmWords(alarm);
        return Json.object()
                .put("series", alarm.series())
                .put("time", dates.label(alarm.day()))
                .put("onset", dates.label(alarm.onset()))
                .put("feature", alarm.shift().feature())
                .put("before", alarm.shift().before())
                .put("after", alarm.shift().after())
                .put("daysBefore", alarm.before().days())
                .put("daysAfter", alarm.since().days())
                .put("statistic", latest(alarm.statistics()))
                .put("limit", latest(alarm.limits()))
                .put("new", raised.isNew())
                .put("warnings", raised.warnings())
                .put("label", alarm.shift().display().label())
                .put("direction", words.direction())
                .put("shownBefore", alarm.shift().display().before())
                .put("shownAfter", alarm.shift().display().after())
                .put("text", words.sentence());
    }

    private Json.Fields hotspot(PersonStatus person, Replay.Pair pair) {
        return Json.object()
                .put("time", dates.label(pair.day()))
                .put("x", pair.x().series())
                .put("yOnset", dates.label(pair.y().onset()))
                .put("xOnset", dates.label(pair.x().onset()))
                .put("new", person.dates().isNew(pair.day()));
    }

    private Json.Fields event(CaughtEvents.Event event) {
        return Json.object()
                .put("time", new CsvTable.Literal(dates.label(event.day())))
                .put("watched", event.chance().isPresent())
                .put("caught", event.delay().isPresent())
                .put("delay", event.delay().isPresent() ? event.delay().getAsInt() : null)
                .put("chance", Json.orNull(event.chance()));
    }

    private static double latest(Series series) {
        return series.value(series.size() - 1);
    }
}
