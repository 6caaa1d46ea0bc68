package io.hotspots.report.internal.analyze.words;

import io.hotspots.core.CohortSummary;
import io.hotspots.core.MeasureIndex;
import io.hotspots.report.internal.format.Wording;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cohort's means of the further summaries, the index of the measures, and the cautions of the cohort's stage. */
public final class SummaryWords {
    private SummaryWords() {}

    /** The numbers of the summaries that the recipe names beside the preset's. */
    static Stream<CohortSummary> askedFor(CohortAnswer answer) {
        Set<String> plugins = answer.setup().recipe().get("summary").stream()
                .map(text -> text.split(":", -1)[0])
                .collect(Collectors.toSet());
        return answer.cohort().summaries().stream().filter(summary -> plugins.contains(summary.plugin()));
    }

    /** A line for each number that was asked for and, in full, for each of Y. */
    public static List<String> means(CohortAnswer answer, boolean inFull) {
        Stream<CohortSummary> ofY = answer.cohort().summaries().stream()
                .filter(summary -> inFull
                        && summary.series().equals(answer.setup().y())
                        && summary.mean().isPresent());
        return Stream.concat(askedFor(answer), ofY)
                .distinct()
                .map(SummaryWords::mean)
                .toList();
    }

    private static String mean(CohortSummary summary) {
        return summary.series() + ", " + summary.label() + ": "
                + summary.mean()
                        .map(mean -> EstimateWords.inUnits(mean).withInterval() + " in "
                                + Wording.count(mean.participants(), "participant"))
                        .orElse("too few people for a mean; people.csv has each one's value")
                + summary.between()
                        .filter(between -> between.adjustedP() <= MeasureWords.LEVEL)
                        .map(between -> "; people differ, with an SD of "
                                + EstimateWords.plain(between.sd(), EstimateWords.decimals(between.sd())))
                        .orElse("");
    }

    public static List<String> cautions(CohortAnswer answer) {
        return Stream.concat(
                        answer.cohort().failures().stream()
                                .map(failure ->
                                        "a summary lacks the people for whom it failed: " + failure.getMessage()),
                        answer.cohort().cautions().stream())
                .toList();
    }

    /** Whether the measures could stand in for the self-report. A failure is told as plainly as a success. */
    public static String index(MeasureIndex index, String y) {
        return (index.isUsable()
                        ? "Yes, an index of them can be watched in its place."
                        : "No, they do not follow it well enough to be watched in its place.")
                + " In people who were left out, the weekly means of their index and of " + y + " correlate at "
                + EstimateWords.scaled(index.validation()).withInterval() + "."
                + (index.isUsable() ? " --out saves it as index.yaml, for 'hotspots monitor --config'." : "");
    }
}
