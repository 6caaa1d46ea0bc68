package io.hotspots.core.internal.finding;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.internal.Normal;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.search.Levels;
import io.hotspots.core.internal.signal.Aspects;
import io.hotspots.core.internal.signal.Track;
import io.hotspots.core.internal.stats.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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
    static List<Source> of(Found found, Function<Series, double[]> readings) {
        BoundSearch search = found.search();
        List<Source> sources = new ArrayList<>();
        for (String role : search.series()) {
            List<Term> levels = moments(search, role, 1);
            List<Term> spreads = moments(search, role, 2);
            Aspects aspects = search.terms().isEmpty()
                    ? new Aspects(true, true)
                    : new Aspects(!levels.isEmpty(), !spreads.isEmpty());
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
                .forEach(term -> sources.add(ofLevel(rowScores(found, term), List.of(term))));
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

    private static Series rowScores(Found found, Term term) {
        Series days = found.detection().curve();
        int lag = found.search().largestLag();
        boolean ignoresLevel = term.formula().offset() == Feature.Offset.IGNORED;
        Map<String, Series> series = new HashMap<>();
        Function<String, Series> read = role -> ignoresLevel ? Levels.without(found.tested(role)) : found.tested(role);
        return days.slice(lag, days.size())
                .withValues(Terms.scores(term, role -> series.computeIfAbsent(role, read), lag, days.size())
                        .scores());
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
