package io.hotspots.core.internal.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import io.hotspots.core.internal.yaml.YamlSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** The built-in recipes, which are resources. Their index lists the default first. */
public final class Presets {
    private static final Map<String, Settings> ALL = load();

    private Presets() {}

    /** The preset of a recipe that names none. */
    public static String byDefault() {
        return ALL.keySet().iterator().next();
    }

    public static Settings named(String name) {
        Settings preset = ALL.get(name);
        if (preset == null) {
            throw SettingException.unknown("preset", name, ALL.keySet());
        }
        return preset;
    }

    private static Map<String, Settings> load() {
        Map<String, Settings> presets = new LinkedHashMap<>();
        resource("index.txt")
                .lines()
                .forEach(name -> presets.put(
                        name,
                        RecipeYaml.read(YamlSource.of(resource(name + ".yaml"), name))
                                .shared()));
        return presets;
    }

    private static String resource(String file) {
        try (InputStream in = requireNonNull(Presets.class.getResourceAsStream("/io/hotspots/presets/" + file))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
