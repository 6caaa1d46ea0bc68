package io.hotspots.app.internal.plugins;

import com.google.inject.Inject;
import io.hotspots.api.Parameter;
import io.hotspots.api.Plugin;
import io.hotspots.app.internal.console.ExitStatus;
import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.wiring.CommandJob;
import io.hotspots.core.PluginCatalog;
import io.hotspots.report.internal.format.Escapes;
import java.io.IOException;
import java.util.Locale;

/** Lists the plugins. */
final class PluginsJob implements CommandJob {
    private final Terminal terminal;
    private final PluginCatalog catalog;

    @Inject
    PluginsJob(Terminal terminal, PluginCatalog catalog) {
        this.terminal = terminal;
        this.catalog = catalog;
    }

    @Override
    public int run() throws IOException {
        terminal.note(catalog.notes());
        line("Name a plugin as name[:key=value...], for example concordant:lag=10.");
        String kind = "";
        for (PluginCatalog.Listing listing : catalog.list()) {
            if (!listing.kind().equals(kind)) {
                kind = listing.kind();
                line("");
                line(kind.replaceFirst("y$", "ie") + "s");
            }
            Plugin plugin = listing.plugin();
            line(String.format(
                    Locale.ROOT,
                    "  %-15s %s%s",
                    plugin.name(),
                    plugin.description(),
                    listing.jar().map(jar -> " [" + jar + "]").orElse("")));
            for (Parameter<?> parameter : plugin.parameters()) {
                line("      " + parameter.name() + ": " + parameter.description() + " (" + parameter.range() + "; "
                        + parameter.defaultText().map(text -> "default " + text).orElse("required") + ")");
            }
        }
        terminal.out().flush();
        return ExitStatus.DONE;
    }

    private void line(String text) throws IOException {
        terminal.out().write(Escapes.line(text) + "\n");
    }
}
