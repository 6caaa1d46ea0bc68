package io.hotspots.app.internal.monitor;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.CommonOptions;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.OutputOptions;
import io.hotspots.app.internal.options.StudyOptions;
import io.hotspots.app.internal.options.ThreadOptions;
import io.hotspots.app.internal.wiring.JobCommand;
import io.hotspots.core.Recipe;
import io.micronaut.context.annotation.Prototype;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
            "  hotspots monitor daily.csv --y stress --x steps --direction steps=down --event relapse",
            "  hotspots monitor sensors.csv --config results/index.yaml --out today",
            "  hotspots monitor daily.csv --y stress --since 2024-03-01 --format csv",
            "  hotspots monitor daily.csv --y stress --alpha 0.05 --horizon 365",
            "",
            "Run it each morning on the growing export, with the same --out: an alarm from late rows is then new too.",
            "It is a research aid. No alarm is no proof of wellbeing.",
            "Exit status: 0 done, with or without alarms; 2 bad call or input; 1 a failure."
        })
public final class MonitorCommand extends JobCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Option(
            names = "--direction",
            paramLabel = "[COLUMN=]up|down|both",
            order = 8,
            description = "The way that counts, for one series or for all. It may be repeated. Default: both.")
    List<String> direction = new ArrayList<>();

    @Option(
            names = "--feature",
            paramLabel = "NAME,...",
            split = ",",
            order = 9,
            description = "What is watched; 'hotspots plugins' lists the features. Default: mean,variance.")
    List<String> feature = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "DATE",
            order = 10,
            description = "Alarms first seen from this day on are new. Default: the last 7 days of the data.")
    @Nullable
    String since;

    /** For the R package, which keeps no folder: the {@code result.json} of the run before. */
    @Option(names = "--previous", hidden = true)
    @Nullable
    Path previous;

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
            description = "The chance of a false alarm within the horizon. Default: 0.1.")
    @Nullable
    String alpha;

    @Option(
            names = "--alpha-per",
            paramLabel = "person|series",
            order = 12,
            description =
                    "Whose chance that is. Of a person's, Y has half and the measures share the rest. Default: person.")
    @Nullable
    String alphaPer;

    @Option(names = "--horizon", paramLabel = "DAYS", order = 13, description = "In watched days. Default: 100.")
    @Nullable
    String horizon;

    @Option(
            names = "--lag",
            paramLabel = "DAYS",
            order = 14,
            description = "The most days between the onsets of a hotspot, or from an alarm to an event. Default: 7.")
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

    @Override
    protected Recipe recipe() {
        return study.recipe(base -> base.set("baseline", baseline)
                .set("alpha", alpha)
                .set("alpha-per", alphaPer)
                .set("horizon", horizon)
                .set("lag", lag)
                .set("monitor", monitor)
                .set("feature", feature)
                .set("direction", directions()));
    }

    /** Several directions may be joined by commas, which a column's name may hold too. */
    private List<String> directions() {
        return direction.stream()
                .flatMap(text -> Stream.of(text.split("(?i)(?<=(?:^|=)(?:up|down|both)),", -1)))
                .toList();
    }
}
