package io.hotspots.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One variable of one person: a finite value for each observed day, in order of time. A missing day has no row.
 * A day is a whole number: the epoch day of a date, or a day of the study. Immutable.
 */
public final class Series {
    private static final int HASHED_ROWS = 16;

    private final String name;
    private final int[] days;
    private final double[] values;
    private final int start;
    private final int size;
    private final double tieShare;
    private final boolean dated;

    private Series(String name, int[] days, double[] values, int start, int size, double tieShare, boolean dated) {
        this.name = requireNonNull(name);
        this.days = days;
        this.values = values;
        this.start = start;
        this.size = size;
        this.tieShare = tieShare;
        this.dated = dated;
    }

    /**
     * Makes a series on the days 1, 2, 3 and so on.
     *
     * @param name the variable's name
     * @param values a value for each day; NaN marks a missing day
     * @return the series
     */
    public static Series of(String name, double... values) {
        int[] days = new int[values.length];
        Arrays.setAll(days, row -> row + 1);
        return of(name, days, values);
    }

    /**
     * Makes a series.
     *
     * @param name the variable's name
     * @param days the days, strictly ascending
     * @param values a value for each day; NaN marks a missing day
     * @return the series
     * @throws IllegalArgumentException if the lengths differ, the days do not ascend, or a value is infinite
     */
    public static Series of(String name, int[] days, double[] values) {
        requireLength(name, values, days.length);
        int[] keptDays = new int[days.length];
        double[] kept = new double[days.length];
        int size = 0;
        for (int i = 0; i < days.length; i++) {
            if (i > 0 && days[i] <= days[i - 1]) {
                throw new IllegalArgumentException(
                        name + ": days must ascend, but " + days[i] + " follows " + days[i - 1]);
            }
            if (!Double.isNaN(values[i])) {
                keptDays[size] = days[i];
                kept[size++] = requireFinite(name, values[i], i);
            }
        }
        return new Series(name, keptDays, kept, 0, size, 0, false);
    }

    /** {@return the variable's name} */
    public String name() {
        return name;
    }

    /** {@return the number of rows} */
    public int size() {
        return size;
    }

    /**
     * {@return the day of a row}
     *
     * @param row the row, from 0
     */
    public int day(int row) {
        return days[start + Objects.checkIndex(row, size)];
    }

    /**
     * {@return the value of a row}
     *
     * @param row the row, from 0
     */
    public double value(int row) {
        return values[start + Objects.checkIndex(row, size)];
    }

    /** {@return a copy of the days} */
    public int[] days() {
        return Arrays.copyOfRange(days, start, start + size);
    }

    /** {@return a copy of the values} */
    public double[] values() {
        return Arrays.copyOfRange(values, start, start + size);
    }

    /**
     * {@return the row of a day, or, if it is missing, {@code -1 - r} where r is the next row}
     *
     * @param day the day
     */
    public int rowOf(int day) {
        if (size == 0) {
            return -1;
        }
        // Each row takes a day or more, which leaves only as many rows to search as there are missing days.
        int to = (int) Math.max(0, Math.min(size, day + 1L - days[start]));
        int from = (int) Math.max(0, Math.min(to, size - 1L + day - days[start + size - 1]));
        int found = Arrays.binarySearch(days, start + from, start + to, day);
        return found >= 0 ? found - start : found + start;
    }

    /**
     * {@return the first row on or after a day; the number of rows where there is none}
     *
     * @param day the day
     */
    public int rowFrom(int day) {
        int row = rowOf(day);
        return row >= 0 ? row : -1 - row;
    }

    /**
     * {@return the last row on or before a day; -1 where there is none}
     *
     * @param day the day
     */
    public int rowUpTo(int day) {
        int row = rowOf(day);
        return row >= 0 ? row : -2 - row;
    }

    /**
     * {@return whether the days are dates} If so, {@link java.time.LocalDate#ofEpochDay} gives a day's date and weekday.
     * If not, they count the days of a study. The series that this one's methods return keep the answer, and
     * {@link #equals} ignores it.
     */
    public boolean isDated() {
        return dated;
    }

    /**
     * {@return the same rows with another answer to {@link #isDated()}}
     *
     * @param dates whether the days are dates
     */
    public Series dated(boolean dates) {
        return dates == dated ? this : new Series(name, days, values, start, size, tieShare, dates);
    }

    /** {@return whether all values are equal} */
    public boolean isConstant() {
        for (int i = 1; i < size; i++) {
            if (values[start + i] != values[start]) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@return the variance that coarse measurement hides, as a share of the variance that shows} It is 0 unless a
     * preprocessor has set it. A detector may use it as a floor under a window's variance, so that a run of equal
     * answers does not pass for certainty.
     */
    public double tieShare() {
        return tieShare;
    }

    /**
     * {@return the same rows with another {@link #tieShare()}}
     *
     * @param share a finite share, 0 or more
     */
    public Series withTieShare(double share) {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw new IllegalArgumentException(name + ": the tie share must be finite and 0 or more, not " + share);
        }
        return new Series(name, days, values, start, size, share, dated);
    }

    /**
     * {@return the same days and tie share with other values}
     *
     * @param replacement a finite value for each row
     */
    public Series withValues(double[] replacement) {
        requireLength(name, replacement, size);
        double[] copy = replacement.clone();
        for (int i = 0; i < copy.length; i++) {
            requireFinite(name, copy[i], i);
        }
        return new Series(name, start == 0 ? days : days(), copy, 0, size, tieShare, dated);
    }

    /**
     * {@return a range of rows, without copying}
     *
     * @param from the first row
     * @param to the row after the last
     */
    public Series slice(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        return new Series(name, days, values, start + from, to - from, tieShare, dated);
    }

    /**
     * {@return the rows within a period, without copying}
     *
     * @param period the first and the last day
     */
    public Series within(Interval period) {
        return slice(rowFrom(period.first()), rowUpTo(period.last()) + 1);
    }

    /**
     * {@return the rows whose day passes a test}
     *
     * @param keep the test of a day
     */
    public Series onDays(IntPredicate keep) {
        int[] keptDays = new int[size];
        double[] kept = new double[size];
        int count = 0;
        for (int i = start; i < start + size; i++) {
            if (keep.test(days[i])) {
                keptDays[count] = days[i];
                kept[count++] = values[i];
            }
        }
        return new Series(name, keptDays, kept, 0, count, tieShare, dated);
    }

    /**
     * {@return the rows whose day another series has too}
     *
     * @param other the other series
     */
    public Series onDaysOf(Series other) {
        if (hasSameDays(other)) {
            return this;
        }
        int[] keptDays = new int[size];
        double[] kept = new double[size];
        int count = 0;
        int end = other.start + other.size;
        for (int i = start, j = other.start; i < start + size; i++) {
            while (j < end && other.days[j] < days[i]) {
                j++;
            }
            if (j < end && other.days[j] == days[i]) {
                keptDays[count] = days[i];
                kept[count++] = values[i];
            }
        }
        return new Series(name, keptDays, kept, 0, count, tieShare, dated);
    }

    /**
     * {@return whether another series has rows on just the same days}
     *
     * @param other the other series
     */
    public boolean hasSameDays(Series other) {
        return Arrays.equals(days, start, start + size, other.days, other.start, other.start + other.size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that
                && name.equals(that.name)
                && tieShare == that.tieShare
                && hasSameDays(that)
                && Arrays.equals(values, start, start + size, that.values, that.start, that.start + that.size);
    }

    @Override
    public int hashCode() {
        int hash = name.hashCode();
        // A few rows tell nearly all series apart, and results are often keys.
        for (int row = 0; row < size; row += 1 + size / HASHED_ROWS) {
            hash = 31 * hash + Double.hashCode(values[start + row]);
        }
        return hash;
    }

    @Override
    public String toString() {
        return name + " (" + size + " rows)";
    }

    private static void requireLength(String name, double[] values, int expected) {
        if (values.length != expected) {
            throw new IllegalArgumentException(
                    name + ": wrong length, " + values.length + " values for " + expected + " days");
        }
    }

    private static double requireFinite(String name, double value, int row) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + ": row " + (row + 1) + " is not a finite number");
        }
        return value;
    }
}
