package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.api.Trend;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.signal.NarrowLook;
import io.hotspots.core.internal.signal.NullTables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks at a passive measure on the dates of each abrupt change and episode of the self-report. */
public final class PromptedLooks {
    private final Found measure;
    private final Detection own;
    private final Series days;
    private final Source source;
    private final Describer describer;
    private final NullTables tables;
    private final double alpha;
    private final int lag;
    private final Outline outline;

    private final NavigableMap<Integer, Change> changes = new TreeMap<>();
    private final List<Episode> episodes;
    private final List<Trend> trends;
    private final Set<Change> prompted = new HashSet<>();

    /** The measure with any findings that the looks prompted, and what each look saw. */
    public record Seen(Found measure, List<Look> looks) {}

    private PromptedLooks(Found measure, Source source, NullTables tables, double alpha, int lag) {
        this.measure = measure;
        this.source = source;
        this.tables = tables;
        this.alpha = alpha;
        this.lag = lag;
        own = measure.detection();
        days = own.curve();
        describer = new Describer(measure);
        own.changes().forEach(change -> changes.put(change.day(), change));
        episodes = new ArrayList<>(own.episodes());
        trends = new ArrayList<>(own.trends());
        outline = new Outline(days);
        own.episodes()
                .forEach(episode ->
                        outline.add(clue(episode.onset().day(), episode.end().day(), 0, 1)));
        steps(own).forEach(change -> outline.add(clue(change.day(), change.day(), 0, 1)));
    }

    /** The lag is the most days between two changes that count as simultaneous. */
    public static Seen apply(Detection anchor, Tested tested, NullTables tables, double alpha, int lag) {
        Found measure = tested.found;
        if (tested.sources.isEmpty()
                || (steps(anchor).isEmpty() && anchor.episodes().isEmpty())) {
            return new Seen(measure, List.of());
        }
        Source source = tested.sources.stream()
                .filter(one -> one.track().aspects().level())
                .findFirst()
                .orElse(tested.sources.get(0));
        PromptedLooks looks = new PromptedLooks(measure, source, tables, alpha, lag);
        List<Look> seen = Stream.concat(
                        anchor.episodes().stream().map(looks::atEpisode),
                        steps(anchor).stream().map(change -> looks.atStep(anchor, change)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingInt(look -> look.change().day()))
                .toList();
        return new Seen(looks.prompted.isEmpty() ? measure : measure.with(looks.detection()), seen);
    }

    private static List<Change> steps(Detection detection) {
        return detection.changes().stream()
                .filter(change -> detection.shape(change).equals(Optional.of(Shape.ABRUPT))
                        && detection.episode(change).isEmpty())
                .toList();
    }

    private Detection detection() {
        episodes.sort(Comparator.comparingInt(episode -> episode.period().first()));
        return own.withFindings(List.copyOf(changes.values()), episodes, trends, prompted);
    }

    private Clue clue(int day, int last, double evidence, double pValue) {
        return new Clue(day, last, source, !source.track().aspects().level(), evidence, pValue);
    }

    private Optional<Look> atStep(Detection anchor, Change change) {
        Interval date = anchor.withGapAfter(new Interval(change.day(), change.day()));
        Optional<Change> near = near(date);
        int after = outline.before(date.first() - lag);
        int last = outline.after(date.last() + lag);
        if (days.rowUpTo(change.day()) <= Math.max(measure.search().largestLag() - 1, days.rowUpTo(after))
                || days.rowUpTo(change.day()) >= days.rowUpTo(last)) {
            return Optional.empty();
        }
        Optional<NarrowLook.Sighting> sighting =
                test(change.day()).map(test -> test.step(date, lag, this::isFarFromOwn));
        Optional<Change> found =
                near.or(() -> sighting.filter(one -> !one.days().isEmpty()).flatMap(this::prompt));
        return describer
                .shift(clue(change.day(), change.day(), 0, 1), after, change.day(), last)
                .map(shift -> look(change, Optional.empty(), shift, found, sighting));
    }

    private Optional<Look> atEpisode(Episode episode) {
        Interval period = episode.period();
        if (days.rowFrom(period.first()) > days.rowUpTo(period.last())) {
            return Optional.empty();
        }
        Optional<Change> near = episodes.stream()
                .filter(other -> other.period().overlaps(period))
                .map(Episode::onset)
                .findFirst()
                .or(() -> near(new Interval(episode.onset().day(), period.first() - 1)))
                .or(() -> near(new Interval(period.last(), period.last())));
        Optional<NarrowLook.Sighting> sighting = test(period.first())
                .filter(test -> source.track().aspects().episodes())
                .map(test -> test.episode(period, day -> isFarFromOwn(day) && isFarFromOwn(day + period.length())));
        Optional<Change> found =
                near.or(() -> sighting.filter(one -> !one.days().isEmpty()).flatMap(this::prompt));
        return describer
                .spell(
                        clue(period.first() - 1, period.last(), 0, 1),
                        outline.before(period.first() - lag),
                        outline.after(period.last() + lag))
                .map(shift -> look(episode.onset(), Optional.of(episode), shift, found, sighting));
    }

    private static Look look(
            Change change,
            Optional<Episode> episode,
            Shift shift,
            Optional<Change> found,
            Optional<NarrowLook.Sighting> sighting) {
        return new Look(
                change,
                episode,
                Describer.moved(shift, found.isPresent()),
                found.map(one -> one.pValue().orElse(1))
                        .or(() -> sighting.map(NarrowLook.Sighting::pValue))
                        .orElse(1.0),
                sighting.map(NarrowLook.Sighting::chance).orElse(0.0));
    }

    /** The test of the stretch between the measure's own abrupt changes that holds a day. */
    private Optional<NarrowLook> test(int day) {
        return Optional.of(outline.stretch(source, outline.before(day), outline.after(day - 1)))
                .filter(track -> track.isTestable() && track.aspects().level())
                .map(track -> new NarrowLook(track, tables, alpha));
    }

    private Optional<Change> near(Interval date) {
        return changes.values().stream().filter(change -> isNear(change, date)).findFirst();
    }

    private boolean isFarFromOwn(int day) {
        return own.changes().stream().noneMatch(change -> isNear(change, new Interval(day, day)));
    }

    private boolean isNear(Change change, Interval date) {
        return own.withGapAfter(new Interval(change.day(), change.day())).distance(date) <= lag;
    }

    /** Adds what a look found, unless it collides with another finding, and gives its first change. */
    private Optional<Change> prompt(NarrowLook.Sighting sighting) {
        List<Integer> edges = sighting.days();
        Clue clue = clue(edges.get(0), edges.get(edges.size() - 1), sighting.evidence(), sighting.pValue());
        if (!changes.subMap(clue.day(), true, clue.last(), true).isEmpty()) {
            return Optional.empty();
        }
        List<Integer> bounds = new ArrayList<>(edges);
        bounds.add(0, outline.before(clue.day()));
        bounds.add(outline.after(clue.last()));
        List<Change> added = IntStream.range(0, edges.size())
                .mapToObj(i -> describer.change(
                        clue, edges.get(i), sighting.intervals().get(i), bounds.get(i), bounds.get(i + 2)))
                .toList();
        if (clue.isEpisode()) {
            describer
                    .spell(clue, bounds.get(0), bounds.get(3))
                    .ifPresent(shift -> episodes.add(
                            new Episode(describer.period(clue), added.get(0), added.get(1), shift, clue.pValue())));
        } else {
            // A gradual change that could be a step is now known to be about as likely on this day.
            trends.replaceAll(trend -> {
                if (!trend.period().contains(clue.day())) {
                    return trend;
                }
                trend.changes().forEach(change -> changes.remove(change.day()));
                return new Trend(trend.period(), added, trend.shift(), trend.pValue());
            });
        }
        added.forEach(change -> changes.put(change.day(), change));
        prompted.addAll(added);
        return Optional.of(added.get(0));
    }
}
