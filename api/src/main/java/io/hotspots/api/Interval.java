package io.hotspots.api;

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
}
