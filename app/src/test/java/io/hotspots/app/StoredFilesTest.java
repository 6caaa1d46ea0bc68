package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/**
 * The recipes that a release saved still open whole, and the keys and columns that it wrote are still written. The
 * number in a stored file's name is that of the release: 1 for 0.1.0, 2 for 0.2.0, and so on.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path folder;

    private final Set<String> keys = new HashSet<>();

    /** Runs a command, and notes the path of each JSON key, each CSV column, and each leading part of a CSV header. */
    private void run(Object... parts) throws IOException {
        Object[] call = List.of(List.of(parts), List.of("--format csv --out", folder)).stream()
                .flatMap(List::stream)
                .toArray();
        noteColumns(
                "printed", Call.of(call).succeeds().out().lines().findFirst().orElseThrow());
        noteKeys(Call.JSON.readTree(folder.resolve("result.json").toFile()), "");
        for (String name : folder.toFile().list()) {
            if (name.endsWith(".csv")) {
                noteColumns(name, Files.readAllLines(folder.resolve(name)).get(0));
            }
        }
    }

    private void noteKeys(JsonNode node, String path) {
        keys.add(path);
        if (node.isArray()) {
            node.forEach(item -> noteKeys(item, path));
        }
        node.properties().forEach(entry -> noteKeys(entry.getValue(), path + "/" + entry.getKey()));
    }

    private void noteColumns(String table, String header) {
        List<String> columns = List.of(header.split(",", -1));
        for (int i = 0; i < columns.size(); i++) {
            keys.add(table + " " + columns.get(i));
            keys.add(table + " " + String.join(",", columns.subList(0, i + 1)));
        }
    }

    private void runStored(String command, String data, String recipe, String flags) throws IOException {
        run(command, data, flags, "--config", STORED.resolve(recipe));
        assertKept(read(STORED.resolve(recipe)), read(folder.resolve("recipe.yaml")), recipe);
    }

    private static JsonNode read(Path recipe) throws IOException {
        return Call.JSON.valueToTree(new Yaml().load(Files.readString(recipe)));
    }

    /** The recipe that is saved today has each stored setting, with the stored value. */
    private static void assertKept(JsonNode stored, JsonNode saved, String path) {
        if (stored.isObject()) {
            stored.properties()
                    .forEach(entry ->
                            assertKept(entry.getValue(), saved.path(entry.getKey()), path + "/" + entry.getKey()));
        } else if (stored.isArray()) {
            assertThat(saved).as(path).hasSize(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertKept(stored.get(i), saved.get(i), path + "/" + i);
            }
        } else {
            assertThat(saved).as(path).isEqualTo(stored);
        }
    }

    private void assertWritten(String list) throws IOException {
        assertThat(keys).containsAll(Files.readAllLines(STORED.resolve(list)));
    }

    @Test
    void analyzeOfTheFirstRelease() throws IOException {
        runStored("analyze", Call.EXAMPLE, "recipe-1.yaml", "--curves");
        // Only a participant who was skipped has a reason.
        run("analyze", Call.EXAMPLE, "--y stress --preset paper --bootstrap 1");
        assertWritten("keys-1.txt");
    }

    @Test
    void analyzeOfTheSecondRelease() throws IOException {
        runStored("analyze", Call.EXAMPLE, "recipe-2.yaml", "--where participant=s01");
        Diaries diaries = new Diaries().person("rising", 0, 200, day -> 20 + day / 8.0, day -> 20);
        for (int i = 0; i < 9; i++) {
            diaries.person("p" + i, 0, 100, Diaries.step(50), Diaries.step(50));
        }
        run("analyze", diaries.write(folder), Diaries.FLAGS);
        assertWritten("keys-2.txt");
    }

    @Test
    void monitorOfTheSecondRelease() throws IOException {
        runStored("monitor", Call.EXAMPLE, "monitor-recipe-2.yaml", "--alpha-per series");
        assertWritten("monitor-keys-2.txt");
    }

    @Test
    void analyzeOfTheThirdRelease() throws IOException {
        runStored("analyze", Call.STUDY, "recipe-3.yaml", "--curves");
        runStored("analyze", Call.EXAMPLE, "altered-recipe-3.yaml", "--where participant=s01");
        assertWritten("keys-3.txt");
    }

    @Test
    void monitorOfTheThirdRelease() throws IOException {
        runStored("monitor", Call.STUDY, "monitor-recipe-3.yaml", "");
        assertWritten("monitor-keys-3.txt");
    }
}
