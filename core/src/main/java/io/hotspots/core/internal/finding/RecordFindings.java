package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Episode;
import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Trend;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.search.SearchSettings;
import io.hotspots.core.internal.search.SharedValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A search with the findings and shapes that the recipe's tests give it. */
public final class RecordFindings {
    private final SearchResult found;
    private final Series days;
    private final SearchSettings settings;
    private final RecordTests tests;

    /** None where the findings do not rest on the tests. */
    private List<TestedSeries> sources = List.of();

    private final Detection detection;

    /** The function gives the number of readings behind each row of a series. */
    public RecordFindings(
            SearchResult found, SearchSettings settings, SharedValues shared, Function<Series, double[]> readings) {
        this.found = found;
        this.settings = settings;
        days = found.detection().curve();
        tests = new RecordTests(settings.tests(), settings.alpha(), shared);
        boolean supplied = found.basis() == SearchResult.Basis.RECORD;
        if (settings.tests().isEmpty()
                || (!supplied && found.detection().changes().isEmpty())) {
            detection = found.detection();
        } else if (found.describesItself()) {
            detection = withShapes(change -> true);
        } else {
            List<TestedSeries> tested = TestedSeries.of(found, readings, tests);
            List<RecordTests.Trial> trials = tests.run(tested, found.seed().child("record"));
            List<MergedFindings.Entry> entries = MergedFindings.of(trials, found, settings.alpha()).stream()
                    .map(this::gradualIfVague)
                    .toList();
            sources = supplied ? tested : List.of();
            detection = supplied ? withPValue(described(visible(entries)), trials) : withShapes(borneOut(entries));
        }
    }

    public SearchResult result() {
        return found.with(detection);
    }

    List<TestedSeries> sources() {
        return sources;
    }

    RecordTests tests() {
        return tests;
    }

    /** Whether a change is dated well enough to be abrupt, counting the missing days on which it may lie. */
    static boolean isDated(Detection detection, Interval interval) {
        return detection.withGapAfter(interval).length() <= RecordTest.LONGEST_INTERVAL;
    }

    /** An abrupt change without a short interval is gradual over that interval, whichever test found it. */
    private MergedFindings.Entry gradualIfVague(MergedFindings.Entry entry) {
        Finding one = entry.finding();
        if (one.kind() != Finding.Kind.ABRUPT || isDated(found.detection(), entry.interval(0))) {
            return entry;
        }
        Interval period = new Interval(
                days.day(days.rowFrom(entry.interval(0).first())),
                days.day(
                        Math.min(days.size() - 1, days.rowUpTo(entry.interval(0).last()) + 1)));
        return new MergedFindings.Entry(
                new Finding(Finding.Kind.GRADUAL, period, one.steps(), one.aspect(), one.statistic(), one.pValue()),
                entry.trial());
    }

    private Detection withShapes(Predicate<Change> abrupt) {
        Detection own = found.detection();
        return own.withFindings(
                own.changes().stream()
                        .map(change -> change.withShape(
                                abrupt.test(change) && isDated(own, change.interval()) ? Shape.ABRUPT : Shape.DRIFT))
                        .toList(),
                List.of(),
                List.of());
    }

    /**
     * Of changes that stay as their method gave them, one is abrupt where the tests have an abrupt change. If it has passed
     * a test of its own statistic, it is abrupt anywhere but in a gradual change.
     */
    private Predicate<Change> borneOut(List<MergedFindings.Entry> entries) {
        Set<Change> matched = new HashSet<>();
        List<Interval> slopes = new ArrayList<>();
        for (MergedFindings.Entry entry : entries) {
            Finding finding = entry.finding();
            if (finding.kind() == Finding.Kind.GRADUAL) {
                slopes.add(finding.period());
                continue;
            }
            for (Finding.Step step : finding.steps()) {
                found.detection().changes().stream()
                        .filter(change -> MergedFindings.isAt(finding, change.day(), days))
                        .min(Comparator.comparingInt(
                                change -> Math.abs(days.rowOf(change.day()) - days.rowOf(step.day()))))
                        .ifPresent(matched::add);
            }
        }
        return change -> matched.contains(change)
                || (found.basis() == SearchResult.Basis.OWN_STATISTIC
                        && slopes.stream().noneMatch(slope -> slope.contains(change.day())));
    }

    /** A record whose findings were all left out has shown nothing. */
    private Detection withPValue(Detection described, List<RecordTests.Trial> trials) {
        boolean anything = !described.changes().isEmpty() || !described.trends().isEmpty();
        return described.withPValue(trials.stream()
                .filter(trial -> anything || trial.findings().isEmpty())
                .mapToDouble(RecordTests.Trial::pValue)
                .min()
                .orElse(1));
    }

    /** Leaves out a change that the data's own units do not show. */
    private List<MergedFindings.Entry> visible(List<MergedFindings.Entry> entries) {
        Boundaries bounds = Boundaries.of(
                days, entries.stream().map(MergedFindings.Entry::finding).toList());
        return entries.stream()
                .filter(entry -> isVisible(entry.finding(), entry.trial().source(), bounds))
                .toList();
    }

    /** A mean or a variance must move by a standard error, were the days independent. */
    private boolean isVisible(Finding finding, TestedSeries source, Boundaries bounds) {
        if (source.isOfScores()) {
            return source.bearsOut(finding, bounds);
        }
        int day = Boundaries.day(days, finding);
        return finding.kind() == Finding.Kind.EPISODE
                || finding.aspect() == Finding.Aspect.LEVEL_ON_SLOPE
                || new Describer(found, source.terms(finding.aspect()))
                        .across(bounds.before(day), day, bounds.after(day))
                        .map(shift -> Math.abs(shift.score()) >= 1)
                        .orElse(true);
    }

    private Detection described(List<MergedFindings.Entry> entries) {
        List<Finding> all = entries.stream().map(MergedFindings.Entry::finding).toList();
        Boundaries bounds = Boundaries.of(days, all);
        Boundaries lasting = Boundaries.of(
                days,
                all.stream().filter(one -> one.kind() != Finding.Kind.EPISODE).toList());
        List<Change> changes = new ArrayList<>();
        List<Episode> episodes = new ArrayList<>();
        List<Trend> trends = new ArrayList<>();
        for (MergedFindings.Entry entry : entries) {
            Finding finding = entry.finding();
            Describer describer = new Describer(found, entry.trial().source().terms(finding.aspect()));
            List<Change> own = IntStream.range(0, finding.steps().size())
                    .mapToObj(step -> describer.change(finding, step, bounds, settings.bootstrap() > 0, false))
                    .toList();
            changes.addAll(own);
            if (finding.kind() == Finding.Kind.EPISODE) {
                describer.episode(finding, own, bounds).ifPresent(episodes::add);
            } else if (finding.kind() == Finding.Kind.GRADUAL) {
                // A gradual change runs through any episodes, and starts after the one before it ends.
                int day = Boundaries.day(days, finding);
                int taken = trends.isEmpty()
                        ? Integer.MIN_VALUE
                        : trends.get(trends.size() - 1).period().last();
                Interval period = new Interval(
                        Math.max(finding.period().first(), Math.min(day, taken)),
                        finding.period().last());
                describer
                        .slope(period, lasting.before(day), day, lasting.after(day), other -> isUsual(all, other))
                        .ifPresent(shift -> trends.add(new Trend(period, own, shift, finding.pValue(), List.of())));
            }
        }
        changes.sort(Comparator.comparingInt(Change::day));
        return found.detection().withFindings(changes, episodes, trends);
    }

    private static boolean isUsual(List<Finding> findings, int day) {
        return findings.stream()
                .noneMatch(finding -> finding.kind() == Finding.Kind.EPISODE
                        && finding.period().first() < day
                        && day <= finding.period().last());
    }
}
