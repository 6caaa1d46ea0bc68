package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.SummaryWords;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;

/** The cohort's means of the summaries that were asked for, and the cautions of all summaries and contrasts. */
record SummariesSection(List<String> means, List<String> cautions) implements CohortSection {
    static SummariesSection of(CohortAnswer answer) {
        return new SummariesSection(
                SummaryWords.means(answer, answer.setup().details()), SummaryWords.cautions(answer));
    }

    @Override
    public String template() {
        return "summaries";
    }
}
