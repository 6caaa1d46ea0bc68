package io.hotspots.report.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.core.Alarm;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A round in words, for the text and the report alike. */
final class MonitorSections {
    /** A list of people. */
    record Section(String heading, List<Entry> entries) {}

    /** What a section says of one person. */
    record Entry(String id, List<Line> lines) {}

    /** A statement, and the alarm whose chart goes with it. */
    record Line(String what, List<String> details, List<String> warnings, Optional<PersonStatus.Raised> charted) {
        static Line of(String what) {
            return new Line(what, List.of(), List.of(), Optional.empty());
        }
    }

    private final MonitorReport round;
    private final MonitorDates dates;

    MonitorSections(MonitorReport round) {
        this.round = round;
        dates = round.dates;
    }

    /** Who needs a look: new alarms, failures if there are any, the silent, and those in a baseline. */
    List<Section> pressing() {
        List<Section> sections = new ArrayList<>();
        sections.add(section("New alarms, " + dates.newDays(), person -> findings(person, true)));
        if (!round.failures().isEmpty()) {
            sections.add(section(
                    "Not watched, as the monitor failed",
                    person -> person.failures().stream().map(Line::of)));
        }
        sections.add(section(
                "Silent in the last " + MonitorDates.WEEK + " days",
                person -> having(person, PersonStatus.Status.SILENT).map(series -> silence(person, series))));
        sections.add(section(
                "Still in baseline, so no alarm is possible",
                person -> having(person, PersonStatus.Status.BASELINE).map(series -> baseline(person, series))));
        return sections;
    }

    Section earlier() {
        return section("Earlier alarms", person -> findings(person, false));
    }

    /** Those whose self-report is watched, and who have no new alarm. */
    List<String> quiet() {
        return round.people.stream()
                .filter(person -> person.status() == PersonStatus.Status.WATCHING)
                .map(PersonStatus::id)
                .toList();
    }

    private Section section(String heading, Function<PersonStatus, Stream<Line>> lines) {
        return new Section(
                heading,
                round.people.stream()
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
                        .filter(pair -> person.dates().isNew(pair.day()) == fresh)
                        .map(pair -> hotspot(person, pair)),
                person.alarms().stream()
                        .filter(raised -> raised.isNew() == fresh)
                        .map(this::alarm));
    }

    private Line hotspot(PersonStatus person, Replay.Pair pair) {
        return new Line(
                dates.day(pair.day()) + ": hotspot of " + pair.y().series() + " with "
                        + pair.x().series(),
                Stream.of(pair.y(), pair.x())
                        .map(alarm -> moved(alarm) + ", from about " + dates.day(alarm.onset()))
                        .toList(),
                person.warnings(pair),
                Optional.empty());
    }

    private Line alarm(PersonStatus.Raised raised) {
        Alarm alarm = raised.alarm();
        AlarmDigits digits = AlarmDigits.of(alarm);
        return new Line(
                dates.day(alarm.day()) + ": " + moved(alarm) + ", from about " + dates.day(alarm.onset()),
                List.of("before: " + stretch(alarm.before(), digits) + "; since: " + stretch(alarm.since(), digits)),
                raised.warnings(),
                Optional.of(raised));
    }

    /** Values rise or fall; they never improve, since scales run both ways. */
    private static String moved(Alarm alarm) {
        boolean mean = alarm.aspect() == Monitor.Aspect.MEAN;
        double before = mean ? alarm.before().mean() : Math.sqrt(alarm.before().variance());
        double since = mean ? alarm.since().mean() : Math.sqrt(alarm.since().variance());
        AlarmDigits digits = AlarmDigits.of(alarm);
        String from = digits.show(before);
        String to = digits.show(since);
        return from.equals(to)
                ? alarm.series() + " passed the monitor's limit with little change in mean or spread"
                : alarm.series() + (mean ? " mean " : " spread (SD) ") + (since > before ? "rose" : "fell") + " from "
                        + from + " to " + to;
    }

    private static String stretch(Alarm.Stretch stretch, AlarmDigits digits) {
        return "mean " + digits.show(stretch.mean()) + ", SD " + digits.show(Math.sqrt(stretch.variance())) + " on "
                + Wording.count(stretch.days(), "day");
    }

    private Line silence(PersonStatus person, PersonStatus.Watched series) {
        if (series.last().isEmpty()) {
            return Line.of(series.name() + " has no values");
        }
        int last = series.last().getAsInt();
        return Line.of(series.name() + " was last seen on " + dates.day(last) + ", "
                + Wording.count((long) person.dates().last() - last, "day") + " before the data end");
    }

    private Line baseline(PersonStatus person, PersonStatus.Watched series) {
        return Line.of(series.name() + " needs " + Wording.count(series.baselineLeft(), "more observed day")
                + person.alarms().stream()
                        .map(PersonStatus.Raised::alarm)
                        .filter(alarm -> alarm.series().equals(series.name()))
                        .reduce((earlier, later) -> later)
                        .map(alarm -> ", after its alarm of " + dates.day(alarm.day()))
                        .orElse(""));
    }
}
