package io.hotspots.core.internal.stats;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.internal.PowerMoment;
import io.hotspots.api.internal.RowScores;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.internal.plugin.Guard;
import java.util.function.Function;

/** A detector's features, on plain series. */
public final class Terms {
    private Terms() {}

    /** Whether a feature is a function of a value and at most one other term of it, as the mean and variance are. */
    public static boolean isLevelOrSpread(Term term) {
        return term.inputs().size() == 1
                && term.formula().addedTerms() <= 1
                && term.formula().offset() != Feature.Offset.OTHER;
    }

    /** 1 for the mean itself, 2 for the variance itself, and 0 for any other feature. */
    public static int order(Term term) {
        return term.formula() instanceof PowerMoment moment ? moment.order() : 0;
    }

    /**
     * The feature over the rows from..to-1. Unless its offset forbids, each series is centred on its first row there.
     *
     * @param series gives the series of each role; they share their days
     */
    public static RowScores scores(Term term, Function<String, Series> series, int from, int to) {
        boolean centred = term.formula().offset() != Feature.Offset.OTHER;
        double[][] columns = term.inputs().stream()
                .map(input -> {
                    Series one = series.apply(input.series());
                    double centre = centred ? one.value(from) : 0;
                    return Vectors.of(to - from, i -> one.value(Math.max(0, from + i - input.lag())) - centre);
                })
                .toArray(double[][]::new);
        RowScores scores = new RowScores(term.formula(), columns);
        Guard.require(
                Double.isFinite(scores.value()) && !Double.isNaN(scores.variance()),
                term.feature(),
                "returned NaN or an infinite value");
        return scores;
    }
}
