package io.hotspots.core.internal.stats;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.internal.RowScores;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.stats.Vectors;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A detector's features, on plain series. */
public final class Terms {
    private Terms() {}

    /** Whether a feature is a function of a value and at most one other term of it, as the mean and variance are. */
    public static boolean isLevelOrSpread(Term term) {
        return term.inputs().size() == 1
                && term.formula().addedTerms() <= 1
                && term.formula().offset() != Feature.Offset.OTHER;
    }

    /**
     * The feature over the rows from..to-1. Unless its offset forbids, each series is centred on its first row there.
     *
     * @param series gives the series of each role; they share their days
     */
    public static RowScores scores(Term term, Function<String, Series> series, int from, int to) {
        RowScores scores = new RowScores(term.formula(), columns(term, series, from, to));
        Guard.require(
                Double.isFinite(scores.value()) && !Double.isNaN(scores.variance()),
                term.feature(),
                "returned NaN or an infinite value");
        return scores;
    }

    /** The lagged values that the feature reads in those rows. */
    public static double[][] columns(Term term, Function<String, Series> series, int from, int to) {
        boolean centred = term.formula().offset() != Feature.Offset.OTHER;
        return term.inputs().stream()
                .map(input -> {
                    Series one = series.apply(input.series());
                    double centre = centred ? one.value(from) : 0;
                    return Vectors.of(to - from, i -> one.value(Math.max(0, from + i - input.lag())) - centre);
                })
                .toArray(double[][]::new);
    }

    /** The value of those scores in the data's units: a feature that follows the level gets its centre back. */
    public static double value(Term term, RowScores scores, Function<String, Series> series, int from) {
        return term.formula().offset() == Feature.Offset.FOLLOWED
                ? scores.value() + series.apply(term.inputs().get(0).series()).value(from)
                : scores.value();
    }

    /** The name of the variable that a feature reads; for a feature of two, both, joined by a tilde. */
    public static String variables(Term term, Function<String, Series> series) {
        return term.inputs().stream()
                .map(input -> series.apply(input.series()).name())
                .distinct()
                .collect(Collectors.joining("~"));
    }
}
