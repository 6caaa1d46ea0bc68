package io.hotspots.report.internal.analyze.model;

import io.hotspots.api.Detection;
import io.hotspots.api.Shift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.Run;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The course of a tracked feature, with the findings of the detector that tracked it. */
public record FeatureView(FeatureCourse course, Detection found) {
    /**
     * A variable's features but the mean and the variance, those that moved first. A feature of two series goes with
     * the second, since Y may be paired with several.
     */
    public static List<FeatureView> of(String variable, ParticipantResult result, List<Run> runs) {
        Set<String> seen = new HashSet<>();
        return runs.stream()
                .flatMap(run -> run.detections().stream())
                .flatMap(found -> result.tracked(found).stream().map(course -> new FeatureView(course, found)))
                .filter(view -> view.course.series().equals(variable)
                        || view.course.series().endsWith("~" + variable))
                .sorted(Comparator.comparing(
                        view -> new DetectionView(view.found).moves().noneMatch(view::describes)))
                .filter(view -> seen.add(view.course.series() + "." + view.course.feature()))
                .toList();
    }

    /** Whether a shift is one of this feature. */
    public boolean describes(Shift shift) {
        return shift.series().equals(course.series()) && shift.feature().equals(course.feature());
    }
}
