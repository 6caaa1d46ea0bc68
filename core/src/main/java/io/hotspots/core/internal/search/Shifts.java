package io.hotspots.core.internal.search;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.core.internal.plugin.Guard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Says what moved at a change: each tracked feature before and after it, from the untransformed data. */
final class Shifts {
    /** Besides the strongest, a feature has moved if it differs by this many standard errors, allowing for dependence. */
    private static final double CLEAR = 2.5;

    private static final double CERTAIN = 1e12;

    /** A feature's value, its variance if days were independent, and the factor by which their dependence raises that. */
    private record Estimate(double value, double variance, double inflation) {}

    private Shifts() {}

    /** Compares the rows from..row of the pipeline with the rows row+1..to-1. */
    static List<Shift> describe(Pipeline pipeline, int from, int row, int to) {
        List<Term> terms = pipeline.detector.described();
        int skipped = pipeline.detector.largestLag();
        List<Series> stretches = pipeline.rows.stream()
                .map(series -> series.slice(from, skipped + to))
                .toList();
        int split = skipped + row + 1 - from;
        int end = skipped + to - from;
        List<Series> series = terms.stream()
                .map(term -> stretches.get(pipeline.detector.series().indexOf(term.series())))
                .toList();
        double[] scores = new double[terms.size()];
        boolean[] clear = new boolean[terms.size()];
        for (int f = 0; f < scores.length; f++) {
            Series tamed = Columns.tamed(series.get(f));
            Estimate before = estimate(terms.get(f), tamed, skipped, split);
            Estimate after = estimate(terms.get(f), tamed, split, end);
            scores[f] = score(before, after);
            clear[f] = Math.abs(scores[f]) >= CLEAR * Math.sqrt(Math.max(before.inflation, after.inflation));
        }
        double strongest = Arrays.stream(scores).map(Math::abs).max().orElse(0);
        List<Shift> shifts = new ArrayList<>();
        for (int f = 0; f < scores.length; f++) {
            Term term = terms.get(f);
            double before = estimate(term, series.get(f), skipped, split).value;
            double after = estimate(term, series.get(f), split, end).value;
            Feature.Formula formula = term.formula();
            shifts.add(new Shift(
                    series.get(f).name(),
                    term.feature(),
                    before,
                    after,
                    scores[f],
                    clear[f] || (strongest > 0 && Math.abs(scores[f]) == strongest),
                    new Shift.Display(
                            formula.label().orElse(term.feature()), formula.display(before), formula.display(after))));
        }
        return shifts;
    }

    private static double score(Estimate before, Estimate after) {
        double difference = after.value - before.value;
        if (Math.abs(difference) <= 1e-14 * (Math.abs(before.value) + Math.abs(after.value))) {
            return 0;
        }
        return Math.max(-CERTAIN, Math.min(CERTAIN, difference / Math.sqrt(before.variance + after.variance)));
    }

    /** The feature over some rows, and its variance by the delta method. */
    private static Estimate estimate(Term term, Series series, int from, int to) {
        Feature.Formula formula = term.formula();
        List<Integer> lags = formula.lags();
        int n = to - from;
        double centre = formula.offset() == Feature.Offset.OTHER ? 0 : series.value(from);
        double[][] terms = new double[lags.size() + formula.addedTerms()][n];
        for (int a = 0; a < lags.size(); a++) {
            int lag = lags.get(a);
            Arrays.setAll(terms[a], i -> series.value(Math.max(0, from + i - lag)) - centre);
        }
        formula.terms(Arrays.copyOf(terms, lags.size()), Arrays.copyOfRange(terms, lags.size(), terms.length), n);
        double[][] means = Stream.of(terms)
                .map(values -> new double[] {Arrays.stream(values).sum() / n})
                .toArray(double[][]::new);
        double[] value = new double[1];
        double[][] gradient = new double[terms.length][1];
        formula.evaluate(means, value, gradient, 1);
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (int i = 0; i < n; i++) {
            double score = 0;
            for (int a = 0; a < terms.length; a++) {
                score += gradient[a][0] * (terms[a][i] - means[a][0]);
            }
            squares += score * score;
            products += score * previous;
            previous = score;
        }
        Guard.require(
                Double.isFinite(value[0]) && !Double.isNaN(squares),
                term.feature(),
                "returned NaN or an infinite value");
        double rho = products > 0 ? Math.min(0.9, products / squares) : 0;
        return new Estimate(
                value[0] + (formula.offset() == Feature.Offset.FOLLOWED ? centre : 0),
                squares / n / n,
                (1 + rho) / (1 - rho));
    }
}
