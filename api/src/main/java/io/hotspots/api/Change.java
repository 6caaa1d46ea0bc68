package io.hotspots.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A change point.
 *
 * @param day the last observed day of the old regime
 * @param statistic the detector's D at the peak that revealed the change, or between its neighbours if that is less
 * @param interval the confidence interval for the day
 * @param pValue the chance of so large a D anywhere in a series without changes, where the calibrator gives one
 * @param shifts each tracked feature before and after
 * @param shape whether it is abrupt, where the recipe runs a test of the whole record
 * @param prompted whether it was found only on the dates of the self-report's change; its p-value is then of those dates
 * @param cautions what a reader must know about it, such as that it lies on a gap
 */
public record Change(
        int day,
        double statistic,
        Interval interval,
        OptionalDouble pValue,
        List<Shift> shifts,
        Optional<Shape> shape,
        boolean prompted,
        List<String> cautions) {
    /**
     * Copies the lists.
     *
     * @param day the last observed day of the old regime
     * @param statistic the detector's D
     * @param interval the confidence interval for the day
     * @param pValue the p-value, if any
     * @param shifts each tracked feature before and after
     * @param shape the shape, if any
     * @param prompted whether it was found on given dates
     * @param cautions the cautions
     */
    public Change {
        shifts = List.copyOf(shifts);
        cautions = List.copyOf(cautions);
    }

    /**
     * Makes a change as a search finds it, without a shape or a caution.
     *
     * @param day the last observed day of the old regime
     * @param statistic the detector's D
     * @param interval the confidence interval for the day
     * @param pValue the p-value, if any
     * @param shifts each tracked feature before and after
     */
    public Change(int day, double statistic, Interval interval, OptionalDouble pValue, List<Shift> shifts) {
        this(day, statistic, interval, pValue, shifts, Optional.empty(), false, List.of());
    }

    /**
     * {@return the same change with a shape}
     *
     * @param told the shape
     */
    public Change withShape(Shape told) {
        return new Change(day, statistic, interval, pValue, shifts, Optional.of(told), prompted, cautions);
    }

    /**
     * {@return the same change with other cautions}
     *
     * @param texts the cautions
     */
    public Change withCautions(List<String> texts) {
        return new Change(day, statistic, interval, pValue, shifts, shape, prompted, texts);
    }

    /** {@return a hash of the day and the statistic, which tell nearly all changes apart} */
    @Override
    public int hashCode() {
        return 31 * day + Double.hashCode(statistic);
    }
}
