package io.hotspots.report.internal.monitor;

import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import java.io.IOException;
import java.io.Writer;

/** Where a round can go: to a stream, as text, JSON or CSV, or to a folder. */
public final class MonitorOutput {
    private MonitorOutput() {}

    public static void text(MonitorReport round, Writer out) throws IOException {
        MonitorText.write(round, out);
    }

    public static void json(MonitorReport round, Writer out) throws IOException {
        new MonitorData(round).json(out);
    }

    public static void csv(MonitorReport round, Writer out) throws IOException {
        new MonitorData(round).csv(out);
    }

    /** Replaces the folder's files: all, or none. The command is shown in the report, to reproduce it. */
    public static void save(MonitorReport round, OutputFolder folder, String command) throws IOException {
        json(round, folder.create(ResultFiles.JSON));
        csv(round, folder.create(ResultFiles.MONITOR.table()));
        folder.write(ResultFiles.RECIPE, round.monitoring.toYaml());
        new MonitorPages(round).write(folder, command);
        ResultFiles.commit(folder);
    }
}
