package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.format.CsvTable;
import java.io.IOException;
import java.io.Writer;

/** Where the report can go: to a stream, as text, JSON or CSV, or to a folder. */
public final class MonitorOutput {
    private MonitorOutput() {}

    public static void text(MonitorReport report, Writer out) throws IOException {
        MonitorText.write(report, out);
    }

    public static void json(MonitorReport report, Writer out) throws IOException {
        new MonitorData(report).json(out);
    }

    public static void csv(MonitorReport report, Writer out) throws IOException {
        new MonitorData(report).csv(out);
    }

    /** Replaces the folder's files: all, or none. The command is shown in the report, to reproduce it. */
    public static void save(MonitorReport report, OutputFolder folder, String command) throws IOException {
        json(report, folder.create(ResultFiles.JSON));
        csv(report, folder.create(ResultFiles.MONITOR.table()));
        if (report.events().isPresent()) {
            CsvTable table = new CsvTable(folder.create(ResultFiles.CAUGHT_EVENTS), CaughtEventsText.COLUMNS);
            report.events().get().rows().forEach(row -> table.row(row.values()));
            table.flush();
        }
        folder.write(ResultFiles.RECIPE, report.monitoring.toYaml());
        new MonitorPages(report).write(folder, command);
        ResultFiles.commit(folder);
    }
}
