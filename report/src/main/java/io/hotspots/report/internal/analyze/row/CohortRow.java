package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.CohortResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import java.util.List;

/** What the people of a study show together. */
public record CohortRow(
        List<AssociationRow> associations,
        List<ChangeCountRow> changeCounts,
        List<SharedWeekRow> sharedWeeks,
        List<EventCourseRow> events) {
    public static CohortRow of(CohortAnswer answer) {
        CohortResult cohort = answer.cohort();
        return new CohortRow(
                cohort.associations().stream()
                        .map(one -> AssociationRow.of(answer, one))
                        .toList(),
                cohort.changeCounts().stream().map(ChangeCountRow::of).toList(),
                cohort.sharedWeeks().stream().map(SharedWeekRow::of).toList(),
                cohort.events().stream().map(EventCourseRow::of).toList());
    }
}
