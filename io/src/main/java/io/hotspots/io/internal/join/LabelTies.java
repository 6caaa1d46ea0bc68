package io.hotspots.io.internal.join;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Pairs of rows within a day that have one label. Answers such as "home" and "work" coincide within a day at least as
 * often as between days. People and devices do so less, since each has its own rows.
 */
final class LabelTies {
    /** The fewest ties that chance must promise, for their absence to count. */
    private static final double FEWEST = 5;

    /** Rows this many seconds apart are at the same time of day. */
    private static final int NEAR = 5400;

    private double found;

    /** How many pairs would be tied if one of the two rows came from the person's day before. */
    private double expected;

    private double squares;
    private int days;
    private int rows;

    /**
     * @param prompts the prompt of each row; only rows of one prompt make a pair
     * @param byTheHour whether a row is compared only with those of its hour, so that a daily habit is expected
     */
    LabelTies(List<CrowdedDay> sample, int[] labels, int[] prompts, boolean byTheHour) {
        for (int d = 0; d < sample.size() && sample.size() > 1; d++) {
            CrowdedDay day = sample.get(d);
            CrowdedDay before = sample.get(d > 0 ? d - 1 : 1);
            double deficit = expected - found;
            for (int row = 0; row < day.size() && day.person().equals(before.person()); row++) {
                int own = day.first() + row;
                int[] partners = IntStream.range(day.first(), day.end())
                        .filter(i -> i != own && prompts[i] == prompts[own])
                        .map(i -> labels[i])
                        .toArray();
                double tied = 0;
                int standIns = 0;
                for (int other = 0; other < before.size() && partners.length > 0; other++) {
                    if (!byTheHour || Math.abs(before.second(other) - day.second(row)) <= NEAR) {
                        tied += count(partners, labels[before.first() + other]);
                        standIns++;
                    }
                }
                if (standIns > 0) {
                    found += count(partners, labels[own]) / 2.0;
                    expected += tied / standIns / 2;
                    rows++;
                }
            }
            squares += Math.pow(expected - found - deficit, 2);
            days++;
        }
    }

    boolean areNone() {
        return expected >= FEWEST && found <= 0.05 * expected;
    }

    /** Whether the ties fall short by 3.5 standard errors, as estimated from the days. */
    boolean areFew() {
        double variance = Math.max(1, squares - Math.pow(expected - found, 2) / days);
        return expected >= FEWEST && expected - found > 3.5 * Math.sqrt(variance);
    }

    /** Whether most labels of a day come again on the next, as the answers on a scale would not. */
    boolean labelsRecur() {
        return expected > 0.15 * rows;
    }

    static int count(int[] labels, int label) {
        int count = 0;
        for (int other : labels) {
            count += other == label ? 1 : 0;
        }
        return count;
    }
}
