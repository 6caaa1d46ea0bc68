package io.hotspots.app.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.reader.CohortReader;
import io.hotspots.io.internal.reader.MeasurePatterns;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code analyze} and {@code monitor} both ask: the files, their columns, the recipe and the seed. */
public final class StudyOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Tables to join on participant and day, or folders of them; - is standard input.")
    public List<String> files = new ArrayList<>();

    @Option(names = "--y", paramLabel = "COLUMN", order = 1, description = "The self-report.")
    public @Nullable String y;

    @Option(
            names = "--x",
            paramLabel = "COLUMN,...",
            order = 2,
            description = "The passive measures, if any. A name with commas may be put between backticks.")
    List<String> x = new ArrayList<>();

    @Mixin
    InputFlags input = new InputFlags();

    /** For the R package: the name of the data frame that standard input holds. */
    @Option(names = "--frame", hidden = true)
    String frame = "";

    @Option(names = "--seed", paramLabel = "N", order = 28, description = "The seed of all random numbers. Default: 1.")
    @Nullable
    String seed;

    @Option(names = "--config", paramLabel = "RECIPE", order = 29, description = "A YAML recipe. Flags override it.")
    public @Nullable Path config;

    @Option(
            names = "--only",
            paramLabel = "ID,...",
            order = 44,
            description = "Show these people and nobody else. The cohort's figures still rest on everybody.")
    List<String> only = new ArrayList<>();

    /** The recipe of {@code --config}, overridden by these flags and by the command's own. */
    public Recipe recipe(UnaryOperator<Overrides> own) {
        Overrides stated = input.applyTo(
                own.apply(Overrides.of(config)).column("y", y).set("seed", seed).names("only", only));
        Recipe recipe = stated.recipe();
        if (recipe.get("y").isEmpty() && recipe.get("index").isEmpty()) {
            throw new SettingException("name the self-report's column with --y, as in --y stress");
        }
        // The measures come last, as the files' headers may be read for them.
        return MeasurePatterns.spelledOut(
                stated.set("x", PassiveNames.in(x, files, recipe)).recipe(), files);
    }

    public Cohort read(CohortReader reader, InputStream in, Recipe recipe, List<String> columns) {
        try (InputFiles opened = new InputFiles(files, in, frame)) {
            return reader.read(opened, recipe, columns);
        }
    }

    /** The files that were read, which no result may replace or be more readable than. */
    public List<Path> inputs(Cohort cohort) {
        return Stream.concat(cohort.sources().stream().map(source -> Path.of(source.file())), Stream.ofNullable(config))
                .toList();
    }
}
