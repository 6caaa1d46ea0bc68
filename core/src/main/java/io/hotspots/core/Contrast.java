package io.hotspots.core;

import io.hotspots.core.internal.summary.StudyAnswers;
import io.hotspots.core.internal.summary.SummaryColumn;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a summary differs between two levels of a group, or along a number such as age.
 *
 * @param group the column that holds the fact
 * @param level the level; empty for a number
 * @param reference the level that it is set against; empty for a number
 * @param summary the {@linkplain CohortSummary#name() name of the summary}
 * @param label the summary in words
 * @param series the variable that the summary describes
 * @param estimate the level's mean less the reference's, or the difference for each unit of the number. Its p-value is
 *     adjusted for all the contrasts of the column.
 * @param levelMean the plain mean of the level, without regard to strata; empty for a number
 * @param referenceMean that of the reference
 */
public record Contrast(
        String group,
        Optional<String> level,
        Optional<String> reference,
        String summary,
        String label,
        String series,
        Estimate estimate,
        OptionalDouble levelMean,
        OptionalDouble referenceMean) {
    static Contrast of(StudyAnswers.Difference one) {
        SummaryColumn summary = one.column();
        return new Contrast(
                one.group(),
                one.level(),
                one.reference(),
                summary.name,
                summary.label,
                summary.series,
                Estimate.of(one.test()),
                one.levelMean(),
                one.referenceMean());
    }
}
