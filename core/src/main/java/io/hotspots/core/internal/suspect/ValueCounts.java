package io.hotspots.core.internal.suspect;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** How often each value of a growing sample occurs. The distinct values are kept in ascending order. */
final class ValueCounts {
    private double[] values = new double[32];
    private int[] counts = new int[32];
    private int distinct;
    private int total;
    private long equalPairs;

    /** The distinct values that are no whole numbers, and those that are not even halves. */
    private int fractions;

    private int finerFractions;

    /** Adds a range of values, but for any NaN. */
    void add(double[] more, int from, int to) {
        double[] sorted = Arrays.copyOfRange(more, from, to);
        Arrays.sort(sorted);
        for (double value : sorted) {
            if (!Double.isNaN(value)) {
                add(value);
            }
        }
    }

    private void add(double value) {
        int at = indexOf(value);
        if (at < 0) {
            at = -1 - at;
            if (distinct == values.length) {
                values = Arrays.copyOf(values, 2 * distinct);
                counts = Arrays.copyOf(counts, 2 * distinct);
            }
            System.arraycopy(values, at, values, at + 1, distinct - at);
            System.arraycopy(counts, at, counts, at + 1, distinct - at);
            values[at] = value + 0.0;
            counts[at] = 0;
            distinct++;
            countFraction(value);
        }
        equalPairs += counts[at]++;
        total++;
    }

    private void countFraction(double value) {
        fractions += value == Math.rint(value) ? 0 : 1;
        finerFractions += 2 * value == Math.rint(2 * value) ? 0 : 1;
    }

    /** Adding 0.0 turns a negative zero into a zero. */
    private int indexOf(double value) {
        return Arrays.binarySearch(values, 0, distinct, value + 0.0);
    }

    /** The sample without some values. */
    ValueCounts without(DoublePredicate unwanted) {
        ValueCounts rest = new ValueCounts();
        rest.values = new double[distinct + 1];
        rest.counts = new int[distinct + 1];
        for (int i = 0; i < distinct; i++) {
            if (!unwanted.test(values[i])) {
                rest.values[rest.distinct] = values[i];
                rest.counts[rest.distinct++] = counts[i];
                rest.total += counts[i];
                rest.equalPairs += pairs(counts[i]);
                rest.countFraction(values[i]);
            }
        }
        return rest;
    }

    int total() {
        return total;
    }

    int distinct() {
        return distinct;
    }

    /** The distinct value of some rank, from 0. */
    double value(int rank) {
        return values[rank];
    }

    int count(double value) {
        int at = indexOf(value);
        return at < 0 ? 0 : counts[at];
    }

    /** The number of values that pass a test. */
    int count(DoublePredicate test) {
        int count = 0;
        for (int i = 0; i < distinct; i++) {
            count += test.test(values[i]) ? counts[i] : 0;
        }
        return count;
    }

    /** How often the commonest value other than zero occurs, and at least 1. */
    int commonestBesidesZero() {
        int most = 1;
        for (int i = 0; i < distinct; i++) {
            most = values[i] == 0 ? most : Math.max(most, counts[i]);
        }
        return most;
    }

    /** The least value; positive infinity in an empty sample. */
    double lowest() {
        return distinct == 0 ? Double.POSITIVE_INFINITY : values[0];
    }

    /** The greatest value; negative infinity in an empty sample. */
    double highest() {
        return distinct == 0 ? Double.NEGATIVE_INFINITY : values[distinct - 1];
    }

    /** The value that has this share of the sample before it, for a share below 1. */
    double quantile(double share) {
        int rank = 0;
        for (int before = (int) (share * total); before >= counts[rank]; rank++) {
            before -= counts[rank];
        }
        return values[rank];
    }

    boolean areWhole() {
        return fractions == 0;
    }

    /** Whether the values are the answers of an item or a small count: whole numbers from -5 to 10. */
    boolean areShortScale() {
        return areWhole() && lowest() >= -5 && highest() <= 10;
    }

    /** Whether the values are as coarse as those that people give from memory, such as their sleep in half hours. */
    boolean areCoarse() {
        return finerFractions == 0 && lowest() >= -5 && highest() <= 14;
    }

    /**
     * The chance that two values are equal, among those that differ from a given one. Ten unequal pairs are added, so
     * that a tie among the first few values does not decide.
     */
    double tieChanceBesides(double value) {
        int own = count(value);
        return (equalPairs - pairs(own)) / (pairs(total - own) + 10.0);
    }

    private static long pairs(long count) {
        return count * (count - 1) / 2;
    }
}
