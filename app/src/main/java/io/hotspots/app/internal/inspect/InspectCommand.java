package io.hotspots.app.internal.inspect;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.InputFlags;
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

/** {@code hotspots inspect}. */
@Prototype
@Command(
        name = "inspect",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Shows what is understood of some files, and proposes an analysis to start from.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotspots inspect daily.csv",
            "  hotspots inspect study/ --zone Europe/Oslo --missing steps=0",
            "",
            "Exit status: 0 done; 2 a bad call, or no analysis could read the files."
        })
public final class InspectCommand extends JobCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Tables, or folders of them; - is standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    InputFlags input = new InputFlags();

    @Option(
            names = "--config",
            paramLabel = "RECIPE",
            order = 40,
            description = "A YAML recipe, for its input keys. Flags override it.")
    @Nullable
    Path config;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    InspectCommand(Terminal terminal, Defaults defaults) {
        super(InspectJob.class, terminal, defaults);
    }
}
