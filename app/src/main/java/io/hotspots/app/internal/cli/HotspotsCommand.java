package io.hotspots.app.internal.cli;

import io.hotspots.app.internal.analyze.AnalyzeCommand;
import io.hotspots.app.internal.inspect.InspectCommand;
import io.hotspots.app.internal.monitor.MonitorCommand;
import io.hotspots.app.internal.plugins.NewPluginCommand;
import io.hotspots.app.internal.plugins.PluginsCommand;
import io.hotspots.app.internal.simulate.SimulateCommand;
import io.hotspots.report.internal.format.BuildFacts;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root command. */
@Command(
        name = "hotspots",
        mixinStandardHelpOptions = true,
        versionProvider = HotspotsCommand.Version.class,
        description = "Finds periods when a daily self-report and a passive measure changed at about the same time.",
        subcommands = {
            AnalyzeCommand.class,
            InspectCommand.class,
            MonitorCommand.class,
            PluginsCommand.class,
            NewPluginCommand.class,
            SimulateCommand.class,
            AutoComplete.GenerateCompletion.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotspots inspect daily.csv",
            "  hotspots analyze daily.csv --y stress --x steps,sleep --out results",
            "  hotspots analyze --help",
            "  hotspots simulate false-alarms --replications 200"
        })
final class HotspotsCommand {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
    boolean debug;

    /** Answers --version. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hotspots " + BuildFacts.version()};
        }
    }
}
