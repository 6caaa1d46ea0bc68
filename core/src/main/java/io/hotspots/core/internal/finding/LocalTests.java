package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.api.Trend;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.stats.PeriodContrast;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests a passive measure on the dates of each abrupt change and episode of the self-report. */
public final class LocalTests {
    /** The chance of an episode by accident is counted on one starting day in so many. */
    private static final int STRIDE = 7;

    private final Detection anchor;
    private final RecordFindings tested;
    private final SearchResult measure;
    private final Detection own;
    private final Series days;
    private final int lag;
    private final Boundaries ownSteps;

    /** The self-report's regimes, on whose days the measure is described. */
    private final Boundaries compared;

    private final NavigableMap<Integer, Change> changes = new TreeMap<>();
    private final List<Episode> episodes;
    private final List<Trend> trends;
    private final List<LocalResult> results = new ArrayList<>();

    /** The lag is the most days between two changes that count as simultaneous. */
    public LocalTests(Detection anchor, RecordFindings tested, int lag) {
        this.anchor = anchor;
        this.tested = tested;
        this.lag = lag;
        compared = Boundaries.of(anchor);
        measure = tested.result();
        own = measure.detection();
        days = own.curve();
        own.changes().forEach(change -> changes.put(change.day(), change));
        episodes = new ArrayList<>(own.episodes());
        trends = new ArrayList<>(own.trends());
        ownSteps = Boundaries.at(days, steps(own).map(Change::day));
        ofEachMeasure(tested.sources()).forEach(source -> {
            anchor.episodes().forEach(episode -> atEpisode(source, episode));
            steps(anchor).forEach(change -> atStep(source, change));
        });
        results.sort(Comparator.comparingInt(result -> result.change().day()));
        episodes.sort(Comparator.comparingInt(episode -> episode.period().first()));
    }

    /** For each measure that the search reads, the series of its level, or else its first. */
    private static Collection<TestedSeries> ofEachMeasure(List<TestedSeries> sources) {
        Map<List<String>, TestedSeries> byMeasure = new LinkedHashMap<>();
        sources.stream()
                .sorted(Comparator.comparing(source -> !source.target().level()))
                .filter(source -> source.roles().size() <= 1)
                .forEach(source -> byMeasure.putIfAbsent(source.roles(), source));
        return byMeasure.values();
    }

    /** The measure with any findings that were made on the given dates. */
    public SearchResult measure() {
        return measure.with(own.withFindings(List.copyOf(changes.values()), episodes, trends));
    }

    /** What the measure did on each of the dates, in order of time. */
    public List<LocalResult> results() {
        return results;
    }

    private static Stream<Change> steps(Detection detection) {
        return detection.changes().stream()
                .filter(change -> change.shape().equals(Optional.of(Shape.ABRUPT))
                        && detection.episode(change).isEmpty());
    }

    private void atStep(TestedSeries source, Change change) {
        int day = change.day();
        int after = compared.before(day);
        int last = compared.after(day);
        if (days.rowUpTo(day) <= Math.max(measure.search().largestLag() - 1, days.rowUpTo(after))
                || days.rowUpTo(day) >= days.rowUpTo(last)) {
            return;
        }
        Interval date = anchor.withGapAfter(new Interval(day, day));
        Optional<Change> near = near(date);
        describer(source)
                .across(after, day, last)
                .ifPresent(shift ->
                        test(source, new RecordTest.Dates(date, false, lag), near, change, Optional.empty(), shift));
    }

    private void atEpisode(TestedSeries source, Episode episode) {
        Interval period = episode.period();
        if (days.rowFrom(period.first()) > days.rowUpTo(period.last())) {
            return;
        }
        Optional<Change> near = episodes.stream()
                .filter(other -> other.period().overlaps(period))
                .map(Episode::onset)
                .findFirst()
                .or(() -> near(new Interval(episode.onset().day(), period.first() - 1)))
                .or(() -> near(new Interval(period.last(), period.last())));
        describer(source)
                .during(period, compared.before(episode.onset().day()), compared.after(period.last()))
                .ifPresent(shift -> test(
                        source,
                        new RecordTest.Dates(period, true, lag),
                        near,
                        episode.onset(),
                        Optional.of(episode),
                        shift));
    }

    /** Tests the stretch between the measure's own abrupt changes that holds the dates, without its episodes. */
    private void test(
            TestedSeries source,
            RecordTest.Dates dates,
            Optional<Change> near,
            Change change,
            Optional<Episode> episode,
            Shift shift) {
        int first = dates.days().first();
        int after = ownSteps.before(first);
        int last = ownSteps.after(first - 1);
        TestedSeries stretch = source.onDays(day -> after < day
                && day <= last
                && own.episodes().stream().noneMatch(other -> other.period().contains(day)));
        Optional<RecordTest.DatedResult> result =
                source.target().level() && (source.target().episodes() || !dates.episode())
                        ? tested.tests().on(stretch, dates, measure.seed().child("dates " + first))
                        : Optional.empty();
        // A search of several measures may have found a change in which this one had no part.
        Optional<Change> found = near.filter(one -> own.series().size() == 1
                        || one.shifts().stream()
                                .anyMatch(part -> part.moved() && part.series().equals(shift.series())))
                .or(() -> result.flatMap(RecordTest.DatedResult::finding).flatMap(finding -> add(source, finding)));
        double p = found.map(one -> one.pValue().orElse(1))
                .or(() -> result.map(RecordTest.DatedResult::pValue))
                .orElse(1.0);
        if (found.isEmpty() && p <= tested.tests().alpha()) {
            p = Math.max(p, shownPValue(source, change, episode, shift));
        }
        results.add(new LocalResult(
                change,
                episode,
                Describer.moved(shift, found.isPresent()),
                p,
                result.map(one -> chance(one, stretch.series(), dates)).orElse(0.0)));
    }

    /** A measure can differ near some dates and not over the days that describe them. This is the p-value of those days. */
    private double shownPValue(TestedSeries source, Change change, Optional<Episode> episode, Shift shift) {
        int end = episode.map(one -> one.period().last()).orElseGet(() -> compared.after(change.day()));
        Interval period = new Interval(change.day() + 1, end);
        Interval all = new Interval(compared.before(change.day()) + 1, episode.isPresent() ? compared.after(end) : end);
        return new PeriodContrast(source.series(), day -> period.contains(day) ? 1 : 0)
                .pValue(
                        period,
                        source.series().within(all).onDays(day -> !period.contains(day)),
                        shift.after() - shift.before());
    }

    /** The share of dates, away from the measure's own findings, on which the test would pass. */
    private double chance(RecordTest.DatedResult result, Series stretch, RecordTest.Dates dates) {
        int stride = dates.episode() ? STRIDE : 1;
        int length = dates.episode() ? dates.days().length() : 0;
        long passing = IntStream.iterate(stride / 2, row -> row < stretch.size(), row -> row + stride)
                .map(stretch::day)
                .filter(day -> result.passesFrom().test(day) && isFarFromOwn(day) && isFarFromOwn(day + length))
                .count();
        return Math.min(1, (double) passing * stride / stretch.size());
    }

    private Describer describer(TestedSeries source) {
        return new Describer(measure, source.target().level() ? source.levels() : source.spreadTerms());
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

    /** Adds a finding, unless it collides with another, is not borne out or has no date, and gives its first change. */
    private Optional<Change> add(TestedSeries source, Finding given) {
        Interval period = given.period();
        Boundaries bounds = Boundaries.at(
                days,
                Stream.concat(
                        steps(own).map(Change::day), given.steps().stream().map(Finding.Step::day)));
        Finding finding = MergedFindings.withIntervals(
                given, bounds, measure, tested.tests().alpha());
        if (!changes.subMap(period.first(), true, period.last(), true).isEmpty()
                || (source.isOfScores() && !source.bearsOut(finding, bounds))
                || !finding.steps().stream()
                        .allMatch(step ->
                                RecordFindings.isDated(own, step.interval().orElseThrow()))) {
            return Optional.empty();
        }
        Describer describer = describer(source);
        List<Change> added = IntStream.range(0, finding.steps().size())
                .mapToObj(step -> describer.change(finding, step, bounds, true, true))
                .toList();
        if (finding.kind() == Finding.Kind.EPISODE) {
            describer.episode(finding, added, bounds).ifPresent(episodes::add);
        } else {
            // A gradual change that holds the day is now known to be about as likely a step on this day.
            added = List.of(takeOverTrend(added.get(0)));
        }
        added.forEach(change -> changes.put(change.day(), change));
        return Optional.of(added.get(0));
    }

    private Change takeOverTrend(Change step) {
        for (int i = 0; i < trends.size(); i++) {
            Trend trend = trends.get(i);
            if (trend.period().contains(step.day())) {
                Change drift = step.withShape(Shape.DRIFT);
                trend.changes().forEach(change -> changes.remove(change.day()));
                trends.set(
                        i, new Trend(trend.period(), List.of(drift), trend.shift(), trend.pValue(), trend.cautions()));
                return drift;
            }
        }
        return step;
    }
}
