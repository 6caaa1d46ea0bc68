package io.hotspots.core.internal.search;

import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.internal.plugin.Bound;

/**
 * How changes are sought.
 *
 * @param bootstrap the replications behind each interval; 0 for no intervals
 * @param merge whether peaks closer than 2G/3 count as one
 * @param refine whether changes are re-tested and located between their neighbours
 * @param shapes whether findings are tested against wandering, and told apart by their shapes
 */
public record SearchSettings(
        Bound<ThresholdCalibrator> calibrator,
        double alpha,
        double eta,
        int bootstrap,
        boolean merge,
        boolean refine,
        boolean shapes) {
    public SearchSettings withoutIntervals() {
        return new SearchSettings(calibrator, alpha, eta, 0, merge, refine, shapes);
    }
}
