package io.hotspots.report.internal.monitor;

import io.hotspots.api.Interval;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Alarm;
import io.hotspots.core.Replay;
import io.hotspots.report.internal.page.Chart;
import io.hotspots.report.internal.page.Drawing;
import io.hotspots.report.internal.page.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws all of one person's watched series up to their last day, with every alarm and hotspot. */
final class AlarmCharts {
    private final PersonStatus person;
    private final Replay replay;
    private final Drawing drawing;

    AlarmCharts(PersonStatus person) {
        this.person = person;
        replay = person.replay();
        drawing = new Drawing(replay.participant());
    }

    Drawing drawing() {
        List<Chart> charts = new ArrayList<>();
        for (PersonStatus.Watched watched : person.series()) {
            charts.add(values(watched.name()));
            alarms(watched.name())
                    .filter(alarm -> alarm.aspect() == Monitor.Aspect.OTHER)
                    .forEach(alarm -> charts.add(feature(alarm)));
        }
        replay.alarms().forEach(alarm -> charts.add(evidence(alarm)));
        drawing.add(charts);
        return drawing;
    }

    Stream<Mark> timeline() {
        return Stream.concat(
                replay.hotspots().stream().map(this::mark),
                replay.alarms().stream().flatMap(this::inTimeline));
    }

    private Stream<Alarm> alarms(String series) {
        return replay.alarms().stream().filter(alarm -> alarm.series().equals(series));
    }

    private Chart values(String name) {
        Series used = replay.series(name);
        Stream<Mark> hotspots = replay.hotspots().stream()
                .filter(pair ->
                        pair.y().series().equals(name) || pair.x().series().equals(name))
                .map(this::mark);
        return new Chart(
                name,
                false,
                List.of(
                        drawing.line(Chart.Role.VALUES, "", used),
                        drawing.line(
                                Chart.Role.ASIDE,
                                "set aside",
                                replay.participant().asRead(name).onDays(day -> used.rowOf(day) < 0))),
                alarms(name)
                        .filter(alarm -> alarm.aspect() != Monitor.Aspect.OTHER)
                        .flatMap(alarm -> levels(
                                alarm,
                                "mean before and since",
                                alarm.before().mean(),
                                alarm.since().mean()))
                        .toList(),
                Stream.of(hotspots, alarms(name).flatMap(this::marks), Mark.events(replay.participant()))
                        .flatMap(some -> some)
                        .toList());
    }

    private Chart feature(Alarm alarm) {
        Shift.Display shown = alarm.shift().display();
        return new Chart(
                new AlarmWords(alarm).subject() + ", up to the alarm of "
                        + person.dates().day(alarm.day()),
                false,
                List.of(drawing.rounded(Chart.Role.CURVE, "running value", alarm.running())),
                levels(alarm, "value before and since", shown.before(), shown.after())
                        .toList(),
                marks(alarm).toList());
    }

    private Chart evidence(Alarm alarm) {
        return new Chart(
                "Evidence for the alarm of " + person.dates().day(alarm.day()) + " in " + alarm.series(),
                true,
                List.of(
                        drawing.rounded(Chart.Role.CURVE, "evidence", alarm.statistics()),
                        drawing.rounded(Chart.Role.LIMIT, "limit", alarm.limits())),
                List.of(),
                List.of());
    }

    private static Stream<Chart.Level> levels(Alarm alarm, String label, double before, double since) {
        return Stream.of(
                Chart.Level.over(
                        new Interval(alarm.before().first(), alarm.before().last()), "mean", label, before),
                Chart.Level.over(new Interval(alarm.onset(), alarm.since().last()), "mean", label, since));
    }

    private Stream<Mark> marks(Alarm alarm) {
        return way(alarm)
                .map(way -> marks(alarm, way, way + ", from its onset"))
                .orElseGet(() -> marks(alarm, "unrest", "other change, from its onset"));
    }

    /** The timeline has one line for all series, so only the leading one rises and falls there. */
    private Stream<Mark> inTimeline(Alarm alarm) {
        String leading = person.leading().name();
        return way(alarm)
                .filter(way -> alarm.series().equals(leading))
                .map(way -> marks(alarm, way, way + " in " + leading))
                .orElseGet(() -> marks(alarm, "unrest", "any other change"));
    }

    private static Optional<String> way(Alarm alarm) {
        return new AlarmWords(alarm).levelRose().map(rose -> rose ? "rise" : "fall");
    }

    private Stream<Mark> marks(Alarm alarm, String kind, String label) {
        String title = person.dates().day(alarm.day()) + ": " + new AlarmWords(alarm).sentence();
        return Stream.of(
                Mark.over(new Interval(alarm.onset(), alarm.day()), kind, label, title),
                Mark.at(alarm.day() + 0.5, "alarm", "alarm", title));
    }

    private Mark mark(Replay.Pair pair) {
        return Mark.over(
                new Interval(Math.min(pair.y().onset(), pair.x().onset()), pair.day()),
                "firm",
                "hotspot",
                "hotspot of " + pair.y().series() + " with " + pair.x().series());
    }
}
