package io.hotspots.app.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.reader.MeasurePatterns;
import io.hotspots.io.internal.text.ColumnSyntax;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets the keys of a recipe from flags. A flag that was not given leaves its key as it is. */
public record Overrides(Recipe recipe) {
    public Overrides set(String key, @Nullable String value) {
        return value == null ? this : set(key, List.of(value));
    }

    /** Sets a key that names one column, which may be between backticks. */
    public Overrides column(String key, @Nullable String name) {
        return name == null ? this : set(key, ColumnSyntax.plain(name));
    }

    public Overrides set(String key, List<String> values) {
        return values.isEmpty() ? this : new Overrides(recipe.with(key, values.toArray()));
    }

    /** Starts from the recipe of {@code --config}, or else from the defaults. */
    public static Overrides of(@Nullable Path config) {
        return new Overrides(config == null ? Recipe.defaults() : Recipe.read(config));
    }

    /** Sets the measures of {@code --x}. It comes last, as the files' headers may be read, and needs a self-report. */
    public Overrides passive(List<String> x, List<String> files) {
        if (recipe.get("y").isEmpty() && recipe.get("index").isEmpty()) {
            throw new SettingException("name the self-report's column with --y, as in --y stress");
        }
        return new Overrides(MeasurePatterns.spelledOut(set("x", PassiveNames.in(x, files, recipe)).recipe, files));
    }
}
