package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;

/** How many people changed, and in which weeks many changed at once. */
record ChangesSection(List<String> outcomes, List<String> sharedWeeks, List<String> comparisons)
        implements CohortSection {
    static ChangesSection of(CohortAnswer answer) {
        return new ChangesSection(answer.outcomes(), answer.sharedWeeks(), answer.comparisons());
    }

    @Override
    public String template() {
        return "changes";
    }
}
