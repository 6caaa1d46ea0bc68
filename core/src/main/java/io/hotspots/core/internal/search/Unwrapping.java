package io.hotspots.core.internal.search;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.api.internal.RowScores;
import io.hotspots.core.internal.stats.Terms;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds where a feature wraps around between two stretches, as a time of day does between 23.3 and 0.7. The means of its
 * terms are moved in small steps from those of one stretch to those of the other. A smooth feature then moves as its
 * gradient says, and one that wraps leaps in a single step.
 */
final class Unwrapping {
    private static final int STEPS = 256;

    private Unwrapping() {}

    /** The feature's leap between the rows from..split-1 and split..to-1, such as -24; 0 where it has none. */
    static double leap(Term term, Function<String, Series> series, int from, int split, int to) {
        Feature.Formula formula = term.formula();
        if (formula.offset() != Feature.Offset.OTHER) {
            return 0;
        }
        double[] before = termMeans(term, series, from, split);
        double[] after = termMeans(term, series, split, to);
        double[][] path = new double[before.length][];
        Arrays.setAll(path, a -> Vectors.of(STEPS + 1, k -> before[a] + (after[a] - before[a]) * k / STEPS));
        double[] value = new double[STEPS + 1];
        double[][] gradient = new double[path.length][STEPS + 1];
        formula.evaluate(path, value, gradient, STEPS + 1);
        double whole = value[STEPS] - value[0];
        for (int k = 0; k < STEPS; k++) {
            double smooth = 0;
            for (int a = 0; a < path.length; a++) {
                smooth += (gradient[a][k] + gradient[a][k + 1]) / 2 * (after[a] - before[a]) / STEPS;
            }
            double leap = value[k + 1] - value[k] - smooth;
            // A wrap takes the feature further than it ends up, while it is moving the other way.
            if (leap * smooth < 0 && leap * whole > whole * whole && Math.abs(leap) > 10 * Math.abs(smooth)) {
                return leap;
            }
        }
        return 0;
    }

    private static double[] termMeans(Term term, Function<String, Series> series, int from, int to) {
        return Stream.of(RowScores.terms(term.formula(), Terms.columns(term, series, from, to)))
                .mapToDouble(rows -> Vectors.sum(rows) / rows.length)
                .toArray();
    }
}
