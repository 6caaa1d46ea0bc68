package io.hotspots.report.internal.analyze.model;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Regime;
import io.hotspots.core.SeriesCourse;
import io.hotspots.core.SeriesSpell;
import java.util.Comparator;
import java.util.List;

/**
 * Matches the spells of a series with its findings, so that a period is told once. Where a spell and an episode are the same
 * period the episode is told, since the test dates its edges more sharply. An episode that holds several spells is told
 * as those spells.
 *
 * @param episodes any episodes; those of another series or feature match nothing
 */
public record EpisodeSpells(SeriesCourse course, List<Episode> episodes) {
    /** Smoothing spreads a sharp episode by up to two rows on each side. */
    private static final int SPREAD = 4;

    /** Whether what moved in a finding is the level that a course follows. */
    public static boolean isOfLevel(SeriesCourse course, Shift shift) {
        return shift.isOfMean() && shift.series().equals(course.data().name());
    }

    /** The spells as which an episode is told; none unless it holds several that lie in no other episode. */
    public List<SeriesSpell> parts(Episode episode) {
        List<SeriesSpell> parts = course.spells().stream()
                .filter(spell -> meet(spell, episode) && meeting(spell).size() == 1)
                .toList();
        return parts.size() > 1 ? parts : List.of();
    }

    /** The other spells that no episode tells. Episodes tell a spell if they hold about half of its days or more. */
    public List<SeriesSpell> untested() {
        return course.spells().stream()
                .filter(spell ->
                        episodes.stream().noneMatch(episode -> parts(episode).contains(spell)))
                .filter(spell -> {
                    List<Interval> tested = meeting(spell);
                    Series days = course.data().within(spell.period());
                    int told = days.onDays(day -> tested.stream().anyMatch(period -> period.contains(day)))
                            .size();
                    return told == 0 || days.size() > 2 * told + SPREAD;
                })
                .toList();
    }

    /**
     * Whether a spell is just the time before, after or between abrupt changes of the level: 3 of 4 days are common.
     *
     * @param steps any abrupt changes that are no edge of an episode
     */
    public boolean isRegime(SeriesSpell spell, List<Change> steps) {
        List<Change> cuts = steps.stream()
                .filter(step -> step.shifts().stream().anyMatch(shift -> shift.moved() && isOfLevel(course, shift)))
                .sorted(Comparator.comparingInt(Change::day))
                .toList();
        return !cuts.isEmpty()
                && Regime.in(course.data(), cuts).stream()
                        .anyMatch(regime -> sharedDays(regime.period(), spell.period()) >= 0.75);
    }

    /** The share of the days of two periods that lie in both; not above 0 if they are apart. */
    public static double sharedDays(Interval one, Interval other) {
        double span = one.span(other).length();
        return (one.length() + other.length() - span) / span;
    }

    private List<Interval> meeting(SeriesSpell spell) {
        return episodes.stream()
                .filter(episode -> meet(spell, episode))
                .map(Episode::period)
                .distinct()
                .toList();
    }

    private boolean meet(SeriesSpell spell, Episode episode) {
        return isOfLevel(course, episode.shift())
                && episode.period().overlaps(spell.period())
                && spell.direction().sign()
                                * (episode.shift().after() - episode.shift().before())
                        > 0;
    }
}
