package io.hotspots.core.internal.finding;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.search.Levels;
import io.hotspots.core.internal.signal.Aspects;
import io.hotspots.core.internal.signal.NullTables;
import io.hotspots.core.internal.signal.Track;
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
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A track, and the features that a finding in it is put down to.
 *
 * @param levels the features that its level stands for
 * @param spreads the features that its spread stands for
 */
record Source(Track track, List<Term> levels, List<Term> spreads) {
    /**
     * What a search tracks. A series' mean and variance are its own level and spread, and any other feature is the level
     * of its row scores. Several levels are also tracked together, since items that measure one thing move as one.
     */
    static List<Source> of(Found found, Function<Series, double[]> readings, NullTables tables, double alpha) {
        BoundSearch search = found.search();
        UnaryOperator<Series> levelled =
                levelling(tables, alpha, found.seed().child("levels").random());
        List<Source> sources = new ArrayList<>();
        for (String role : search.series()) {
            List<Term> levels = moments(search, role, 1);
            List<Term> spreads = moments(search, role, 2);
            Aspects aspects =
                    search.terms().isEmpty() ? Aspects.ALL : new Aspects(!levels.isEmpty(), !spreads.isEmpty(), true);
            if (aspects.level() || aspects.spread()) {
                Series series = found.tested(role);
                sources.add(new Source(
                        new Track(series, aspects, Readings.spreads(series, readings.apply(series))), levels, spreads));
            }
        }
        List<Source> withLevel = sources.stream()
                .filter(source -> source.track.aspects().level())
                .toList();
        search.terms().stream()
                .filter(term -> Terms.order(term) == 0)
                .forEach(term -> sources.add(ofFeature(found, term, levelled)));
        if (withLevel.size() > 1) {
            sources.add(ofLevel(
                    sum(withLevel),
                    withLevel.stream().flatMap(source -> source.levels.stream()).toList()));
        }
        return sources;
    }

    List<Term> terms(boolean spread) {
        return spread ? spreads : levels;
    }

    private static Source ofLevel(Series series, List<Term> terms) {
        return new Source(new Track(series, Aspects.LEVEL, Optional.empty()), terms, List.of());
    }

    private static List<Term> moments(BoundSearch search, String role, int order) {
        return search.described().stream()
                .filter(term -> Terms.order(term) == order
                        && term.inputs().get(0).series().equals(role))
                .toList();
    }

    private static Source ofFeature(Found found, Term term, UnaryOperator<Series> levelled) {
        Series days = found.detection().curve();
        int lag = found.search().largestLag();
        boolean ignoresLevel = term.formula().offset() == Feature.Offset.IGNORED;
        Map<String, Series> series = new HashMap<>();
        Function<String, Series> read = role -> ignoresLevel ? levelled.apply(found.tested(role)) : found.tested(role);
        Series scores = days.slice(lag, days.size())
                .withValues(Terms.scores(term, role -> series.computeIfAbsent(role, read), lag, days.size())
                        .scores());
        // A few unusual days multiply into a spell of large products, which is no change in how days go together.
        boolean episodes = !ignoresLevel || term.inputs().size() == 1;
        // Scores of two values, such as those of a share of days, have a spread that is a function of their level.
        boolean spread =
                new Track(scores, Aspects.LEVEL, Optional.empty()).rarerOfTwo().isPresent();
        return new Source(
                new Track(scores, new Aspects(true, spread, episodes), Optional.empty()), List.of(term), List.of(term));
    }

    /** Takes a series' own findings in level out of it, and then the smaller steps that {@link Levels} finds. */
    private static UnaryOperator<Series> levelling(NullTables tables, double alpha, RandomGenerator random) {
        return series -> {
            Outline outline = Discovery.run(List.of(ofLevel(series, List.of())), series, tables, alpha, random);
            int[] rows = Stream.concat(outline.steps.values().stream(), outline.episodes.values().stream())
                    .flatMapToInt(clue -> IntStream.of(clue.day(), clue.last()))
                    .distinct()
                    .sorted()
                    .map(series::rowOf)
                    .toArray();
            return Levels.without(
                    rows.length == 0
                            ? series
                            : series.withValues(new Regimes(rows, series.size()).residuals(series.values())));
        };
    }

    /** The sum of the normal scores, each turned so that it goes with the first. */
    private static Series sum(List<Source> sources) {
        Series first = Normal.scores(sources.get(0).track.series());
        double[] sum = new double[first.size()];
        for (Source source : sources) {
            double[] scores = Normal.scores(source.track.series()).values();
            double sign = Vectors.dot(scores, first.values()) < 0 ? -1 : 1;
            Arrays.setAll(sum, t -> sum[t] + sign * scores[t]);
        }
        return first.withValues(sum);
    }
}
