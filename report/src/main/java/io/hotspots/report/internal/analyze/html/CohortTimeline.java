package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SharedWeek;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The cohort at a glance: a lane for each participant, with their answers, changes and hotspots under the leading
 * analysis. Marks are placed within the person's own days, so the page can slide a lane to its study day as a whole.
 */
final class CohortTimeline {
    /** A mark, in percentages of the days that hold it. */
    record Mark(String kind, double left, double width, String title) {}

    /**
     * A person's days, from their first answer to their last.
     *
     * @param answers the answered days, as an SVG path with a unit for each day
     */
    record Strip(DayAxis own, String answers, String title, List<Mark> marks) {}

    record Lane(String id, String link, String status, Optional<Strip> strip) {}

    private final ReportSetup setup;
    private final List<Lane> lanes = new ArrayList<>();
    private final Set<String> kinds = new HashSet<>();
    private boolean dated;

    CohortTimeline(ReportSetup setup) {
        this.setup = setup;
    }

    void add(ParticipantResult result, String link) {
        Participant person = result.participant();
        dated = person.isDated();
        Optional<Strip> strip = Optional.of(person.series(setup.y()))
                .filter(answers -> answers.size() > 0)
                .map(answers -> strip(person, answers, ReportSetup.runs(result, setup.lead())));
        String status = result.reason().isPresent() ? Wording.status(result) : "";
        lanes.add(new Lane(Escapes.line(person.id()), link, status, strip));
    }

    /** The model for the template. */
    Map<String, Object> model(List<SharedWeek> weeks) {
        List<Interval> spans = lanes.stream()
                .flatMap(lane -> lane.strip.stream())
                .map(strip -> strip.own.days())
                .toList();
        DayAxis calendar = new DayAxis(spans.stream().reduce(Interval::span).orElse(new Interval(0, 0)), dated);
        DayAxis study = new DayAxis(
                new Interval(0, spans.stream().mapToInt(Interval::length).max().orElse(1) - 1), false);
        Map<String, Object> model = new HashMap<>();
        model.put("calendarName", dated ? "By date" : "By day number");
        model.put("calendarTicks", calendar.ticks());
        model.put("studyTicks", study.ticks());
        model.put(
                "weeks",
                weeks.stream()
                        .map(week -> mark(calendar, "week", week.days(), ""))
                        .toList());
        model.put("anyWeek", !weeks.isEmpty());
        for (String kind : List.of("firm", "tentative", "band", "tick", "episode", "drift", "event")) {
            model.put("has-" + kind, kinds.contains(kind));
        }
        model.put(
                "lanes", lanes.stream().map(lane -> row(lane, calendar, study)).toList());
        return model;
    }

    private static Map<String, Object> row(Lane lane, DayAxis calendar, DayAxis study) {
        List<Map<String, Object>> placed = lane.strip.stream()
                .map(strip -> Map.<String, Object>of(
                        "left", calendar.left(strip.own.days().first()),
                        "width", calendar.width(strip.own.days().length()),
                        "aligned", study.width(strip.own.days().length()),
                        "length", strip.own.days().length(),
                        "answers", strip.answers,
                        "title", strip.title,
                        "marks", strip.marks))
                .toList();
        return Map.of("id", lane.id, "link", lane.link, "status", lane.status, "strip", placed);
    }

    private Strip strip(Participant person, Series answers, List<Run> runs) {
        DayAxis own = new DayAxis(new Interval(answers.day(0), answers.day(answers.size() - 1)), dated);
        Set<Mark> marks = new LinkedHashSet<>();
        for (Run run : runs) {
            for (HotspotView spot : HotspotView.in(run)) {
                String title = (spot.kind() + " hotspot with ").stripLeading() + Wording.list(spot.measures(), "and")
                        + ", " + RunWords.observed(person, run, spot.period());
                spot.observed()
                        .forEach(part ->
                                marks.add(mark(own, spot.kind().isEmpty() ? "band" : spot.kind(), part, title)));
            }
            DetectionView anchor = new DetectionView(run.anchor());
            for (Drift drift : anchor.drifts()) {
                String title = "gradual change, " + Wording.roughly(person, drift.period());
                run.observed(drift.period()).forEach(part -> marks.add(mark(own, "drift", part, title)));
            }
            for (Episode episode : anchor.episodes()) {
                marks.add(mark(
                        own,
                        "episode",
                        episode.period(),
                        MoveWords.of(person, episode).toString()));
            }
            for (Change change : anchor.steps()) {
                Interval day = new Interval(change.day(), change.day());
                marks.add(mark(own, "tick", day, "changed after " + Wording.day(person, change.day())));
            }
        }
        person.events()
                .forEach(day -> marks.add(
                        mark(own, "event", new Interval(day, day), "known event, " + Wording.day(person, day))));
        marks.forEach(mark -> kinds.add(mark.kind));
        String title = Wording.count(answers.size(), "answered day") + ", " + Wording.period(person, own.days());
        return new Strip(own, path(answers), title, List.copyOf(marks));
    }

    private static Mark mark(DayAxis axis, String kind, Interval period, String title) {
        return new Mark(kind, axis.left(period.first()), axis.width(period.length()), title);
    }

    private static String path(Series answers) {
        StringBuilder path = new StringBuilder("M0 .5");
        int first = 0;
        for (int row = 1; row < answers.size(); row++) {
            int missing = answers.day(row) - answers.day(row - 1) - 1;
            if (missing > 0) {
                path.append('h').append(row - first).append('m').append(missing).append(" 0");
                first = row;
            }
        }
        return path.append('h').append(answers.size() - first).toString();
    }
}
