package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.format.TextLayout;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/** The report for a clinician at a terminal. */
final class MonitorText {
    private static final int WIDTH = 98;

    private final TextLayout out;

    private MonitorText(Writer out) {
        this.out = new TextLayout(out);
    }

    static void write(MonitorReport report, Writer out) throws IOException {
        MonitorText text = new MonitorText(out);
        MonitorSections sections = new MonitorSections(report);
        text.lines(0, List.of(report.title(), report.summary()));
        text.lines(0, report.warnings().stream().map("WARNING: "::concat).toList());
        text.lines(0, report.focus());
        if (report.events().isPresent()) {
            text.list("Known events", report.events().get().sentences());
        }
        for (MonitorSections.Section section : sections.pressing()) {
            text.section(section);
        }
        text.list("Watched, with no new alarm", filled(sections.quiet()));
        text.section(sections.earlier());
        if (!sections.missed().isEmpty()) {
            text.list("Events without an alarm", filled(sections.missed()));
        }
        if (!report.doubts().isEmpty()) {
            text.list("Warnings", report.doubts());
        }
        if (!report.notes().isEmpty()) {
            text.list("Notes", report.notes());
        }
        text.list("How to read this", report.cautions());
    }

    /** Names, as many to a line as fit. */
    private static List<String> filled(List<String> names) {
        int longest = names.stream().mapToInt(String::length).max().orElse(0);
        int each = Math.max(1, WIDTH / (longest + 2));
        return IntStream.iterate(0, first -> first < names.size(), first -> first + each)
                .mapToObj(first -> String.join(", ", names.subList(first, Math.min(names.size(), first + each))))
                .toList();
    }

    private void section(MonitorSections.Section section) throws IOException {
        heading(section.heading(), section.entries().isEmpty());
        for (MonitorSections.Entry entry : section.entries()) {
            lines(1, List.of(entry.id()));
            for (MonitorSections.Line line : entry.lines()) {
                lines(2, List.of(line.what()));
                lines(3, line.details());
                lines(3, line.warnings().stream().map("warning: "::concat).toList());
            }
        }
    }

    private void list(String heading, List<String> lines) throws IOException {
        heading(heading, lines.isEmpty());
        lines(1, lines);
    }

    private void heading(String heading, boolean empty) throws IOException {
        out.blank();
        out.paragraph(0, heading + (empty ? ": none" : ""));
    }

    private void lines(int depth, List<String> lines) throws IOException {
        out.paragraphs(2 * depth, lines);
    }
}
