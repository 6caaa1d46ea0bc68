package io.hotspots.app.internal.simulate;

import com.google.inject.Inject;
import io.hotspots.api.Parameter;
import io.hotspots.api.SettingException;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Progress;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Overrides;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.simulation.Figure;
import io.hotspots.simulation.Simulation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a simulation study, and writes its figures. */
final class SimulateJob implements CommandJob {
    private static final String CUSTOM = "custom";
    private static final Parameter<Integer> REPLICATIONS = Parameter.integer("replications", "", 1, 1_000_000);
    private static final Parameter<String> FORMAT = Parameter.choice("format", "", "text", "csv");

    private final SimulateCommand flags;
    private final Terminal terminal;
    private final PluginCatalog catalog;
    private final ExecutorService executor;

    @Inject
    SimulateJob(SimulateCommand flags, Terminal terminal, PluginCatalog catalog, ExecutorService executor) {
        this.flags = flags;
        this.terminal = terminal;
        this.catalog = catalog;
        this.executor = executor;
    }

    @Override
    public int run() throws IOException, InterruptedException {
        int count = REPLICATIONS.parse(flags.replications);
        boolean asCsv = FORMAT.parse(flags.format).equals("csv");
        Recipe recipe = Overrides.of(flags.config).recipe();
        recipe = flags.seed == null ? recipe : recipe.with("seed", flags.seed);
        Simulation simulation = simulation(flags.config == null ? null : recipe, recipe.seed());
        simulation = flags.only.isEmpty() ? simulation : simulation.only(flags.only);
        terminal.note(catalog.notes());

        try (OutputFolder folder = flags.out == null
                ? null
                : new OutputFolder(
                        flags.out,
                        "simulate",
                        Stream.of(flags.config, flags.scenario)
                                .filter(Objects::nonNull)
                                .toList())) {
            List<Figure> figures;
            try (Progress progress = new Progress(terminal, flags.study, (long) count * simulation.scenarioCount())) {
                figures = simulation.run(count, executor, progress::advance);
            }
            if (asCsv) {
                FigureWriter.csv(figures, terminal.out());
            } else {
                FigureWriter.text(figures, count, terminal.out());
            }
            if (folder != null) {
                FigureWriter.csv(figures, folder.create(flags.study + ".csv"));
                for (Map.Entry<String, Participant> sample :
                        simulation.samples().entrySet()) {
                    String name = flags.study + "-" + sample.getKey().replaceAll("[^A-Za-z0-9]+", "-") + ".csv";
                    FigureWriter.sample(sample.getValue(), folder.create(name));
                }
                folder.commitBesideEarlier();
            } else if (!simulation.samples().isEmpty()) {
                terminal.tell("note: --out DIR writes each scenario as a data file for 'hotspots analyze'.");
            }
        }
        return ExitStatus.DONE;
    }

    private Simulation simulation(@Nullable Recipe recipe, long ownSeed) {
        if (!flags.study.equals(CUSTOM) && !Simulation.studies().contains(flags.study)) {
            throw SettingException.unknown(
                    "study",
                    flags.study,
                    Stream.concat(Simulation.studies().stream(), Stream.of(CUSTOM))
                            .toList());
        }
        if (flags.study.equals(CUSTOM) != (flags.scenario != null)) {
            throw new SettingException(
                    "the study 'custom' and --scenario go together: hotspots simulate custom --scenario FILE");
        }
        return flags.scenario == null
                ? Simulation.of(flags.study, recipe, catalog, ownSeed)
                : Simulation.of(flags.scenario, recipe, catalog, ownSeed);
    }
}
