package io.hotspots.app.internal.analyze;

import io.hotspots.app.internal.options.Overrides;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that put further questions to the cohort. None has an effect on any person's findings. */
final class QuestionOptions {
    @Option(
            names = "--group",
            paramLabel = "COLUMN[=REFERENCE]",
            order = 6,
            description = "Compares arms, or people by any other fact, such as age. May repeat.")
    List<String> groups = new ArrayList<>();

    @Option(
            names = "--strata",
            paramLabel = "COLUMN",
            order = 7,
            description = "Sites or teams, whose people share a calendar.")
    @Nullable
    String strata;

    @Option(
            names = "--adjust",
            paramLabel = "COLUMN,...",
            order = 8,
            description = "Daily covariates to remove from the associations, such as wear time.")
    List<String> covariates = new ArrayList<>();

    @Option(
            names = "--summary",
            paramLabel = "PLUGIN",
            order = 9,
            description = "A further summary of each person: name[:key=value...]. May repeat.")
    List<String> summaries = new ArrayList<>();

    Overrides applyTo(Overrides base) {
        return base.names("group", groups)
                .column("strata", strata)
                .names("adjust", covariates)
                .set("summary", summaries);
    }
}
