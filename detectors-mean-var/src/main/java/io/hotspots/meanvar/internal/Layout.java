package io.hotspots.meanvar.internal;

import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers the per-row terms of a detector's features. The lagged values come first and are shared between features;
 * the terms that each feature adds follow.
 */
final class Layout {
    /** The centre of a value that must reach its feature uncentred. */
    static final int UNCENTRED = -1;

    /** An input column, less the value that another column holds at the seam. */
    record Value(int column, int centre) {}

    final List<Term> components;
    final List<Input> inputs = new ArrayList<>();
    final List<Value> values = new ArrayList<>();

    /** For each component, the numbers of its terms. */
    final int[][] termsOf;

    /** For each component, how many of its terms are lagged values. */
    final int[] lagCount;

    /** For each component, the column whose seam value it follows, or {@link #UNCENTRED}. */
    final int[] follows;

    final int termCount;

    Layout(List<Term> components) {
        this.components = List.copyOf(components);
        termsOf = new int[components.size()][];
        lagCount = new int[components.size()];
        follows = new int[components.size()];
        for (int f = 0; f < termsOf.length; f++) {
            Term term = components.get(f);
            List<Integer> lags = term.formula().lags();
            Feature.Offset offset = term.formula().offset();
            int centre = offset == Feature.Offset.OTHER ? UNCENTRED : number(inputs, new Input(term.series(), 0));
            follows[f] = offset == Feature.Offset.FOLLOWED ? centre : UNCENTRED;
            lagCount[f] = lags.size();
            termsOf[f] = new int[lags.size() + term.formula().addedTerms()];
            for (int a = 0; a < lags.size(); a++) {
                termsOf[f][a] =
                        number(values, new Value(number(inputs, new Input(term.series(), lags.get(a))), centre));
            }
        }
        int next = values.size();
        for (int f = 0; f < termsOf.length; f++) {
            for (int a = lagCount[f]; a < termsOf[f].length; a++) {
                termsOf[f][a] = next++;
            }
        }
        termCount = next;
    }

    /** The number of sums that describe a window: one for each term, then one for each pair of terms. */
    int sumCount() {
        return termCount + triangle(termCount);
    }

    /** The place of an entry of a symmetric matrix that is stored as its lower triangle. */
    static int pair(int a, int b) {
        return triangle(Math.max(a, b)) + Math.min(a, b);
    }

    static int triangle(int size) {
        return size * (size + 1) / 2;
    }

    private static <T> int number(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }
}
