package io.hotspots.io.internal.key;

import io.hotspots.io.internal.text.Vocabulary;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** How a column, or anything else that labels the rows, divides a sample of them. */
final class SampleColumn {
    final int index;
    final String name;

    /** The number of different values, and of the runs of rows that they make. */
    final int values;

    final int runs;

    private final Map<String, Integer> numbering = new LinkedHashMap<>();
    private final int[] codes;

    SampleColumn(int index, String name, int rows, IntFunction<String> cell) {
        this.index = index;
        this.name = name;
        codes = new int[rows];
        int changes = 0;
        String last = null;
        for (int i = 0; i < rows; i++) {
            String text = cell.apply(i);
            boolean same = text.equals(last);
            codes[i] = same ? codes[i - 1] : numbering.computeIfAbsent(text, unused -> numbering.size());
            changes += same ? 0 : 1;
            last = text;
        }
        values = numbering.size();
        runs = changes;
    }

    boolean isNamed(Vocabulary... kinds) {
        return Vocabulary.any(name, kinds);
    }

    LabelKind kind() {
        return LabelKind.of(name, numbering.keySet());
    }

    boolean all(Predicate<String> test) {
        return numbering.keySet().stream().allMatch(test);
    }

    /** Whether its values are written as only people are numbered: p01, sub-02. */
    boolean numbersPeople() {
        return all(PathWords.PERSON.asMatchPredicate());
    }

    boolean isInBlocks() {
        return runs == values;
    }

    /** The number of different pairs of its value and another's. */
    int with(SampleColumn other) {
        return with(other, codes.length);
    }

    /** The same, counted no further than is enough. */
    int with(SampleColumn other, int enough) {
        Set<Long> pairs = new HashSet<>();
        for (int i = 0; i < codes.length && pairs.size() < enough; i++) {
            pairs.add((long) codes[i] * other.values + other.codes[i]);
        }
        return pairs.size();
    }

    /** Whether each value of another column lies within one of its own. */
    boolean groups(SampleColumn other) {
        return values <= other.values && with(other, other.values + 1) == other.values;
    }

    boolean isAlike(SampleColumn other) {
        return values == other.values && groups(other);
    }
}
