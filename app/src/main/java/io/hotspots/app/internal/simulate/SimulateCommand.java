package io.hotspots.app.internal.simulate;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.CommonOptions;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.ThreadOptions;
import io.hotspots.app.internal.wiring.JobCommand;
import io.micronaut.context.annotation.Prototype;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotspots simulate}. */
@Prototype
@Command(
        name = "simulate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Measures power and false alarms on simulated data, through the real pipeline.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotspots simulate univariate",
            "  hotspots simulate false-alarms --replications 2000 --format csv",
            "  hotspots simulate illustration --out illustration",
            "  hotspots simulate custom --scenario scenario.yaml --config recipe.yaml --plugins target"
        })
public final class SimulateCommand extends JobCommand {
    @Parameters(
            paramLabel = "STUDY",
            description =
                    "univariate, bivariate, hotspots, false-alarms, steps, pairs, illustration, spells, monitoring, association, or custom with --scenario.")
    String study = "";

    @Option(
            names = "--replications",
            paramLabel = "N",
            order = 1,
            description = "Data sets for each scenario. Default: 500.")
    String replications = "500";

    @Option(names = "--seed", paramLabel = "N", order = 2, description = "Default: the recipe's, or 1.")
    @Nullable
    String seed;

    @Option(
            names = "--config",
            paramLabel = "RECIPE",
            order = 3,
            description = "Measure this recipe in place of the study's own methods.")
    @Nullable
    Path config;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            order = 4,
            description = "The YAML scenario of the study 'custom'.")
    @Nullable
    Path scenario;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            order = 4,
            description = "Run only these scenarios; * stands for any text, as in 'episode-*@120'.")
    List<String> only = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|csv", order = 5, description = "Default: text.")
    String format = "text";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 6,
            description = "Write STUDY.csv and, for illustration and custom, a data file for each scenario.")
    @Nullable
    Path out;

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    SimulateCommand(Terminal terminal, Defaults defaults) {
        super(SimulateJob.class, terminal, defaults);
    }
}
