package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.core.PluginCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The framework treats every plugin alike, so it never asks for one by its name. */
class PluginNamesTest {
    private static final String NAME = PluginCatalog.fromClassPath().list().stream()
            .map(listing -> listing.plugin().name())
            .collect(Collectors.joining("|", "\"(?:", ")\""));

    /** A constant that holds a name, alone or in a collection. */
    private static final Pattern CONSTANT =
            Pattern.compile("\\b([A-Z][A-Z0-9_]+) =\\s+(?:(?:Set|List)\\.of\\([^;]*?)?" + NAME);

    /** The switches and comparisons on a name, in sources by the name of their class. */
    private static List<String> comparisons(Map<String, String> sources) {
        List<String> qualified = new ArrayList<>(List.of(NAME));
        sources.forEach(
                (type, source) -> constants(source).forEach(name -> qualified.add(type + "\\." + name + "\\b")));
        List<String> found = new ArrayList<>();
        sources.forEach((type, source) -> {
            String name = Stream.concat(qualified.stream(), constants(source).map(own -> "\\b" + own + "\\b"))
                    .collect(Collectors.joining("|", "(?:", ")"));
            String asks = "(?:equals|equalsIgnoreCase|startsWith|contains)\\(";
            Pattern.compile("case (?:[\\w.\"-]+, )*" + name + "|" + asks + "(?:[\\w.()]+, )?" + name + "|" + name
                            + "\\s*\\." + asks)
                    .matcher(source)
                    .results()
                    .map(MatchResult::group)
                    .forEach(comparison -> found.add(type + ": " + comparison));
        });
        return found;
    }

    private static Stream<String> constants(String source) {
        return CONSTANT.matcher(source).results().map(constant -> constant.group(1));
    }

    @Test
    void nothingSwitchesOnAPluginsName() throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (String module : List.of("core", "report", "simulation", "app")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.put(file.getFileName().toString().replace(".java", ""), Files.readString(file));
                }
            }
        }
        assertThat(sources).containsKey("Analysis");
        assertThat(comparisons(sources)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name.equals(\"surrogate\")",
                "case \"other\", \"pelt\" -> 1;",
                "String OURS = \"surrogate\"; boolean b = OURS.equals(name);",
                "String OURS = \"surrogate\"; case OURS -> 1;",
                "Set<String> OURS = Set.of(\"other\", \"mosum\"); boolean b = OURS.contains(name);",
                "Objects.equals(plugin.name(), Names.USUAL)"
            })
    void theCheckSeesANameWhereverItIsHeld(String source) {
        assertThat(comparisons(Map.of("Stage", source, "Names", "String USUAL = \"surrogate\";")))
                .hasSize(1);
    }
}
