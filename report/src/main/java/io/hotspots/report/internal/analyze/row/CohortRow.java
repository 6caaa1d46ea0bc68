package io.hotspots.report.internal.analyze.row;

import io.hotspots.core.CohortResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.SummaryWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the people of a study show together. */
public record CohortRow(
        List<AssociationRow> associations,
        List<ChangeCountRow> changeCounts,
        List<SharedWeekRow> sharedWeeks,
        List<EventCourseRow> events,
        List<SummaryRow> summaries,
        List<ContrastRow> contrasts,
        List<GroupWeekRow> groupCourses,
        @Nullable IndexRow index,
        List<String> cautions) {
    public static CohortRow of(CohortAnswer answer) {
        CohortResult cohort = answer.cohort();
        String y = answer.setup().y();
        return new CohortRow(
                cohort.associations().stream()
                        .map(one -> AssociationRow.of(answer, one))
                        .toList(),
                cohort.changeCounts().stream().map(ChangeCountRow::of).toList(),
                cohort.sharedWeeks().stream().map(SharedWeekRow::of).toList(),
                cohort.events().stream().map(EventCourseRow::of).toList(),
                cohort.summaries().stream()
                        .flatMap(one -> SummaryRow.of(one).stream())
                        .toList(),
                cohort.contrasts().stream().map(ContrastRow::of).toList(),
                cohort.groupCourses().stream()
                        .flatMap(course -> GroupWeekRow.of(course, y))
                        .toList(),
                cohort.index().map(index -> IndexRow.of(index, y)).orElse(null),
                SummaryWords.cautions(answer));
    }
}
