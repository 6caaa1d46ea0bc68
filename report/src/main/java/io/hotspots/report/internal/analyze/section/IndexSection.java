package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.SummaryWords;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.report.internal.output.CohortSection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Whether the measures together can stand in for the self-report.
 *
 * @param weights those of an index that can be used, the largest first
 */
record IndexSection(String y, String answer, String weights) implements CohortSection {
    /** The page names no more weights than this. */
    private static final int MOST_NAMED = 10;

    /** The index of one measure is that measure, and is told only in full. */
    static Optional<IndexSection> of(CohortAnswer answer) {
        String y = answer.setup().y();
        return answer.cohort()
                .index()
                .filter(index -> index.weights().size() > 1 || answer.setup().details())
                .map(index -> new IndexSection(
                        y,
                        SummaryWords.index(index, y),
                        index.weights().entrySet().stream()
                                .filter(unused -> index.isUsable())
                                .sorted(Comparator.comparingDouble(weight -> -Math.abs(weight.getValue())))
                                .limit(MOST_NAMED)
                                .map(weight -> weight.getKey() + " " + Wording.signed(weight.getValue()))
                                .collect(Collectors.joining(", "))));
    }

    @Override
    public String template() {
        return "index";
    }
}
