package io.hotspots.core.internal.finding;

import static java.util.Objects.requireNonNullElse;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The days on which the regimes of a record end, which fix the days that each description compares. A gradual change that
 * has no step is cut in its middle, unless an episode lies there.
 */
public final class Boundaries {
    private final Series days;
    private final NavigableSet<Integer> ends = new TreeSet<>();

    private Boundaries(Series days, Stream<Integer> steps, Stream<Interval> slopes, List<Interval> episodes) {
        this.days = days;
        steps.forEach(ends::add);
        slopes.map(period -> middle(days, period))
                .filter(day -> episodes.stream().noneMatch(episode -> episode.contains(day)))
                .forEach(ends::add);
    }

    /** The boundaries that some steps alone make. */
    static Boundaries at(Series days, Stream<Integer> steps) {
        return new Boundaries(days, steps, Stream.empty(), List.of());
    }

    static Boundaries of(Series days, List<Finding> findings) {
        return new Boundaries(
                days,
                findings.stream().flatMap(finding -> finding.steps().stream()).map(Finding.Step::day),
                findings.stream().filter(finding -> finding.steps().isEmpty()).map(Finding::period),
                findings.stream()
                        .filter(finding -> finding.kind() == Finding.Kind.EPISODE)
                        .map(Finding::period)
                        .toList());
    }

    public static Boundaries of(Detection detection) {
        return new Boundaries(
                detection.curve(),
                detection.changes().stream().map(Change::day),
                detection.trends().stream()
                        .filter(trend -> trend.changes().isEmpty())
                        .map(trend -> trend.period()),
                detection.episodes().stream().map(episode -> episode.period()).toList());
    }

    /** The day of a finding's first step, or else its middle. */
    static int day(Series days, Finding finding) {
        return finding.steps().isEmpty()
                ? middle(days, finding.period())
                : finding.steps().get(0).day();
    }

    private static int middle(Series days, Interval period) {
        return days.day(days.rowUpTo(period.first() + (period.length() - 2) / 2));
    }

    /** The last boundary before a day, or else the day before the record. */
    int before(int day) {
        return requireNonNullElse(ends.lower(day), days.day(0) - 1);
    }

    /** The first boundary after a day, or else the record's last day. */
    int after(int day) {
        return requireNonNullElse(ends.higher(day), days.day(days.size() - 1));
    }

    /** The last row of each regime but the last. */
    public int[] rows() {
        return ends.stream().mapToInt(days::rowOf).toArray();
    }
}
