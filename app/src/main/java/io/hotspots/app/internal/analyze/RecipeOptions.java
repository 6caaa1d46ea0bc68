package io.hotspots.app.internal.analyze;

import io.hotspots.app.internal.options.StudyOptions;
import io.hotspots.core.Recipe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set how {@code analyze} searches. They override the recipe file. */
final class RecipeOptions {

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            split = ",",
            order = 10,
            description =
                    "calibrated (for conclusions), paper (as published), or both, joined by a comma. Default: calibrated.")
    List<String> presets = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "G",
            split = ",",
            order = 11,
            description = "Days on each side of a change. Default: 20,40.")
    List<String> windows = new ArrayList<>();

    @Option(
            names = "--alpha",
            paramLabel = "LEVEL",
            order = 12,
            description = "The false-alarm level for each series. Default: 0.05.")
    @Nullable
    String alpha;

    @Option(
            names = "--bootstrap",
            paramLabel = "B",
            order = 13,
            description = "Replications behind each interval. Default: 1000.")
    @Nullable
    String bootstrap;

    @Option(
            names = "--preprocess",
            paramLabel = "[TARGET=]STEP",
            order = 20,
            description =
                    "Replaces the preset's steps; 'none' switches them off. TARGET is y, x or a column. Repeat it, or join steps by commas.")
    List<String> preprocess = new ArrayList<>();

    @Option(
            names = "--prepare",
            paramLabel = "[TARGET=]STEP",
            order = 21,
            description = "Adds a step before the preset's own, such as x=interpolate.")
    List<String> prepare = new ArrayList<>();

    @Option(
            names = "--anchor",
            paramLabel = "DETECTOR",
            order = 22,
            description = "Y's detector: [plugin/]term+term...")
    @Nullable
    String anchor;

    @Option(
            names = "--cross",
            paramLabel = "DETECTOR",
            order = 23,
            description = "A detector that reads X, such as y.mean+x.variance. May repeat.")
    List<String> cross = new ArrayList<>();

    @Option(
            names = "--calibrator",
            paramLabel = "PLUGIN",
            order = 24,
            description = "Sets the threshold: name[:key=value...].")
    @Nullable
    String calibrator;

    @Option(
            names = "--test",
            paramLabel = "PLUGIN",
            order = 22,
            description =
                    "A test of the whole record, in place of likelihood-ratio. Repeat it to run several, which share alpha.")
    List<String> tests = new ArrayList<>();

    @Option(
            names = "--smoother",
            paramLabel = "PLUGIN",
            order = 25,
            description = "Gives each series its level and spells; 'none' switches that off. Default: the preset's.")
    @Nullable
    String smoother;

    @Option(
            names = "--rule",
            paramLabel = "PLUGIN",
            split = ",",
            order = 25,
            description = "A hotspot rule. May repeat.")
    List<String> rules = new ArrayList<>();

    @Mixin
    QuestionOptions questions = new QuestionOptions();

    Recipe recipe(StudyOptions study) {
        Recipe recipe = study.recipe(base -> questions
                .applyTo(base)
                .set("preset", presets)
                .set("windows", windows)
                .set("alpha", alpha)
                .set("bootstrap", bootstrap)
                .set("preprocess", preprocess)
                .set("anchor", anchor)
                .set("cross", cross)
                .set("calibrator", calibrator)
                .set("smoother", smoother)
                .set("test", tests)
                .set("rules", rules));
        return prepare.isEmpty() ? recipe : recipe.withFirstSteps(prepare);
    }
}
