package io.hotspots.app.internal.cli;

import com.google.inject.Inject;
import io.hotspots.core.Recipe;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.inspect.Inspection;
import io.hotspots.io.internal.inspect.Inspector;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.report.internal.format.Escapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what the reader understands, and last an analysis to start from. */
final class InspectJob implements CommandJob {
    private final InspectCommand flags;
    private final Terminal terminal;
    private final CohortReader reader;

    @Inject
    InspectJob(InspectCommand flags, Terminal terminal, CohortReader reader) {
        this.flags = flags;
        this.terminal = terminal;
        this.reader = reader;
    }

    @Override
    public int run() throws IOException {
        Recipe recipe = flags.input.applyTo(Overrides.of(flags.config).recipe());
        Inspection inspection = Inspector.inspect(reader, flags.files, terminal.in(), recipe);
        List<String> lines = new ArrayList<>(inspection.lines());
        if (inspection.obstacle().isEmpty()) {
            lines.add("To start from (--y and --x are guesses):");
            lines.add(Stream.of(List.of("hotspots", "analyze"), flags.files, inspection.flags())
                    .flatMap(List::stream)
                    .map(Escapes::shellWord)
                    .collect(Collectors.joining(" ")));
        }
        for (String line : lines) {
            terminal.out().write(Escapes.line(line) + "\n");
        }
        terminal.out().flush();
        if (inspection.obstacle().isPresent()) {
            throw new InputException(inspection.obstacle().get());
        }
        return Cli.DONE;
    }
}
