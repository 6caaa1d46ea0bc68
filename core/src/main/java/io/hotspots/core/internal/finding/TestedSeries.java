package io.hotspots.core.internal.finding;

import io.hotspots.api.Feature;
import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.search.Levels;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.stats.Terms;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Daily values that are tested, and the features that a finding in them is put down to.
 *
 * @param spreads the SD that each day's number of readings leads one to expect, where it varies
 * @param levels the features that its level stands for
 * @param spreadTerms the features that its spread stands for
 */
record TestedSeries(
        Series series, RecordTest.Target target, Optional<Series> spreads, List<Term> levels, List<Term> spreadTerms) {
    private static final int FEWEST_ROWS = 10;

    /** The standard errors by which the mean of a feature's scores must move, were the days independent. */
    private static final double CLEAR = 2.5;

    /**
     * What a search tracks. A series' mean and variance are its own level and spread, and any other feature is the level
     * of its row scores. Several levels are also tracked together, since items that measure one thing move as one.
     */
    static List<TestedSeries> of(SearchResult found, Function<Series, double[]> readings, RecordTests tests) {
        BoundSearch search = found.search();
        List<TestedSeries> sources = new ArrayList<>();
        for (String role : search.series()) {
            List<Term> levels = moments(search, role, 1);
            List<Term> spreads = moments(search, role, 2);
            boolean any = search.terms().isEmpty();
            RecordTest.Target target = new RecordTest.Target(any || !levels.isEmpty(), any || !spreads.isEmpty(), true);
            if (target.level() || target.spread()) {
                Series series = found.tested(role);
                sources.add(new TestedSeries(
                        series, target, Readings.spreads(series, readings.apply(series)), levels, spreads));
            }
        }
        List<TestedSeries> withLevel =
                sources.stream().filter(source -> source.target.level()).toList();
        search.terms().stream()
                .filter(term -> term.formula().moment() == 0)
                .forEach(term -> sources.add(ofFeature(found, term, tests, readings)));
        if (withLevel.size() > 1) {
            sources.add(ofLevel(
                    sum(withLevel),
                    withLevel.stream().flatMap(source -> source.levels.stream()).toList()));
        }
        return sources;
    }

    List<Term> terms(Finding.Aspect aspect) {
        return aspect == Finding.Aspect.SPREAD ? spreadTerms : levels;
    }

    /** The series, or pairs of them, whose features these values stand for. */
    List<String> roles() {
        return Stream.concat(levels.stream(), spreadTerms.stream())
                .map(Term::series)
                .distinct()
                .toList();
    }

    boolean isTestable() {
        return series.size() >= FEWEST_ROWS && !series.isConstant();
    }

    /** Whether a finding is of a kind that was asked about. */
    boolean counts(Finding finding) {
        return (finding.aspect() == Finding.Aspect.SPREAD ? target.spread() : target.level())
                && (finding.kind() != Finding.Kind.EPISODE || target.episodes());
    }

    /** Whether the values are a feature's row scores. */
    boolean isOfScores() {
        return levels.stream().anyMatch(term -> term.formula().moment() == 0);
    }

    /**
     * Whether the mean clearly moves at a finding, between its neighbours. A feature moves as the mean of
     * its scores does, and their ranks can move without it: where most answers are tied, taking out a step in level gives
     * the commonest score a slightly different value on each side.
     */
    boolean bearsOut(Finding finding, Boundaries bounds) {
        int day = Boundaries.day(series, finding);
        int last = bounds.after(day);
        int end = finding.kind() == Finding.Kind.EPISODE ? bounds.after(last) : last;
        double[] all = series.within(new Interval(bounds.before(day) + 1, end)).values();
        double[] inside = series.within(new Interval(day + 1, last)).values();
        double excess = Vectors.sum(inside) - inside.length * StatUtils.mean(all);
        return finding.aspect() == Finding.Aspect.LEVEL_ON_SLOPE
                || excess * excess
                        >= CLEAR
                                * CLEAR
                                * StatUtils.variance(all)
                                * inside.length
                                * (all.length - inside.length)
                                / all.length;
    }

    TestedSeries onDays(IntPredicate kept) {
        return new TestedSeries(series.onDays(kept), target, spreads.map(all -> all.onDays(kept)), levels, spreadTerms);
    }

    private static TestedSeries ofLevel(Series series, List<Term> terms) {
        return new TestedSeries(series, new RecordTest.Target(true, false, true), Optional.empty(), terms, List.of());
    }

    private static List<Term> moments(BoundSearch search, String role, int order) {
        return search.described().stream()
                .filter(term -> term.formula().moment() == order
                        && term.inputs().get(0).series().equals(role))
                .toList();
    }

    private static TestedSeries ofFeature(
            SearchResult found, Term term, RecordTests tests, Function<Series, double[]> readings) {
        Series days = found.detection().curve();
        int lag = found.search().largestLag();
        boolean ignoresLevel = term.formula().offset() == Feature.Offset.IGNORED;
        Map<String, Series> series = new HashMap<>();
        Function<String, Series> read = role -> {
            Series one = ignoresLevel ? levelled(found, role, tests) : found.tested(role);
            return Readings.spreads(one, readings.apply(one))
                    .map(uneven -> Readings.evened(one, uneven))
                    .orElse(one);
        };
        double[] values = Terms.scores(term, role -> series.computeIfAbsent(role, read), lag, days.size())
                .scores();

        Series scores = days.slice(lag, days.size())
                .withValues(values)
                .dated(series.values().stream().allMatch(Series::isDated));
        // A few unusual days multiply into a run of large products, which is no change in how days go together.
        boolean episodes = !ignoresLevel || term.inputs().size() == 1;

        return new TestedSeries(
                scores, new RecordTest.Target(true, false, episodes), Optional.empty(), List.of(term), List.of());
    }

    /** Takes a series' own findings in level out of it, and then the smaller steps that {@link Levels} finds. */
    private static Series levelled(SearchResult found, String role, RecordTests tests) {
        Series series = found.tested(role);
        int[] rows = tests
                .first()
                .run(List.of(ofLevel(series, List.of())), found.seed().child("levels"))
                .stream()
                .flatMapToInt(trial ->
                        Arrays.stream(Boundaries.of(series, trial.findings()).rows()))
                .toArray();
        return Levels.without(
                rows.length == 0
                        ? series
                        : series.withValues(new Regimes(rows, series.size()).residuals(series.values())));
    }

    /** The sum of the normal scores, each turned so that it goes with the first. */
    private static Series sum(List<TestedSeries> sources) {
        Series first = Normal.scores(sources.get(0).series);
        double[] sum = new double[first.size()];
        for (TestedSeries source : sources) {
            double[] scores = Normal.scores(source.series).values();
            Vectors.add(sum, Vectors.dot(scores, first.values()) < 0 ? -1 : 1, scores);
        }
        return first.withValues(sum);
    }
}
