package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.EventSummary;
import io.hotspots.report.internal.output.CohortSection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What each series did around the known events. */
record EventsSection(EventSummary words, List<Plotted> courses) implements CohortSection {
    /** One series, with its plot by day if anybody has enough days. */
    record Plotted(EventSummary.Course course, @Nullable Map<String, Object> plot) {}

    static Optional<EventsSection> of(CohortAnswer answer) {
        return answer.events()
                .map(events -> new EventsSection(
                        events,
                        events.courses().stream()
                                .map(course -> new Plotted(
                                        course,
                                        course.weeks().isEmpty()
                                                ? null
                                                : new EventPlot(
                                                                course.figures(),
                                                                answer.cohort().events())
                                                        .model()))
                                .toList()));
    }

    @Override
    public String template() {
        return "events";
    }
}
