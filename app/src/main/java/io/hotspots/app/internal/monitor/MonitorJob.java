package io.hotspots.app.internal.monitor;

import com.google.inject.Inject;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Progress;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.core.Cohort;
import io.hotspots.core.Monitoring;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.report.Report;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.files.ResultFiles;
import io.hotspots.report.internal.monitor.MonitorDates;
import io.hotspots.report.internal.monitor.MonitorOutput;
import io.hotspots.report.internal.monitor.MonitorReport;
import io.hotspots.report.internal.monitor.PreviousRun;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;

/** Reads a cohort, replays it day by day, and reports who needs a look. */
final class MonitorJob implements CommandJob {
    private final MonitorCommand flags;
    private final Invocation invocation;
    private final Terminal terminal;
    private final PluginCatalog catalog;
    private final Recipe recipe;
    private final Monitoring monitoring;
    private final CohortReader reader;
    private final Map<String, Report.Format> formats;
    private final ExecutorService executor;

    @Inject
    MonitorJob(
            MonitorCommand flags,
            Invocation invocation,
            Terminal terminal,
            PluginCatalog catalog,
            Recipe recipe,
            Monitoring monitoring,
            CohortReader reader,
            Map<String, Report.Format> formats,
            ExecutorService executor) {
        this.flags = flags;
        this.invocation = invocation;
        this.terminal = terminal;
        this.catalog = catalog;
        this.recipe = recipe;
        this.monitoring = monitoring;
        this.reader = reader;
        this.formats = formats;
        this.executor = executor;
    }

    @Override
    public int run() throws IOException, InterruptedException {
        Report.Format format = flags.output.format(formats);
        Cohort cohort = flags.study.read(reader, terminal.in(), recipe, monitoring.columns());
        MonitorDates dates = MonitorDates.of(cohort, monitoring.columns(), flags.since);

        MonitorReport report;
        try (OutputFolder folder = flags.output.out == null
                ? null
                : ResultFiles.MONITOR.open(flags.output.out, flags.study.inputs(cohort))) {
            report = replay(cohort, dates, previous(dates));
            // The notes on the input may name anybody, so the report of --only has none.
            if (!recipe.get("only").isEmpty()) {
                terminal.note(cohort.notes());
            }
            print(report, format);
            if (folder != null) {
                MonitorOutput.save(report, folder, invocation.toRepeat(flags.study.files));
            }
        }
        flags.output.confirm(terminal);
        List<String> failures = report.failures();
        if (failures.isEmpty()) {
            return ExitStatus.DONE;
        }
        terminal.tell("hotspots: the monitor failed on " + failures.size() + " series; --debug shows where. First: "
                + failures.get(0));
        return ExitStatus.FAILED;
    }

    private PreviousRun previous(MonitorDates dates) throws IOException {
        if (flags.previous != null) {
            return PreviousRun.read(flags.previous, dates);
        }
        return flags.output.out == null
                ? PreviousRun.NONE
                : PreviousRun.read(flags.output.out.resolve(ResultFiles.JSON), dates);
    }

    private MonitorReport replay(Cohort cohort, MonitorDates dates, PreviousRun previous) throws InterruptedException {
        boolean debugs = invocation.debugs();
        try (Progress progress = new Progress(terminal, "Participants", cohort.size())) {
            return MonitorReport.of(monitoring, cohort, dates, previous, catalog.notes(), executor, replay -> {
                if (debugs) {
                    replay.failures().values().forEach(failure -> failure.printStackTrace(terminal.err()));
                }
                progress.advance(1);
            });
        }
    }

    private void print(MonitorReport report, Report.Format format) throws IOException {
        // Text on the screen already shows the notes and warnings.
        if (format != Report.Format.TEXT || !terminal.sharesScreen()) {
            report.warnings().forEach(warning -> terminal.tell("warning: " + warning));
            terminal.note(report.provisos());
            terminal.note(report.notes());
            report.doubts().forEach(doubt -> terminal.tell("warning: " + doubt));
        }
        switch (format) {
            case TEXT -> MonitorOutput.text(report, terminal.out(), !flags.output.inBrief());
            case JSON -> MonitorOutput.json(report, terminal.out());
            case CSV -> MonitorOutput.csv(report, terminal.out());
        }
        terminal.out().flush();
    }
}
