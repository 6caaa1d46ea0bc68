package io.hotspots.core.internal.search;

import io.hotspots.api.RecordTest;
import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.BoundDetector;
import java.util.List;

/**
 * How changes are sought.
 *
 * @param bootstrap the replications behind each interval; 0 for no intervals
 * @param merge whether peaks closer than 2G/3 count as one
 * @param refine whether changes are re-tested and located between their neighbours
 * @param tests the tests of the whole record, which supply the findings and their shapes
 */
public record SearchSettings(
        Bound<ThresholdCalibrator> calibrator,
        double alpha,
        double eta,
        int bootstrap,
        boolean merge,
        boolean refine,
        List<Bound<RecordTest>> tests) {
    /** What a detector's changes rest on under these settings. */
    public SearchResult.Basis basis(BoundDetector detector) {
        return tests.isEmpty()
                        || calibrator.call(ThresholdCalibrator::besideTests).isEmpty()
                ? SearchResult.Basis.METHOD
                : detector.tracksFeaturesOnly() ? SearchResult.Basis.RECORD : SearchResult.Basis.OWN_STATISTIC;
    }

    public SearchSettings withoutIntervals() {
        return new SearchSettings(calibrator, alpha, eta, 0, merge, refine, tests);
    }
}
