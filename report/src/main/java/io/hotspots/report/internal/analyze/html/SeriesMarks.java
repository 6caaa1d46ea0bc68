package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.core.Drift;
import io.hotspots.core.Participant;
import io.hotspots.core.SeriesCourse;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.words.MoveWords;
import io.hotspots.report.internal.analyze.words.RunWords;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.page.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Marks one person's spells, hotspots and findings, for their charts and for the timeline.
 *
 * @param rules the analysis's rules, each of which has a texture of its own
 */
record SeriesMarks(Participant person, List<String> rules) {
    private static final String ON_DATES = "found on the dates of the self-report's change";
    private static final int TEXTURES = 3;

    Stream<Mark> spells(Optional<SeriesCourse> course) {
        return course.stream().flatMap(one -> one.spells().stream()).map(spell -> {
            String name = spell.direction() + " spell";
            return Mark.over(
                    spell.period(),
                    spell.direction().toString(),
                    name,
                    name + ", " + Wording.period(person, spell.period()));
        });
    }

    /** A hotspot is not drawn in its long gaps. */
    Stream<Mark> hotspots(Stream<HotspotView> spots) {
        return spots.flatMap(spot -> {
            String name = spot.isFirm()
                    ? "firm hotspot"
                    : spot.firm().isPresent() ? "hotspot" : "hotspot by the rule " + spot.rule();
            String kind = spot.isFirm()
                    ? "firm"
                    : spot.firm().isPresent() ? "hotspot" : "marked rule" + rules.indexOf(spot.rule()) % TEXTURES;
            String title = name + " with " + Wording.list(spot.measures(), "and") + ", "
                    + RunWords.observed(person, spot.run(), spot.period());
            return spot.observed().stream().map(part -> Mark.over(part, kind, name, title));
        });
    }

    Stream<Mark> findings(SeriesFindings found, boolean intervals) {
        List<Mark> marks = new ArrayList<>();
        for (Drift drift : found.gradual()) {
            marks.add(Mark.over(
                    drift.period(),
                    "gradual",
                    "gradual change",
                    "gradual change, " + Wording.roughly(person, drift.period())));
        }
        for (Episode episode : found.episodes()) {
            boolean prompted = episode.onset().prompted();
            marks.add(Mark.over(
                    episode.period(),
                    prompted ? "episode on-dates" : "episode",
                    prompted ? "episode " + ON_DATES : "episode",
                    MoveWords.of(person, episode).toString()));
        }
        for (Change step : found.steps()) {
            String name = step.shape().isPresent() ? "abrupt change" : "change";
            marks.add(Mark.at(
                    step.day() + 0.5,
                    step.prompted() ? "step on-dates" : "step",
                    step.prompted() ? "change " + ON_DATES : name,
                    name + " after " + Wording.day(person, step.day())));
            if (intervals) {
                Interval days = step.interval();
                marks.add(new Mark(
                        "interval",
                        "interval for its day",
                        days.first(),
                        days.last() + 1,
                        Wording.period(person, days)));
            }
        }
        return marks.stream();
    }
}
