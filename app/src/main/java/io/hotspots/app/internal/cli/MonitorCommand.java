package io.hotspots.app.internal.cli;

import io.hotspots.core.Recipe;
import io.micronaut.context.annotation.Prototype;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotspots monitor}. */
@Prototype
@Command(
        name = "monitor",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Replays each participant day by day, and says who needs a look now.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotspots monitor daily.csv --y stress --x steps,sleep --out today",
            "  hotspots monitor daily.csv --y stress --since 2024-03-01 --format csv",
            "  hotspots monitor daily.csv --y stress --alpha 0.05 --horizon 365",
            "",
            "It keeps no state: run it each morning on the growing export, and earlier alarms stay as they were.",
            "It is a research aid. No alarm is no proof of wellbeing.",
            "Exit status: 0 done, with or without alarms; 2 bad call or input; 1 a failure."
        })
final class MonitorCommand extends JobCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Option(
            names = "--since",
            paramLabel = "DATE",
            order = 10,
            description = "Alarms from this day on are new. Default: the last 7 days of the data.")
    @Nullable
    String since;

    @Option(
            names = "--baseline",
            paramLabel = "DAYS",
            order = 11,
            description = "Observed days before watching begins. Default: 28.")
    @Nullable
    String baseline;

    @Option(
            names = "--alpha",
            paramLabel = "LEVEL",
            order = 12,
            description = "The chance of a false alarm, for one series, within the horizon. Default: 0.1.")
    @Nullable
    String alpha;

    @Option(names = "--horizon", paramLabel = "DAYS", order = 13, description = "In watched days. Default: 100.")
    @Nullable
    String horizon;

    @Option(
            names = "--lag",
            paramLabel = "DAYS",
            order = 14,
            description = "The most days between the onsets of a hotspot. Default: 7.")
    @Nullable
    String lag;

    @Option(
            names = "--monitor",
            paramLabel = "PLUGIN",
            order = 15,
            description = "The statistic: name[:key=value...]. Default: glr.")
    @Nullable
    String monitor;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    MonitorCommand(Terminal terminal, Defaults defaults) {
        super(MonitorJob.class, terminal, defaults);
    }

    Recipe recipe() {
        return study.recipe(base -> base.set("baseline", baseline)
                .set("alpha", alpha)
                .set("horizon", horizon)
                .set("lag", lag)
                .set("monitor", monitor));
    }
}
