package io.hotspots.core.internal.finding;

import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.search.SearchResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Makes one list of the findings of several tests and series. Of two that tell of one change, the smaller p-value stays. */
final class MergedFindings {
    /** Two methods' steps are the same change within this many rows. */
    static final int SAME_ROWS = 5;

    private MergedFindings() {}

    /** A finding whose steps all have intervals, and the trial that made it. */
    record Entry(Finding finding, RecordTests.Trial trial) {
        Interval interval(int step) {
            return finding.steps().get(step).interval().orElseThrow();
        }
    }

    /** The findings in order of time. Between equal p-values, the earlier test and series stays. */
    static List<Entry> of(List<RecordTests.Trial> trials, SearchResult found, double alpha) {
        Series days = found.detection().curve();
        List<Entry> kept = new ArrayList<>();
        trials.stream()
                .flatMap(trial -> trial.findings().stream()
                        .map(finding -> new Entry(
                                withIntervals(finding, Boundaries.of(days, trial.findings()), found, alpha), trial)))
                .sorted(Comparator.comparingDouble(entry -> entry.finding.pValue()))
                .forEachOrdered(entry -> {
                    if (kept.stream().noneMatch(other -> collide(entry, other, days) || collide(other, entry, days))) {
                        kept.add(entry);
                    }
                });
        kept.sort(Comparator.comparingInt(entry -> Boundaries.day(days, entry.finding)));
        return kept;
    }

    /** Gives a step that has no interval the likelihood's, between its neighbours. */
    static Finding withIntervals(Finding finding, Boundaries bounds, SearchResult found, double alpha) {
        List<Finding.Step> steps = finding.steps().stream()
                .map(step -> new Finding.Step(
                        step.day(),
                        step.interval()
                                .or(() -> Optional.of(found.interval(
                                        bounds.before(step.day()), step.day(), bounds.after(step.day()), alpha)))))
                .toList();
        return new Finding(
                finding.kind(), finding.period(), steps, finding.aspect(), finding.statistic(), finding.pValue());
    }

    /** One trial's findings need only keep out of each other's days. Those of two may tell of the same change. */
    private static boolean collide(Entry one, Entry other, Series days) {
        Finding a = one.finding;
        Finding b = other.finding;
        boolean gradual = a.kind() == Finding.Kind.GRADUAL;
        if (b.steps().stream()
                .anyMatch(step -> gradual
                        ? a.steps().stream().anyMatch(own -> own.day() == step.day())
                        : a.period().contains(step.day()))) {
            return true;
        }
        if (one.trial.equals(other.trial)) {
            return false;
        }
        if (gradual && b.kind() != Finding.Kind.EPISODE && a.period().overlaps(b.period())) {
            return b.kind() == Finding.Kind.GRADUAL
                    || !Collections.disjoint(
                            one.trial.source().terms(a.aspect()),
                            other.trial.source().terms(b.aspect()));
        }
        return !gradual && b.steps().stream().anyMatch(step -> isAt(a, step.day(), days));
    }

    /** Whether a day lies at one of a finding's steps. */
    static boolean isAt(Finding finding, int day, Series days) {
        return finding.steps().stream()
                .anyMatch(step -> Math.abs(days.rowUpTo(step.day()) - days.rowUpTo(day)) <= SAME_ROWS
                        || step.interval().orElseThrow().contains(day));
    }
}
