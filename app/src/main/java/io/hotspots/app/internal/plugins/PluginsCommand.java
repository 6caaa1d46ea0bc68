package io.hotspots.app.internal.plugins;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.CommonOptions;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.wiring.JobCommand;
import io.micronaut.context.annotation.Prototype;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hotspots plugins}. */
@Prototype
@Command(
        name = "plugins",
        description = "Lists the plugins, with their parameters.",
        footerHeading = "%nExamples:%n",
        footer = {"  hotspots plugins", "  hotspots plugins --plugins my-plugin/target"})
public final class PluginsCommand extends JobCommand {
    @Mixin
    CommonOptions common = new CommonOptions();

    PluginsCommand(Terminal terminal, Defaults defaults) {
        super(PluginsJob.class, terminal, defaults);
    }
}
