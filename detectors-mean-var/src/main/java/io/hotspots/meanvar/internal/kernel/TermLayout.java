package io.hotspots.meanvar.internal.kernel;

import io.hotspots.api.Feature;
import io.hotspots.api.Input;
import io.hotspots.api.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers the per-row terms of a detector's features. The lagged values come first and are shared between features;
 * the terms that each feature adds follow.
 */
public final class TermLayout {
    /** The centre of a value that must reach its feature uncentred. */
    static final int UNCENTRED = -1;

    /** An input column, less the value that another column holds at the seam. */
    record Value(int column, int centre) {}

    public final List<Term> components;
    public final List<Input> inputs = new ArrayList<>();
    final List<Value> values = new ArrayList<>();

    /** For each component, the numbers of its terms. */
    final int[][] termsOf;

    /** For each component, how many of its terms are lagged values. */
    final int[] lagCount;

    /** For each component, the columns whose seam values it follows. */
    final int[][] follows;

    final int termCount;

    public TermLayout(List<Term> components) {
        this.components = List.copyOf(components);
        termsOf = new int[components.size()][];
        lagCount = new int[components.size()];
        follows = new int[components.size()][];
        for (int f = 0; f < termsOf.length; f++) {
            Term term = components.get(f);
            List<Input> read = term.inputs();
            Feature.Offset offset = term.formula().offset();
            lagCount[f] = read.size();
            termsOf[f] = new int[read.size() + term.formula().addedTerms()];
            for (int a = 0; a < read.size(); a++) {
                int centre = offset == Feature.Offset.OTHER ? UNCENTRED : undelayed(read.get(a));
                termsOf[f][a] = number(values, new Value(number(inputs, read.get(a)), centre));
            }
            // The second series' values, if any, begin where the first's end.
            follows[f] = IntStream.of(0, term.formula().lags().size())
                    .filter(a -> offset == Feature.Offset.FOLLOWED && a < read.size())
                    .map(a -> undelayed(read.get(a)))
                    .toArray();
        }
        int next = values.size();
        for (int f = 0; f < termsOf.length; f++) {
            for (int a = lagCount[f]; a < termsOf[f].length; a++) {
                termsOf[f][a] = next++;
            }
        }
        termCount = next;
    }

    /** 1 for a component that declares itself the mean of one column, 2 for its variance, and otherwise 0. */
    public int order(int component) {
        int order = components.get(component).formula().moment();
        return lagCount[component] == 1 && (order == 1 || order == 2) ? order : 0;
    }

    /** The first input column that a component reads. */
    public int column(int component) {
        return values.get(termsOf[component][0]).column();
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

    /** The column of an input's series at lag 0. */
    private int undelayed(Input input) {
        return number(inputs, new Input(input.series(), 0));
    }

    private static <T> int number(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }
}
