package io.hotspots.core.internal.search;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.api.internal.RowScores;
import io.hotspots.core.internal.stats.Rounding;
import io.hotspots.core.internal.stats.Terms;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Says what moved at a change: each tracked feature before and after it, from the untransformed data. */
final class Shifts {
    /** A feature has moved if it differs by this many standard errors, allowing for dependence. */
    private static final double CLEAR = 2.5;

    private static final double CERTAIN = 1e12;

    private final Pipeline pipeline;
    private final List<Series> stretches;
    private final List<Series> rescaled;
    private final int first;
    private final int split;

    /**
     * A feature on both sides.
     *
     * @param score the difference in standard errors, each side having its own
     * @param pooledScore the same with the standard error that holds if nothing changed, which suits a short side
     * @param bar the score that chance seldom reaches
     */
    private record Comparison(Term term, double before, double after, double score, double pooledScore, double bar) {
        double strength() {
            return Math.max(Math.abs(score), Math.abs(pooledScore)) / bar;
        }
    }

    private Shifts(Pipeline pipeline, int from, int row, int to) {
        this.pipeline = pipeline;
        first = pipeline.search.largestLag();
        stretches = pipeline.inUnits().stream()
                .map(series -> series.slice(from, first + to))
                .toList();
        rescaled = stretches.stream().map(Columns::rescaled).toList();
        split = first + row + 1 - from;
    }

    /**
     * Compares the rows from..row of the pipeline with the rows row+1..to-1. Of the features that a detector names,
     * the strongest has moved in any case. Those that only describe it must show that they did.
     */
    static List<Shift> compare(Pipeline pipeline, int from, int row, int to) {
        Shifts shifts = new Shifts(pipeline, from, row, to);
        boolean named = !pipeline.search.terms().isEmpty();
        List<Comparison> all = pipeline.search.described().stream()
                .map(term -> shifts.compare(term, !named))
                .toList();
        ToDoubleFunction<Comparison> strength = named ? one -> Math.abs(one.score) : Comparison::strength;
        double strongest = all.stream().mapToDouble(strength).max().orElse(0);
        return all.stream()
                .map(one -> shifts.shift(
                        one,
                        !(!named && shifts.followsLevel(one.term))
                                && (Math.abs(one.score) >= one.bar
                                        || (strongest > (named ? 0 : 1) && strength.applyAsDouble(one) == strongest))))
                .toList();
    }

    /** The spread of two answers is a function of their level, and is no change of its own. */
    private boolean followsLevel(Term term) {
        return term.formula().moment() == 2
                && Rounding.hasAtMostTwoValues(role(stretches, term.series()).values());
    }

    private Shift shift(Comparison one, boolean moved) {
        Feature.Formula formula = one.term.formula();
        return new Shift(
                Terms.variables(one.term, role -> role(stretches, role)),
                one.term.feature(),
                one.before,
                one.after,
                one.score,
                moved,
                new Shift.Display(
                        formula.label().orElse(one.term.feature()),
                        formula.display(one.before),
                        formula.display(one.after)));
    }

    private Comparison compare(Term term, boolean pooled) {
        int end = stretches.get(0).size();
        RowScores before = scores(term, rescaled, first, split);
        RowScores after = scores(term, rescaled, split, end);
        double from = value(term, before, rescaled, first);
        double to = value(term, after, rescaled, split)
                - Unwrapping.leap(term, role -> role(rescaled, role), first, split, end);
        double difference = Math.abs(to - from) <= 1e-14 * (Math.abs(from) + Math.abs(to)) ? 0 : to - from;
        double score = ratio(difference, before.variance() + after.variance());
        double pooledScore = pooled
                ? ratio(
                        difference,
                        scores(term, rescaled, first, end).variance()
                                * (end - first)
                                * (1.0 / (split - first) + 1.0 / (end - split)))
                : 0;
        if (!rescaled.equals(stretches)) {
            // The values are reported in the data's own units.
            from = value(term, scores(term, stretches, first, split), stretches, first);
            to = value(term, scores(term, stretches, split, end), stretches, split);
        }
        return new Comparison(
                term, from, to, score, pooledScore, CLEAR * Math.sqrt(Math.max(before.inflation(), after.inflation())));
    }

    private static double ratio(double difference, double variance) {
        return difference == 0 ? 0 : Math.max(-CERTAIN, Math.min(CERTAIN, difference / Math.sqrt(variance)));
    }

    private RowScores scores(Term term, List<Series> data, int from, int to) {
        return Terms.scores(term, role -> role(data, role), from, to);
    }

    private double value(Term term, RowScores scores, List<Series> data, int from) {
        return Terms.value(term, scores, role -> role(data, role), from);
    }

    private Series role(List<Series> data, String role) {
        return data.get(pipeline.search.series().indexOf(role));
    }
}
