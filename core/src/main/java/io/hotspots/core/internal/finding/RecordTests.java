package io.hotspots.core.internal.finding;

import io.hotspots.api.Finding;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the tests of a recipe under guard. By Bonferroni's rule, each test of each series gets an equal share of alpha. */
public record RecordTests(List<Bound<RecordTest>> tests, double alpha, SharedValues shared) {
    /** What one test found in one series, with p-values that allow for all the tests and series. */
    record Trial(TestedSeries source, double pValue, List<Finding> findings) {}

    /** The trials, by test and then by series. */
    List<Trial> run(List<TestedSeries> sources, Seed seed) {
        int shares = tests.size() * sources.size();
        List<Trial> trials = new ArrayList<>();
        for (Bound<RecordTest> test : tests) {
            for (TestedSeries source : sources) {
                if (!source.isTestable()) {
                    continue;
                }
                TestContext context = new TestContext(test, source, alpha / shares, seed.random(), shared);
                RecordTest.Result result =
                        test.call((plugin, arguments) -> plugin.test(source.series(), context, arguments));
                requireChance(test, result.pValue());
                result.findings().forEach(finding -> requireObserved(test, source.series(), finding));
                trials.add(new Trial(
                        source,
                        Math.min(1, result.pValue() * shares),
                        result.findings().stream()
                                .filter(finding -> result.pValue() <= context.alpha())
                                .filter(source::counts)
                                .map(finding -> scaled(finding, shares))
                                .toList()));
            }
        }
        return trials;
    }

    /** The answer of the first test that gives one for some dates. */
    Optional<RecordTest.DatedResult> on(TestedSeries source, RecordTest.Dates dates, Seed seed) {
        for (Bound<RecordTest> test : source.isTestable() ? tests : List.<Bound<RecordTest>>of()) {
            TestContext context = new TestContext(test, source, alpha, seed.random(), shared);
            Optional<RecordTest.DatedResult> answer =
                    test.call((plugin, arguments) -> plugin.testOn(source.series(), dates, context, arguments));
            if (answer.isPresent()) {
                RecordTest.DatedResult result = answer.get();
                requireChance(test, result.pValue());
                result.finding().ifPresent(finding -> requireObserved(test, source.series(), finding));
                return Optional.of(new RecordTest.DatedResult(
                        result.pValue(),
                        result.finding().filter(finding -> finding.kind() != Finding.Kind.GRADUAL),
                        day -> test.guarded(() -> result.passesFrom().test(day))));
            }
        }
        return Optional.empty();
    }

    /** The first test alone. */
    RecordTests first() {
        return new RecordTests(tests.subList(0, 1), alpha, shared);
    }

    private static Finding scaled(Finding finding, int shares) {
        return new Finding(
                finding.kind(),
                finding.period(),
                finding.steps(),
                finding.aspect(),
                finding.statistic(),
                Math.min(1, finding.pValue() * shares));
    }

    private static void requireChance(Bound<RecordTest> test, double p) {
        Guard.require(p >= 0 && p <= 1, test.name(), "returned NaN or a p-value outside 0 to 1");
    }

    private static void requireObserved(Bound<RecordTest> test, Series series, Finding finding) {
        int first = series.rowOf(finding.period().first());
        int last = series.rowOf(finding.period().last());
        Guard.require(
                first >= 0 && last >= 0 && (last > first || finding.kind() != Finding.Kind.GRADUAL),
                test.name(),
                "returned a finding that does not begin and end on observed days; give days, and not rows");
        for (Finding.Step step : finding.steps()) {
            int row = series.rowOf(step.day());
            Guard.require(
                    row >= 0
                            && row < series.size() - 1
                            && step.interval()
                                    .map(days -> days.contains(step.day()))
                                    .orElse(true),
                    test.name(),
                    "returned a step that is not on an observed day before the last, or lies outside its interval");
        }
    }
}
