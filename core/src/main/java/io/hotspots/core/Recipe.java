package io.hotspots.core;

import io.hotspots.api.SettingException;
import io.hotspots.core.internal.recipe.Draft;
import io.hotspots.core.internal.recipe.Grouping;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.Presets;
import io.hotspots.core.internal.recipe.RecipeYaml;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.yaml.YamlSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings of one or more analyses of the same data. Immutable.
 *
 * <p>The keys are those of a recipe file. Whatever a recipe leaves out comes from its preset. That is
 * {@code calibrated} unless it names another.
 */
public final class Recipe {
    private static final String DEFAULT_SEED = "1";

    private final Draft draft;

    private Recipe(Draft draft) {
        this.draft = draft;
    }

    /** {@return the recipe that sets nothing, and so runs {@code calibrated}} */
    public static Recipe defaults() {
        return new Recipe(new Draft(Settings.NONE, List.of()));
    }

    /**
     * {@return a built-in recipe}
     *
     * @param name {@code calibrated} or {@code paper}
     */
    public static Recipe preset(String name) {
        return defaults().withPresets(List.of(name));
    }

    /**
     * {@return the recipe in a YAML file}
     *
     * @param file the file
     * @throws SettingException naming the file and line of any fault
     */
    public static Recipe read(Path file) {
        return new Recipe(RecipeYaml.read(YamlSource.of(file)));
    }

    /**
     * {@return the recipe in a YAML text}
     *
     * @param yaml the text
     */
    public static Recipe parse(String yaml) {
        return new Recipe(RecipeYaml.read(YamlSource.of(yaml, "recipe")));
    }

    /**
     * {@return this recipe with a key set for every analysis, as in {@code with("windows", 20, 40)}}
     *
     * @param key a key of a recipe file
     * @param values its values, as texts or numbers
     * @throws SettingException if the key is unknown or a value is out of range
     */
    public Recipe with(String key, Object... values) {
        Key named = Key.named(key);
        List<String> texts = Stream.of(values).map(String::valueOf).toList();
        if (named == Key.PRESET) {
            return withPresets(texts);
        }
        return new Recipe(new Draft(
                draft.shared().with(named, texts),
                draft.analyses().stream()
                        .map(own -> own.only(other -> other != named))
                        .toList()));
    }

    /**
     * {@return this recipe with more preprocessing before that of each analysis}
     *
     * @param steps entries as for the key {@code preprocess}
     */
    public Recipe withFirstSteps(List<String> steps) {
        return new Recipe(new Draft(
                draft.shared(),
                analyses().stream()
                        .map(own -> own.with(
                                Key.PREPROCESS,
                                Stream.concat(steps.stream(), own.list(Key.PREPROCESS).stream())
                                        .toList()))
                        .toList()));
    }

    /**
     * {@return the values of a key that holds for all analyses, such as {@code x}; empty where it is not set}
     *
     * @param key a key of a recipe file
     */
    public List<String> get(String key) {
        return study().list(Key.named(key));
    }

    /** {@return the columns that hold one fact about each person: those of the keys {@code group} and {@code strata}} */
    public List<String> facts() {
        return Stream.concat(
                        get("group").stream().map(entry -> Grouping.of(entry).column()), get("strata").stream())
                .distinct()
                .toList();
    }

    /** {@return the seed from which all random numbers derive} */
    public long seed() {
        return Long.parseLong(study().get(Key.SEED));
    }

    /** {@return each analysis with every setting spelled out, as maps of texts, numbers, truth values and lists} */
    public List<Map<String, Object>> resolved() {
        return analyses().stream()
                .map(own -> RecipeYaml.toMap(study().under(own)))
                .toList();
    }

    /** {@return a recipe file with every setting spelled out} */
    public String toYaml() {
        return RecipeYaml.write(new Draft(study(), analyses()));
    }

    /** A key's value as given at the top of the recipe, whatever its presets say. */
    Optional<String> stated(Key key) {
        return draft.shared().find(key);
    }

    /** The settings that all analyses share. */
    Settings study() {
        return Settings.NONE
                .with(Key.SEED, List.of(DEFAULT_SEED))
                .under(draft.shared().only(key -> key.scope() == Key.Scope.STUDY));
    }

    /** Each analysis, filled in from its preset. */
    List<Settings> analyses() {
        Settings shared = draft.shared().only(key -> key.scope() != Key.Scope.STUDY);
        List<Settings> listed = draft.analyses().isEmpty() ? List.of(Settings.NONE) : draft.analyses();
        List<Settings> analyses = listed.stream()
                .map(own -> basedOn(Presets.byDefault()).under(shared).under(own))
                .map(Recipe::filledIn)
                .toList();
        if (analyses.stream().map(own -> own.get(Key.NAME)).distinct().count() < analyses.size()) {
            throw new SettingException("two analyses have the same name; give each its own with the key 'name'");
        }
        return analyses;
    }

    /** A preset's fallback for short records goes with its own windows. Whoever chooses others gets just those. */
    private static Settings filledIn(Settings own) {
        Settings preset = Presets.named(own.get(Key.PRESET));
        boolean ownWindows = !preset.under(own).list(Key.WINDOWS).equals(preset.list(Key.WINDOWS));
        return preset.only(key -> key != Key.SHORTEST_WINDOW || !ownWindows).under(own);
    }

    /** Keeps the listed analyses of those names; any other name starts a new one from its preset. */
    private Recipe withPresets(List<String> names) {
        List<Settings> chosen = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            chosen.add(draft.analyses().stream()
                    .filter(own ->
                            own.find(Key.NAME).or(() -> own.find(Key.PRESET)).equals(Optional.of(name)))
                    .findFirst()
                    .orElseGet(() -> basedOn(Presets.named(name).get(Key.NAME))));
        }
        return new Recipe(new Draft(draft.shared(), chosen));
    }

    private static Settings basedOn(String preset) {
        return Settings.NONE.with(Key.PRESET, List.of(preset));
    }
}
