package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.output.TextContent;
import java.util.ArrayList;
import java.util.List;

/** The monitor's text, which lists people by what they need and not one after another. */
final class MonitorText implements TextContent<PersonStatus, MonitorReport> {
    /** A heading over some paragraphs. */
    record Listing(String heading, List<String> items) {}

    @Override
    public List<String> opening(MonitorReport report, boolean brief) {
        MonitorSections sections = new MonitorSections(report);
        List<String> parts = new ArrayList<>(List.of(Templates.text("monitor/title", report)));
        report.events().ifPresent(events -> parts.add(list("Known events", events.sentences())));
        sections.pressing()
                .forEach(section -> parts.add(Templates.text(brief ? "monitor/brief" : "monitor/section", section)));
        if (brief) {
            parts.add("\n--details also lists those in a baseline, those who are watched, and the earlier alarms.\n");
        } else {
            parts.add(Templates.text("monitor/section", sections.inBaseline()));
            parts.add(list("Watched, with no new alarm", joined(sections.quiet())));
            parts.add(Templates.text("monitor/section", sections.earlier()));
            parts.add(any("Events without an alarm", joined(sections.missed())));
        }
        parts.add(any("Warnings", report.doubts()));
        parts.add(any("Notes", report.notes()));
        return parts;
    }

    @Override
    public String closing(MonitorReport report) {
        return list("How to read this", report.cautions());
    }

    private static List<String> joined(List<String> names) {
        return names.isEmpty() ? names : List.of(String.join(", ", names));
    }

    private static String any(String heading, List<String> items) {
        return items.isEmpty() ? "" : list(heading, items);
    }

    private static String list(String heading, List<String> items) {
        return Templates.text("monitor/list", new Listing(heading, items));
    }
}
