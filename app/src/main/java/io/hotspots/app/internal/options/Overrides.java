package io.hotspots.app.internal.options;

import io.hotspots.core.Recipe;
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

    /** Sets a key from lists of names with commas between them. */
    public Overrides names(String key, List<String> lists) {
        return set(
                key,
                lists.stream()
                        .flatMap(list -> ColumnSyntax.split(list, name -> false).stream())
                        .toList());
    }

    public Overrides set(String key, List<String> values) {
        return values.isEmpty() ? this : new Overrides(recipe.with(key, values.toArray()));
    }

    /** Starts from the recipe of {@code --config}, or else from the defaults. */
    public static Overrides of(@Nullable Path config) {
        return new Overrides(config == null ? Recipe.defaults() : Recipe.read(config));
    }
}
