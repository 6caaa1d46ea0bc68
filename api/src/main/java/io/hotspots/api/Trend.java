package io.hotspots.api;

import java.util.List;

/**
 * A gradual change: the series moved by more than wandering explains, but not clearly on one day.
 *
 * @param period the days over which it moved
 * @param changes empty where a slope fits best; where a step fits about as well, that step, of the shape
 *     {@link Shape#DRIFT}
 * @param shift what moved, with its fitted values at the start and the end of the period
 * @param pValue the chance of so strong a finding anywhere in a series that only wanders
 * @param cautions what a reader must know about it
 */
public record Trend(Interval period, List<Change> changes, Shift shift, double pValue, List<String> cautions) {
    /**
     * Copies the lists.
     *
     * @param period the days over which it moved
     * @param changes the step that fits about as well, if any
     * @param shift what moved
     * @param pValue the p-value
     * @param cautions the cautions
     */
    public Trend {
        changes = List.copyOf(changes);
        cautions = List.copyOf(cautions);
    }
}
