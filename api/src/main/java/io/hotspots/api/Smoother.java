package io.hotspots.api;

/**
 * Estimates where the level of a series was on each day, and when it was clearly off the person's usual. A smoother
 * describes the data and tests nothing, so it is given neither alpha nor random numbers.
 *
 * <p>The framework adds the mean of each spell, and what the measures did in the spells of the self-report.
 */
public interface Smoother extends Plugin {
    /**
     * Smooths one series.
     *
     * @param series a series with one or more rows, after the recipe's repairs and in the data's own units
     * @param arguments the values of {@link #parameters()}
     * @return the course, on the days of the series and in its units
     */
    Course smooth(Series series, Arguments arguments);
}
