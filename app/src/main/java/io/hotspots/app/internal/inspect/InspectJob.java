package io.hotspots.app.internal.inspect;

import com.google.inject.Inject;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Overrides;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.inspect.CommandProposal;
import io.hotspots.io.internal.inspect.Inspection;
import io.hotspots.io.internal.inspect.Inspector;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.report.internal.format.Escapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what the reader understands, and last an analysis to start from. */
final class InspectJob implements CommandJob {
    private static final int TRIAL_BOOTSTRAP = 20;

    private final InspectCommand flags;
    private final Terminal terminal;
    private final CohortReader reader;
    private final PluginCatalog catalog;

    @Inject
    InspectJob(InspectCommand flags, Terminal terminal, CohortReader reader, PluginCatalog catalog) {
        this.catalog = catalog;
        this.flags = flags;
        this.terminal = terminal;
        this.reader = reader;
    }

    @Override
    public int run() throws IOException {
        Recipe recipe = flags.input.applyTo(Overrides.of(flags.config)).recipe();
        Inspection inspection = Inspector.inspect(reader, flags.files, terminal.in(), recipe);
        List<String> lines = new ArrayList<>(inspection.lines());
        if (inspection.proposal().isPresent()) {
            CommandProposal proposal = inspection.proposal().get();
            lines.add(failure(proposal)
                    .map(reason -> "No analysis can be run yet: " + reason + ". These flags read the files:")
                    .orElse("To start from (--y and --x are guesses):"));
            lines.add(Stream.of(List.of("hotspots", "analyze"), flags.files, proposal.flags())
                    .flatMap(List::stream)
                    .map(Escapes::shellWord)
                    .collect(Collectors.joining(" ")));
        }
        for (String line : lines) {
            terminal.out().write(Escapes.line(line) + "\n");
        }
        terminal.out().flush();
        if (inspection.proposal().isEmpty()) {
            throw new InputException(inspection.obstacle());
        }
        return ExitStatus.DONE;
    }

    /** Runs the analysis on the longest records, and says why if none of them can be analysed. */
    private Optional<String> failure(CommandProposal proposal) {
        Recipe recipe = proposal.recipe().with("bootstrap", TRIAL_BOOTSTRAP);
        if (proposal.window().isPresent()) {
            recipe = recipe.with("windows", proposal.window().getAsInt());
        }
        Analysis analysis = Analysis.of(recipe, catalog).withoutIntervals();
        Optional<String> first = Optional.empty();
        for (Participant person : proposal.people()) {
            Optional<String> reason = analysis.analyze(person).reason();
            if (reason.isEmpty()) {
                return reason;
            }
            first = first.or(() -> reason);
        }
        return first;
    }
}
