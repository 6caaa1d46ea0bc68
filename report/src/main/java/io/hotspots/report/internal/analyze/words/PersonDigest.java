package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Monitor;
import io.hotspots.api.Shift;
import io.hotspots.api.Spell;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import io.hotspots.core.SeriesSpell;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.EpisodeSpells;
import io.hotspots.report.internal.analyze.model.HotspotView;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.format.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One person at a glance, by the leading analysis: their row in the report's table, and their line in the text's summary.
 *
 * @param periods when the self-report was high or low, by a spell or an episode, in order of time
 * @param strongest the finding in the self-report with the least p-value
 * @param hotspots the firm ones first
 */
public record PersonDigest(
        ParticipantResult result, List<Period> periods, Optional<Strongest> strongest, List<HotspotView> hotspots) {
    /** Some days on one side of the usual level. */
    public record Period(Interval days, boolean high) {}

    /**
     * A finding.
     *
     * @param way {@code up}, {@code down} or empty
     * @param size how far its feature moved, in the data's units
     * @param score that in standard errors
     */
    public record Strongest(String way, String what, String when, OptionalDouble p, double size, double score) {
        public String particulars() {
            return when + (p.isPresent() ? ", " + Wording.pIs(p.getAsDouble()) : "");
        }
    }

    public static PersonDigest of(ReportSetup setup, ParticipantResult result) {
        List<Run> runs = ReportSetup.runs(result, setup.lead());
        List<Detection> anchors = runs.stream().map(Run::anchor).distinct().toList();
        List<Episode> episodes =
                anchors.stream().flatMap(found -> found.episodes().stream()).toList();
        return new PersonDigest(
                result,
                result.course(setup.y())
                        .map(course -> periods(new EpisodeSpells(course, episodes)))
                        .orElse(List.of()),
                anchors.stream()
                        .flatMap(found -> findings(setup.y(), result.participant(), new DetectionView(found)))
                        .min(Comparator.<Strongest>comparingDouble(one -> one.p.orElse(1))
                                .thenComparingDouble(one -> -one.score)),
                runs.stream()
                        .flatMap(run -> HotspotView.in(run).stream())
                        .sorted(Comparator.<HotspotView, Boolean>comparing(spot -> !spot.isFirm())
                                .thenComparingInt(spot -> spot.period().first()))
                        .toList());
    }

    private static List<Period> periods(EpisodeSpells both) {
        Function<SeriesSpell, Period> ofSpell =
                spell -> new Period(spell.period(), spell.direction() == Spell.Direction.HIGH);
        Stream<Period> tested = both.episodes().stream()
                .filter(episode -> EpisodeSpells.isOfLevel(both.course(), episode.shift()))
                .flatMap(episode -> both.parts(episode).isEmpty()
                        ? Stream.of(new Period(
                                episode.period(),
                                episode.shift().after() > episode.shift().before()))
                        : both.parts(episode).stream().map(ofSpell));
        return Stream.concat(both.untested().stream().map(ofSpell), tested)
                .distinct()
                .sorted(Comparator.comparingInt(period -> period.days.first()))
                .toList();
    }

    private static Stream<Strongest> findings(String y, Participant person, DetectionView found) {
        return Stream.of(
                        found.steps().stream()
                                .map(step -> finding(
                                        y,
                                        step.shape().isPresent() ? "Abrupt change" : "Change",
                                        MoveWords.strongest(step),
                                        "after " + Wording.day(person, step.day()),
                                        step.pValue())),
                        found.episodes().stream()
                                .map(episode -> finding(
                                        y,
                                        "Episode",
                                        Optional.of(episode.shift()),
                                        Wording.period(person, episode.period()),
                                        OptionalDouble.of(episode.pValue()))),
                        found.drifts().stream()
                                .map(drift -> finding(
                                        y,
                                        "Gradual change",
                                        drift.shift(),
                                        Wording.roughly(person, drift.period()),
                                        drift.pValue())))
                .flatMap(some -> some);
    }

    /** Such as "Episode from 2.92 to 7.17". The self-report and its mean go without saying. */
    private static Strongest finding(String y, String kind, Optional<Shift> moved, String when, OptionalDouble p) {
        if (moved.isEmpty()) {
            return new Strongest("", kind, when, p, 0, 0);
        }
        Shift shift = moved.get();
        ShownValues values = ShownValues.apart(shift.display());
        String subject = ((shift.series().equals(y) ? "" : shift.series() + " ")
                        + (Monitor.Aspect.of(shift.feature()) == Monitor.Aspect.MEAN
                                ? ""
                                : shift.display().label()))
                .strip();
        return new Strongest(
                MoveWords.way(shift, "up", "down", ""),
                kind + (subject.isEmpty() ? "" : " in " + subject) + ", " + values.before() + " to " + values.after(),
                when,
                p,
                Math.abs(shift.display().after() - shift.display().before()),
                Math.abs(shift.score()));
    }

    public boolean isEmpty() {
        return periods.isEmpty() && strongest.isEmpty() && hotspots.isEmpty();
    }

    /** Firm hotspots come first, then other hotspots, findings, periods, nothing, and those who were not analysed. */
    public int rank() {
        return List.of(
                        hotspots.stream().anyMatch(HotspotView::isFirm),
                        !hotspots.isEmpty(),
                        strongest.isPresent(),
                        !periods.isEmpty(),
                        result.reason().isEmpty(),
                        true)
                .indexOf(true);
    }

    public String tell(Period period) {
        return (period.high ? "High, " : "Low, ") + Wording.period(result.participant(), period.days);
    }

    public String tell(HotspotView spot) {
        return (spot.isFirm() ? "Firm, with " : "With ") + Wording.list(spot.measures(), "and") + ", "
                + Wording.period(result.participant(), spot.period());
    }

    /** All of it in a few words; empty where there is nothing to tell. */
    public String headline() {
        long high = periods.stream().filter(Period::high).count();
        List<String> firm = measures(HotspotView::isFirm);
        List<String> others = measures(spot -> true).stream()
                .filter(measure -> !firm.contains(measure))
                .toList();
        return Wording.whyNot(result)
                .orElse(Stream.of(
                                strongest
                                        .map(found -> found.what + ", " + found.when)
                                        .orElse(""),
                                firm.isEmpty() ? "" : "firm hotspot with " + Wording.list(firm, "and"),
                                others.isEmpty() ? "" : "hotspot with " + Wording.list(others, "and"),
                                high == 0 ? "" : Wording.count(high, "high spell"),
                                high == periods.size() ? "" : Wording.count(periods.size() - high, "low spell"),
                                result.warnings().isEmpty()
                                        ? ""
                                        : Wording.count(result.warnings().size(), "warning"))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private List<String> measures(Predicate<HotspotView> which) {
        return hotspots.stream()
                .filter(which)
                .flatMap(spot -> spot.measures().stream())
                .distinct()
                .toList();
    }
}
