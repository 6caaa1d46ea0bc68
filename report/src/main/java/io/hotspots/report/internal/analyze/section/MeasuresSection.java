package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.MeasureFigures;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How each measure goes with Y under one analysis.
 *
 * @param lines the figures that the text gives under a measure's sentence
 */
record MeasuresSection(MeasureRanking words, Function<MeasureWords, List<MeasureFigures.Line>> lines)
        implements CohortSection {
    /** A summary gives the figures of no more measures than this. */
    private static final int FEW = 4;

    /** A measure as the text tells it. */
    record Told(MeasureWords measure, List<MeasureFigures.Line> figures) {}

    static List<MeasuresSection> of(CohortAnswer answer) {
        return answer.rankings().stream()
                .map(ranking -> new MeasuresSection(
                        ranking, answer.setup().details() ? MeasureWords::allLines : MeasureWords::mainLines))
                .toList();
    }

    @Override
    public String template() {
        return "measures";
    }

    @Override
    public CohortSection brief() {
        return words.measures().size() <= FEW ? this : new MeasuresSection(words, unused -> List.of());
    }

    List<Told> told() {
        return words.measures().stream()
                .map(one -> new Told(one, lines.apply(one)))
                .toList();
    }

    @Nullable
    Map<String, Object> plot() {
        return words.untested().isEmpty() ? new MeasurePlot(words).model() : null;
    }

    List<LagPlot> lagPlots() {
        return LagPlot.of(words.measures());
    }

    boolean anyLead() {
        return words.measures().stream().anyMatch(one -> one.lead().isPresent());
    }
}
