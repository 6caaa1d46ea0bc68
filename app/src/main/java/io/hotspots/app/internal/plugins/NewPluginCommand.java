package io.hotspots.app.internal.plugins;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.wiring.JobCommand;
import io.micronaut.context.annotation.Prototype;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hotspots new-plugin}. */
@Prototype
@Command(
        name = "new-plugin",
        description = "Writes a Maven project with a working plugin and its contract test.",
        footerHeading = "%nExample:%n",
        footer = {
            "  hotspots new-plugin my-plugin",
            "  mvn -f my-plugin package",
            "  hotspots plugins --plugins my-plugin/target"
        })
public final class NewPluginCommand extends JobCommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "feature|test",
            description = "A feature of a series, or a test of the whole record. Default: feature.")
    String kind = "feature";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    NewPluginCommand(Terminal terminal, Defaults defaults) {
        super(NewPluginJob.class, terminal, defaults);
    }
}
