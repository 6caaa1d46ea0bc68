package io.hotspots.report.internal.analyze.write;

import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.analyze.words.EventSummary;
import io.hotspots.report.internal.analyze.words.MeasureRanking;
import io.hotspots.report.internal.analyze.words.MeasureWords;
import io.hotspots.report.internal.format.TextLayout;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

/** The lines that open the text: how each measure goes with Y, who changed, and what happened around events. */
final class AnswerText {
    private static final int LABEL_WIDTH = 15;

    private AnswerText() {}

    static String of(CohortAnswer answer) throws IOException {
        StringWriter text = new StringWriter();
        TextLayout page = new TextLayout(text);
        page.paragraph(0, answer.tally().title() + ": " + answer.tally().attendance());
        if (!answer.tally().anyone()) {
            return text.toString();
        }
        page.paragraphs(0, answer.proviso().stream().toList());
        for (MeasureRanking ranking : answer.rankings()) {
            measures(page, ranking);
        }
        page.blank();
        page.paragraphs(0, answer.outcomes());
        List<String> weeks = answer.sharedWeeks();
        for (int i = 0; i < weeks.size(); i++) {
            page.paragraph(i == 0 ? 0 : 4, weeks.get(i));
        }
        page.paragraphs(0, answer.comparisons());
        Optional<EventSummary> events = answer.events();
        if (events.isPresent()) {
            events(page, events.get());
        }
        return text.toString();
    }

    private static void measures(TextLayout page, MeasureRanking ranking) throws IOException {
        page.blank();
        page.paragraph(0, (ranking.question() + " " + ranking.untested()).strip());
        for (MeasureWords measure : ranking.measures()) {
            String x = measure.figures().x();
            if (ranking.untested().isEmpty()) {
                page.paragraph(2, x + ": " + measure.summary());
                figure(page, "Day to day", measure.isTested() ? measure.daily() : "");
                figure(page, "Over weeks", measure.isTested() ? measure.slow() : "");
                figure(page, "At changes", measure.atChanges());
                figure(page, "Direction", measure.pattern());
            } else if (!measure.counts().isEmpty()) {
                page.paragraph(2, x + ": " + measure.counts() + ".");
            }

            cautions(page, measure.figures().cautions());
        }
        if (!ranking.reservation().isEmpty()) {
            page.paragraph(2, ranking.reservation());
        }
    }

    private static void events(TextLayout page, EventSummary events) throws IOException {
        page.blank();
        page.paragraph(0, events.question());
        page.paragraph(2, events.scale());
        for (EventSummary.Course course : events.courses()) {
            page.paragraph(2, course.figures().series() + ": " + course.found());
            for (EventSummary.Week week : course.weeks()) {
                figure(page, "Days " + week.days(), week.figure());
            }
            cautions(page, course.figures().cautions());
        }
        page.paragraph(2, events.reservation());
    }

    private static void figure(TextLayout page, String label, String words) throws IOException {
        if (!words.isEmpty()) {
            page.item("    " + label + " ".repeat(LABEL_WIDTH - label.length()), 4 + LABEL_WIDTH, words, "");
        }
    }

    private static void cautions(TextLayout page, List<String> clauses) throws IOException {
        page.paragraphs(
                4, clauses.stream().map(clause -> "Caution: " + clause + ".").toList());
    }
}
