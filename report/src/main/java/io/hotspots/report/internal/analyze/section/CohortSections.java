package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.output.CohortSection;
import java.util.ArrayList;
import java.util.List;

/** The cohort's sections, in the order in which the text and the page tell them. */
public final class CohortSections {
    private CohortSections() {}

    public static List<CohortSection> of(CohortAnswer answer) {
        List<CohortSection> sections = new ArrayList<>();
        answer.tally().setAside().sentence().map(SetAsideSection::new).ifPresent(sections::add);
        if (answer.tally().anyone()) {
            sections.addAll(GroupSection.of(answer));
            sections.addAll(MeasuresSection.of(answer));
            IndexSection.of(answer).ifPresent(sections::add);
            sections.add(SummariesSection.of(answer));
            sections.add(ChangesSection.of(answer));
            EventsSection.of(answer).ifPresent(sections::add);
        }
        return sections;
    }
}
