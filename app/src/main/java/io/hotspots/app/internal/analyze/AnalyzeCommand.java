package io.hotspots.app.internal.analyze;

import io.hotspots.app.internal.console.Terminal;
import io.hotspots.app.internal.options.CommonOptions;
import io.hotspots.app.internal.options.Defaults;
import io.hotspots.app.internal.options.OutputOptions;
import io.hotspots.app.internal.options.StudyOptions;
import io.hotspots.app.internal.options.ThreadOptions;
import io.hotspots.app.internal.wiring.JobCommand;
import io.hotspots.core.Recipe;
import io.micronaut.context.annotation.Prototype;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hotspots analyze}. */
@Prototype
@Command(
        name = "analyze",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Finds each participant's changes, episodes and hotspots, and how each measure goes with the self-report.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hotspots analyze daily.csv --y stress --x steps,sleep --out results",
            "  hotspots analyze diary.xlsx sensors.csv --y mood --x steps --aggregate steps=sum",
            "  hotspots analyze stress.csv sleep.csv --layout wide --y stress --x sleep",
            "  hotspots analyze daily.csv --y stress --x steps --preset paper --calibrator surrogate",
            "  hotspots analyze daily.csv --y stress --anchor y.mean+y.autocovariance:lag=1",
            "  hotspots analyze daily.csv --config results/recipe.yaml --format json",
            "",
            "--preprocess, --anchor, --cross, --calibrator and --rule replace that part of the preset, which",
            "is 'calibrated' where none is named. 'hotspots plugins' lists what they may name.",
            "Exit status: 0 done; 2 bad call or input, or nobody could be analysed; 1 a failure."
        })
public final class AnalyzeCommand extends JobCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    RecipeOptions recipeOptions = new RecipeOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(names = "--curves", order = 43, description = "Put each detector's curve in the JSON.")
    boolean curves;

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    AnalyzeCommand(Terminal terminal, Defaults defaults) {
        super(AnalyzeJob.class, terminal, defaults);
    }

    @Override
    protected Recipe recipe() {
        return recipeOptions.recipe(study);
    }
}
