package io.hotspots.app.internal.cli;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a recipe's keys. They override the recipe file. */
final class RecipeOptions {
    @Option(names = "--y", paramLabel = "COLUMN", order = 1, description = "The self-report.")
    @Nullable
    String y;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            split = ",",
            order = 2,
            description = "The passive measures. Without them, the result is Y's changes.")
    List<String> x = new ArrayList<>();

    @Option(
            names = "--id",
            paramLabel = "COLUMN",
            order = 3,
            description = "The participant column, or 'none'. Default: found by name and content.")
    @Nullable
    String id;

    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            order = 4,
            description = "The column of dates or day numbers, or 'none'. Default: found likewise.")
    @Nullable
    String time;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            split = ",",
            order = 10,
            description = "calibrated (for conclusions) or paper (as published). Default: both.")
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

    @Option(names = "--seed", paramLabel = "N", order = 14, description = "The seed of all random numbers. Default: 1.")
    @Nullable
    String seed;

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
            names = "--rule",
            paramLabel = "PLUGIN",
            split = ",",
            order = 25,
            description = "A hotspot rule. May repeat.")
    List<String> rules = new ArrayList<>();

    @Option(names = "--config", paramLabel = "RECIPE", order = 26, description = "A YAML recipe. Flags override it.")
    @Nullable
    Path config;

    @Option(
            names = "--layout",
            paramLabel = "long|wide",
            order = 30,
            description = "wide: one file a variable, one column a participant. Default: long.")
    @Nullable
    String layout;

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            split = ",",
            order = 31,
            description = "Codes for a missing value, besides NA and its kin.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "[COLUMN=]A,B,C",
            order = 32,
            description = "Text answers, lowest first. May repeat.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--aggregate",
            paramLabel = "[COLUMN=]HOW",
            split = ",",
            order = 33,
            description = "Combines a day's rows: mean (default), sum, median or last.")
    List<String> aggregate = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            order = 34,
            description = "Settles dates such as 01/02/2024.")
    @Nullable
    String dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", order = 35, description = "Settles numbers such as 1,234.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 36,
            description = "The code page of a file that is not Unicode. Default: windows-1252.")
    @Nullable
    String encoding;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 37,
            description = "The sheet of a workbook. Default: the first with the columns.")
    @Nullable
    String sheet;

    Recipe recipe() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        BiConsumer<String, @Nullable String> single =
                (key, value) -> keys.put(key, value == null ? List.of() : List.of(value));
        keys.put("preset", presets);
        single.accept("y", y);
        keys.put("x", x);
        single.accept("id", id);
        single.accept("time", time);
        keys.put("windows", windows);
        single.accept("alpha", alpha);
        single.accept("bootstrap", bootstrap);
        single.accept("seed", seed);
        keys.put("preprocess", preprocess);
        single.accept("anchor", anchor);
        keys.put("cross", cross);
        single.accept("calibrator", calibrator);
        keys.put("rules", rules);
        single.accept("layout", layout);
        keys.put("missing", missing);
        keys.put("levels", levels);
        keys.put("aggregate", aggregate);
        single.accept("date-order", dateOrder);
        single.accept("decimal", decimal);
        single.accept("encoding", encoding);
        single.accept("sheet", sheet);

        Recipe recipe = config == null ? Recipe.defaults() : Recipe.read(config);
        for (Map.Entry<String, List<String>> key : keys.entrySet()) {
            recipe = key.getValue().isEmpty()
                    ? recipe
                    : recipe.with(key.getKey(), key.getValue().toArray());
        }
        if (recipe.get("y").isEmpty()) {
            throw new SettingException("name the self-report's column with --y, as in --y stress");
        }
        return prepare.isEmpty() ? recipe : recipe.withFirstSteps(prepare);
    }
}
