package io.hotspots.core.internal.suspect;

import io.hotspots.api.Series;
import io.hotspots.core.suspect.Suspect;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The readings behind one variable's daily values. With them, a code among a day's answers is set aside before it is
 * averaged in. Immutable.
 */
public final class DayReadings {
    /**
     * Readings that their source casts doubt on, for a reason that the values alone do not show.
     *
     * @param kind the reason
     * @param positions the readings, counted from 0
     * @param text what is wrong with them and where they are, to follow the variable's name
     */
    public record Doubt(Suspect.Kind kind, List<Integer> positions, String text) {
        /** Copies the list. */
        public Doubt {
            positions = List.copyOf(positions);
        }
    }

    private final String series;
    private final int[] days;
    private final double[] values;
    private final ToDoubleFunction<double[]> combination;
    private final boolean total;
    private final List<Doubt> doubts;
    private final Set<Integer> cohortAnswers;

    /**
     * Copies the readings.
     *
     * @param series the variable's name
     * @param days the day of each reading, in order of time
     * @param values each reading's value
     * @param combination gives a day's value from two or more readings, in order of time
     * @param total whether a day's value builds up through the day, as a sum or a running total does
     * @param doubts the readings that are in doubt
     */
    public DayReadings(
            String series,
            int[] days,
            double[] values,
            ToDoubleFunction<double[]> combination,
            boolean total,
            List<Doubt> doubts) {
        if (days.length != values.length) {
            throw new IllegalArgumentException(
                    series + " has " + values.length + " readings on " + days.length + " days");
        }
        this.series = series;
        this.days = days.clone();
        this.values = values.clone();
        this.combination = combination;
        this.total = total;
        this.doubts = List.copyOf(doubts);
        cohortAnswers = Set.of();
    }

    private DayReadings(DayReadings other, Set<Integer> cohortAnswers) {
        series = other.series;
        days = other.days;
        values = other.values;
        combination = other.combination;
        total = other.total;
        doubts = other.doubts;
        this.cohortAnswers = Set.copyOf(cohortAnswers);
    }

    /**
     * {@return a series as one reading a day}
     *
     * @param daily the series
     */
    public static DayReadings of(Series daily) {
        return new DayReadings(daily.name(), daily.days(), daily.values(), day -> day[0], false, List.of());
    }

    /**
     * {@return the same readings, with what the whole cohort shows of their scale}
     *
     * @param answers the whole numbers from 0 to 10 that anybody gave
     */
    public DayReadings onScale(Set<Integer> answers) {
        return new DayReadings(this, answers);
    }

    /** Whether the cohort's answers reach a value without a gap, or reach 10, so that it is on the scale. */
    boolean isOnScale(double value) {
        int answer = (int) value;
        return answer > 0
                && answer < 10
                && (cohortAnswers.contains(10) || cohortAnswers.containsAll(List.of(answer - 1, answer - 2)));
    }

    /** {@return the variable's name} */
    public String series() {
        return series;
    }

    /** {@return the number of readings} */
    public int size() {
        return days.length;
    }

    /**
     * {@return a reading's day}
     *
     * @param position the reading, from 0
     */
    public int day(int position) {
        return days[position];
    }

    /**
     * {@return a reading's value}
     *
     * @param position the reading, from 0
     */
    public double value(int position) {
        return values[position];
    }

    /**
     * {@return a day's value}
     *
     * @param readings one or more of its readings, in order of time
     */
    public double combine(double[] readings) {
        return readings.length == 1 ? readings[0] : combination.applyAsDouble(readings);
    }

    /** {@return whether a day's value builds up through the day} */
    public boolean isTotal() {
        return total;
    }

    /** {@return the readings that are in doubt} */
    public List<Doubt> doubts() {
        return doubts;
    }
}
