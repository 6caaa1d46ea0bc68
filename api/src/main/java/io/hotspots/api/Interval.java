package io.hotspots.api;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A period of days, both ends included.
 *
 * @param first the first day
 * @param last the last day
 */
public record Interval(int first, int last) {
    /**
     * Checks the order of the ends.
     *
     * @param first the first day
     * @param last the last day, not before the first
     */
    public Interval {
        if (last < first) {
            throw new IllegalArgumentException("an interval cannot end at " + last + " before its start " + first);
        }
    }

    /** {@return the number of days} */
    public int length() {
        return last - first + 1;
    }

    /**
     * {@return whether a day lies inside}
     *
     * @param day the day
     */
    public boolean contains(int day) {
        return first <= day && day <= last;
    }

    /**
     * {@return whether the two have a day in common}
     *
     * @param other the other interval
     */
    public boolean overlaps(Interval other) {
        return first <= other.last && other.first <= last;
    }

    /**
     * {@return the shortest interval that holds both}
     *
     * @param other the other interval
     */
    public Interval span(Interval other) {
        return new Interval(Math.min(first, other.first), Math.max(last, other.last));
    }

    /**
     * {@return by how many days the two are apart; 0 where they overlap}
     *
     * @param other the other interval
     */
    public int distance(Interval other) {
        return Math.max(0, Math.max(first, other.first) - Math.min(last, other.last));
    }

    /**
     * {@return the days of some intervals, as the fewest intervals, in order of time}
     *
     * @param intervals the intervals, in any order
     */
    public static List<Interval> union(Collection<Interval> intervals) {
        Deque<Interval> union = new ArrayDeque<>();
        intervals.stream()
                .sorted(Comparator.comparingInt(Interval::first))
                .forEachOrdered(next -> union.add(
                        !union.isEmpty() && union.getLast().distance(next) <= 1
                                ? union.removeLast().span(next)
                                : next));
        return List.copyOf(union);
    }
}
