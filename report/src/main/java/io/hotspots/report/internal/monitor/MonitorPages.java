package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Templates;
import io.hotspots.report.internal.output.Paging;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes {@code report.html}, which works offline and without scripts. Many earlier alarms go on further pages. */
final class MonitorPages {

    private static final int PEOPLE_ON_A_PAGE = 100;

    private final MonitorReport report;
    private final MonitorSections sections;
    private final MonitorSections.Section earlier;
    private final Paging paging;

    MonitorPages(MonitorReport report) {
        this.report = report;
        sections = new MonitorSections(report);
        earlier = sections.earlier();
        paging = new Paging(earlier.entries().size(), PEOPLE_ON_A_PAGE);
    }

    void write(OutputFolder folder, String command) throws IOException {
        Map<String, Object> model = page(0);
        model.put("front", true);
        model.put("summary", report.summary());
        model.put("warnings", lines(report.warnings()));
        model.put("focus", lines(report.preface()));
        model.put(
                "events",
                report.events().map(events -> Map.of("sentences", lines(events.sentences()))).stream()
                        .toList());
        model.put("missed", Escapes.line(String.join(", ", sections.missed())));
        model.put("pressing", sections.pressing().stream().map(this::section).toList());
        model.put("quiet", Escapes.line(String.join(", ", sections.quiet())));
        model.put("recipe", report.monitoring.toYaml().lines().toList());
        model.put("inputs", report.cohort.sources());
        model.put("notes", lines(report.notes()));
        model.put("doubts", lines(report.doubts()));
        model.put("command", command);
        folder.write(ResultFiles.REPORT, Templates.html("monitor/page", model));
        for (int page = 1; page <= paging.pages(); page++) {
            folder.write(ResultFiles.page(page), Templates.html("monitor/page", page(page)));
        }
    }

    private Map<String, Object> page(int page) {
        Map<String, Object> model = paging.model(page);
        model.put("front", false);
        model.put("title", Escapes.line(report.title()));
        model.put("aid", MonitorReport.RESEARCH_AID);
        model.put("style", Templates.assets("report.css", "monitor/monitor.css"));
        model.put("cautions", lines(report.cautions()));
        model.put(
                "earlier", section(new MonitorSections.Section(earlier.heading(), paging.on(page, earlier.entries()))));
        return model;
    }

    private Map<String, Object> section(MonitorSections.Section section) {
        return Map.of(
                "heading",
                section.heading(),
                "entries",
                section.entries().stream()
                        .map(entry -> Map.of(
                                "id",
                                Escapes.line(entry.id()),
                                "lines",
                                entry.lines().stream().map(this::line).toList()))
                        .toList());
    }

    private Map<String, Object> line(MonitorSections.Line line) {
        return Map.of(
                "what", Escapes.line(line.what()),
                "finding", !line.details().isEmpty(),
                "details", lines(line.details()),
                "warnings", lines(line.warnings()),
                "plots",
                        line.charted()
                                .map(raised -> AlarmPlot.of(raised, report.dates))
                                .orElse(List.of()));
    }

    private static List<String> lines(List<String> texts) {
        return texts.stream().map(Escapes::line).toList();
    }
}
