package io.hotspots.report.internal.analyze.words;

import io.hotspots.report.internal.analyze.model.ReportSetup;
import java.util.List;
import java.util.Optional;

/**
 * The study's answer in words: how each measure goes with Y under one analysis, the strongest evidence first.
 *
 * @param untested why nothing was tested; empty if something was
 * @param reservation what the want of a sign does not mean; empty where there is no such want
 */
public record MeasureRanking(String question, String untested, String reservation, List<MeasureWords> measures) {
    /** Empty where there is no passive measure to rank. */
    static Optional<MeasureRanking> of(CohortAnswer answer, String analysis) {
        ReportSetup setup = answer.setup();
        List<MeasureWords> measures = answer.cohort().ranking(analysis).stream()
                .map(one -> MeasureWords.of(answer, one))
                .toList();
        if (measures.isEmpty()) {
            return Optional.empty();
        }
        List<String> reasons = measures.stream()
                .map(measure -> measure.isTested() ? "" : measure.summary())
                .distinct()
                .toList();
        return Optional.of(new MeasureRanking(
                "How does each measure go with " + setup.y()
                        + (MeasureWords.covariates(answer).isEmpty()
                                ? ""
                                : ", adjusted for " + MeasureWords.covariates(answer))
                        + (setup.answering().size() > 1 ? ", by " + answer.name(analysis) : "") + "?",
                reasons.size() == 1 ? reasons.get(0) : "",
                measures.stream().anyMatch(measure -> !measure.withoutSign().isEmpty())
                        ? "Finding no clear sign does not show that there is no association."
                        : "",
                measures));
    }
}
