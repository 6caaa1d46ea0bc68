package io.hotspots.report.internal.monitor;

import io.hotspots.core.Alarm;
import io.hotspots.core.CaughtEvents;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report in words, for the text and the report alike. */
final class MonitorSections {
    /** A list of people. */
    record Section(String heading, List<Entry> entries) {}

    /** What a section says of one person. */
    record Entry(String id, List<Line> lines) {}

    /** A statement about one person. */
    record Line(String what, List<String> details, List<String> warnings) {
        static Line of(String what) {
            return new Line(what, List.of(), List.of());
        }
    }

    private final MonitorReport report;
    private final MonitorDates dates;

    MonitorSections(MonitorReport report) {
        this.report = report;
        dates = report.dates;
    }

    /** Who needs a look: new alarms, failures if there are any, and the silent. */
    List<Section> pressing() {
        List<Section> sections = new ArrayList<>();
        sections.add(section("New alarms, " + dates.newDays(), person -> findings(person, true)));
        if (!report.failures().isEmpty()) {
            sections.add(section(
                    "Not watched, as the monitor failed",
                    person -> person.failures().stream().map(Line::of)));
        }
        sections.add(section(
                "Silent in the last " + MonitorDates.WEEK + " days",
                person -> having(person, PersonStatus.Status.SILENT).map(series -> silence(person, series))));
        return sections;
    }

    Section inBaseline() {
        return section(
                "Still in baseline, so no alarm is possible",
                person -> having(person, PersonStatus.Status.BASELINE)
                        .filter(series -> person.status() == PersonStatus.Status.BASELINE)
                        .map(series -> baseline(person, series)));
    }

    /** All that is pressing about one person: new alarms, failures, silent series, and those in a baseline. */
    List<Line> pressing(PersonStatus person) {
        return Stream.of(
                        findings(person, true),
                        person.failures().stream().map(Line::of),
                        having(person, PersonStatus.Status.SILENT).map(series -> silence(person, series)),
                        having(person, PersonStatus.Status.BASELINE).map(series -> baseline(person, series)))
                .flatMap(lines -> lines)
                .toList();
    }

    /** One person's hotspots and alarms that are no longer new. */
    List<Line> earlier(PersonStatus person) {
        return findings(person, false).toList();
    }

    Section earlier() {
        return section("Earlier alarms", person -> findings(person, false));
    }

    /** Those whose self-report is watched, and who have no new alarm and no silent series. */
    List<String> quiet() {
        return report.shown()
                .filter(person -> person.status() == PersonStatus.Status.WATCHING)
                .map(person -> {
                    List<String> waiting = having(person, PersonStatus.Status.BASELINE)
                            .map(PersonStatus.Watched::name)
                            .toList();
                    return person.id()
                            + (waiting.isEmpty() ? "" : " (" + Wording.list(waiting, "and") + " in baseline)");
                })
                .toList();
    }

    /** The watched events that no alarm caught. */
    List<String> missed() {
        return report.shown()
                .flatMap(person -> person.events().all().stream()
                        .filter(event ->
                                event.chance().isPresent() && event.delay().isEmpty())
                        .map(event -> person.id() + " (" + dates.day(event.day()) + ")"))
                .toList();
    }

    private Section section(String heading, Function<PersonStatus, Stream<Line>> lines) {
        return new Section(
                heading,
                report.shown()
                        .map(person ->
                                new Entry(person.id(), lines.apply(person).toList()))
                        .filter(entry -> !entry.lines.isEmpty())
                        .toList());
    }

    private static Stream<PersonStatus.Watched> having(PersonStatus person, PersonStatus.Status status) {
        return person.series().stream().filter(series -> series.status() == status);
    }

    private Stream<Line> findings(PersonStatus person, boolean fresh) {
        return Stream.concat(
                person.hotspots().stream()
                        .filter(pair -> person.isNew(pair) == fresh)
                        .map(pair -> hotspot(person, pair)),
                person.alarms().stream()
                        .filter(raised -> raised.isNew() == fresh)
                        .map(raised -> alarm(person, raised)));
    }

    private Line hotspot(PersonStatus person, Replay.Pair pair) {
        return new Line(
                dates.day(pair.day()) + ": hotspot of " + pair.y().series() + " with "
                        + pair.x().series(),
                Stream.of(pair.y(), pair.x()).map(this::moved).toList(),
                person.warnings(pair));
    }

    private Line alarm(PersonStatus person, PersonStatus.Raised raised) {
        Alarm alarm = raised.alarm();
        AlarmWords words = new AlarmWords(alarm);
        List<String> details = new ArrayList<>(List.of(words.sides()));
        words.measures().ifPresent(details::add);
        if (raised.isNew() && !person.dates().isNew(alarm.day())) {
            details.add("first seen on " + dates.day(raised.firstSeen()) + ", and so still new");
        }
        for (CaughtEvents.Event event : person.events().all()) {
            double delay = (double) alarm.day() - event.day();
            if (delay >= -report.monitoring.lag() && delay <= CaughtEvents.DAYS_AFTER) {
                details.add(CaughtEventsText.relative(delay) + " the event of " + dates.day(event.day()));
            }
        }
        return new Line(dates.day(alarm.day()) + ": " + moved(alarm), details, raised.warnings());
    }

    private String moved(Alarm alarm) {
        return new AlarmWords(alarm).sentence() + ", from about " + dates.day(alarm.onset());
    }

    private Line silence(PersonStatus person, PersonStatus.Watched series) {
        if (series.last().isEmpty()) {
            return Line.of(series.name() + (series.stuck() ? " has been stuck from the start" : " has no values"));
        }
        int last = series.last().getAsInt();
        return Line.of(series.name() + (series.stuck() ? " is stuck at one value, and" : "") + " was last seen on "
                + dates.day(last) + ", " + Wording.count((long) person.dates().last() - last, "day")
                + " before the data end");
    }

    private Line baseline(PersonStatus person, PersonStatus.Watched series) {
        return Line.of(series.name() + " needs " + Wording.count(series.baselineLeft(), "more observed day")
                + person.lastAlarm(series)
                        .map(alarm -> ", after its alarm of " + dates.day(alarm.day()))
                        .orElse(""));
    }
}
