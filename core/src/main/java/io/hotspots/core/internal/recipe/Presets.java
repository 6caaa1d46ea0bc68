package io.hotspots.core.internal.recipe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import io.hotspots.core.internal.yaml.YamlSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in recipes, which are resources. Their index lists them in the order of the output. */
public final class Presets {
    private static final Map<String, Settings> ALL = load();

    private Presets() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    /** The preset that a recipe alters where it names none: the last of the index. */
    public static String base() {
        return names().get(ALL.size() - 1);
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
