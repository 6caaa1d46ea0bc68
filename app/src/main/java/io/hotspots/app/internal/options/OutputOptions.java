package io.hotspots.app.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.report.Report;
import io.hotspots.report.internal.files.ResultFiles;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code analyze} and {@code monitor} send their results. */
public final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            order = 40,
            description = "What goes to standard output. Default: text.")
    String format = "text";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 41,
            description = "Write report.html, result.json, recipe.yaml and the CSV tables.")
    public @Nullable Path out;

    @Option(
            names = "--details",
            order = 42,
            description = "Print all that is known of everybody. By default the text keeps to 100 lines.")
    public boolean details;

    @Option(names = "--whole-text", hidden = true, description = "Do not keep the text to 100 lines.")
    boolean wholeText;

    @Option(
            names = "--called-as",
            paramLabel = "TEXT",
            hidden = true,
            description = "What the report shows as the way to reproduce it, such as the call of an R function.")
    @Nullable
    String calledAs;

    public Report.Format format(Map<String, Report.Format> known) {
        Report.Format chosen = known.get(format);
        if (chosen == null) {
            throw SettingException.unknown("format", format, known.keySet());
        }
        return chosen;
    }

    /** Whether a long text gives way to a summary. */
    public boolean inBrief() {
        return !details && !wholeText;
    }

    /** Says where the files went, if any were asked for. */
    public void confirm(Terminal terminal) {
        if (out != null) {
            terminal.tell("Wrote " + out.resolve(ResultFiles.REPORT) + ", and beside it the results and the recipe.");
        }
    }
}
