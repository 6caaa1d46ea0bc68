package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How each measure goes with Y under one analysis.
 *
 * @param inFull whether the text gives each measure's figures under its sentence
 */
record MeasuresSection(MeasureRanking words, boolean inFull) implements CohortSection {
    /** A summary gives the figures of no more measures than this. */
    private static final int FEW = 4;

    static List<MeasuresSection> of(CohortAnswer answer) {
        return answer.rankings().stream()
                .map(ranking -> new MeasuresSection(ranking, true))
                .toList();
    }

    @Override
    public String template() {
        return "measures";
    }

    @Override
    public CohortSection brief() {
        return new MeasuresSection(words, words.measures().size() <= FEW);
    }

    @Nullable
    Map<String, Object> plot() {
        return words.untested().isEmpty() ? new MeasurePlot(words).model() : null;
    }
}
