package io.hotspots.app.internal.analyze;

import com.google.inject.Inject;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Invocation;
import io.hotspots.app.internal.options.PassiveNames;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.core.Analysis;
import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.report.Report;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.HeldText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a cohort, analyses it, and reports. */
final class AnalyzeJob implements CommandJob {
    private final AnalyzeCommand flags;
    private final Invocation invocation;
    private final Terminal terminal;
    private final Analysis analysis;
    private final CohortReader reader;
    private final Map<String, Report.Format> formats;
    private final ExecutorService executor;

    @Inject
    AnalyzeJob(
            AnalyzeCommand flags,
            Invocation invocation,
            Terminal terminal,
            Analysis analysis,
            CohortReader reader,
            Map<String, Report.Format> formats,
            ExecutorService executor) {
        this.flags = flags;
        this.invocation = invocation;
        this.terminal = terminal;
        this.analysis = analysis;
        this.reader = reader;
        this.formats = formats;
        this.executor = executor;
    }

    @Override
    public int run() throws IOException, InterruptedException {
        Recipe recipe = analysis.recipe();
        Report.Format format = flags.output.format(formats);
        Cohort cohort = read(recipe);

        // On a shared screen, results wait until the progress bar has gone.
        HeldText held = new HeldText();
        Report report = report(cohort).printedTo(terminal.sharesScreen() ? held : terminal.out(), format);
        // Text on the screen already shows the notes and warnings.
        boolean repeats = !(format == Report.Format.TEXT && terminal.sharesScreen());
        if (repeats) {

            terminal.note(analysis.notes());
        }
        // The notes on the input may name anybody, so the text of --only has none.
        List<String> only = recipe.get("only");
        if (repeats || !only.isEmpty()) {
            terminal.note(cohort.notes());
        }
        Commentary commentary = new Commentary(
                terminal, cohort.size(), id -> repeats && (only.isEmpty() || only.contains(id)), invocation.debugs());
        boolean anyone;
        try (commentary) {
            anyone = report.write(executor, commentary, commentary::ofCohort);
        }
        held.emptyInto(terminal.out());
        terminal.out().flush();
        if (anyone) {
            flags.output.confirm(terminal);
        }
        return commentary.conclude(anyone);
    }

    private Cohort read(Recipe recipe) throws IOException {
        try {
            return flags.study.read(reader, terminal.in(), recipe, analysis.columns());
        } catch (InputException e) {
            throw severalSelfReports(recipe)
                    .map(cure -> new InputException(e.getMessage() + ". " + cure))
                    .orElse(e);
        }
    }

    /** The way to analyse several self-reports, where --y seems to list them. */
    private Optional<String> severalSelfReports(Recipe recipe) {
        List<String> names = flags.study.y == null || !flags.study.y.contains(",")
                ? List.of()
                : PassiveNames.in(List.of(flags.study.y), flags.study.files, recipe);
        if (names.size() < 2) {
            return Optional.empty();
        }
        String anchor = names.stream()
                .skip(1)
                .map(name -> "+" + (name.matches("\\w+") ? name : ColumnSyntax.backticked(name)) + ".mean")
                .collect(Collectors.joining("", "y.mean", ""));
        return Optional.of(
                "--y takes one column. To analyse several self-reports together, name the further ones in the anchor: --y "
                        + Escapes.shellWord(names.get(0)) + " --anchor "
                        + Escapes.shellWord(anchor));
    }

    private Report report(Cohort cohort) {
        Report report = Report.of(analysis, cohort)
                .withCurves(flags.curves)
                .withDetails(flags.output.details)
                .inBrief(flags.output.inBrief())
                .withCommand(invocation.toRepeat(flags.study.files));
        return flags.output.out == null
                ? report
                : report.savedIn(
                        flags.output.out, Stream.ofNullable(flags.study.config).toArray(Path[]::new));
    }
}
