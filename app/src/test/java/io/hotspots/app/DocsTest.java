package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Plugin;
import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in the docs compiles, and does what they say. */
class DocsTest {
    @TempDir
    Path folder;

    private static List<String> blocks(String page) throws IOException {
        return Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private URLClassLoader load(List<String> sources) throws IOException {
        return new URLClassLoader(
                new URL[] {PluginJar.compile(folder, sources).toUri().toURL()},
                getClass().getClassLoader());
    }

    @Test
    void theGuidesPluginsKeepTheirContractsAndWorkTogether() throws Exception {
        Map<String, String> contracts = Map.of(
                "Cusum",
                "RecordTest",
                "HighDays",
                "Feature",
                "Covariance",
                "Feature",
                "Binary",
                "Segmenter",
                "Weekend",
                "Detector",
                "Shuffle",
                "Calibrator",
                "BothAbove",
                "Rule",
                "Blocks",
                "Smoother",
                "Instability",
                "Summary",
                "Worn",
                "Preprocessor");
        List<String> sources = new ArrayList<>(blocks("plugins.md"));
        assertThat(sources).extracting(PluginJar::className).containsExactlyInAnyOrderElementsOf(contracts.keySet());
        contracts.forEach(
                (plugin, kind) -> sources.add("public final class " + plugin + "Test extends io.hotspots.testkit."
                        + kind + "Contract { protected " + plugin + " plugin() { return new " + plugin + "(); } }"));
        try (URLClassLoader loader = load(sources)) {
            PluginCatalog catalog = PluginCatalog.fromClassPath();
            for (String plugin : contracts.keySet()) {
                catalog = catalog.with(
                        (Plugin) loader.loadClass(plugin).getConstructor().newInstance());
                Object contract =
                        loader.loadClass(plugin + "Test").getConstructor().newInstance();
                for (Method check : contract.getClass().getMethods()) {
                    if (check.isAnnotationPresent(Test.class)) {
                        check.invoke(contract);
                    }
                }
            }
            Recipe recipe = Recipe.preset("paper")
                    .with("x", "x")
                    .with("windows", 20)
                    .with("preprocess", "x=worn")
                    .with("anchor", "y.mean")
                    .with("cross", "x.mean+x.high-days")
                    .with("calibrator", "shuffle")
                    .with("rules", "both-above")
                    .with("bootstrap", 50);
            Random random = new Random(1);
            Participant person = Participant.of(
                    "p",
                    Stream.of("y", "x", "hours")
                            .map(name -> Series.of(
                                    name,
                                    IntStream.range(0, 100)
                                            .mapToDouble(t -> (t < 50 ? 10 : 20) + random.nextGaussian())
                                            .toArray()))
                            .toList());
            assertThat(Analysis.of(recipe, catalog)
                            .analyze(person)
                            .runs()
                            .get(0)
                            .hotspots())
                    .anyMatch(found -> found.hotspot().period().contains(50));

            Recipe beside = Recipe.defaults().with("x", "x").with("test", "cusum", "likelihood-ratio");
            assertThat(Analysis.of(beside, catalog)
                            .analyze(person)
                            .runs()
                            .get(0)
                            .hotspots())
                    .singleElement()
                    .matches(found -> found.hotspot().period().contains(50));

            Recipe segmented = Recipe.preset("calibrated")
                    .with("x", "x")
                    .with("anchor", "binary/y")
                    .with("cross", "binary/x", "y~x.covariance")
                    .with("calibrator", "fixed:value=9");
            assertThat(Analysis.of(segmented, catalog)
                            .analyze(person)
                            .runs()
                            .get(0)
                            .hotspots())
                    .singleElement()
                    .matches(found -> found.hotspot().period().contains(50));
        }
    }

    @Test
    void theExampleRecipeIsCalibrated() {
        assertThat(Recipe.read(Path.of("../examples/autocovariance-recipe.yaml"))
                        .resolved())
                .singleElement()
                .matches(analysis -> analysis.get("calibrator").equals("surrogate"));
    }

    @Test
    void theCommandsOfTheReadmeAndTheWalkThroughPrintWhatFollowsThem() throws IOException {
        for (String page : List.of("../README.md", "../docs/walkthrough.md")) {
            assertThat(Pattern.compile("```sh\n\\./hotspots ([^`]*)```\n\n```text\n([^`]*)```")
                            .matcher(Files.readString(Path.of(page)))
                            .results())
                    .isNotEmpty()
                    .allSatisfy(blocks -> assertThat(Call.of(blocks.group(1)
                                            .replaceAll("\\\\\n *|--out results", "")
                                            .replace("examples/", "../examples/")
                                            .strip())
                                    .succeeds()
                                    .out())
                            .contains(blocks.group(2)));
        }
    }

    @Test
    void theJavaExamplesRun() throws Exception {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Path results = folder.resolve("results");
        String[] arguments = {Call.EXAMPLE, results.toString()};
        try (URLClassLoader loader = load(blocks("java.md"))) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            for (String source : blocks("java.md")) {
                loader.loadClass(PluginJar.className(source))
                        .getMethod("main", String[].class)
                        .invoke(null, (Object) arguments);
            }
        } finally {
            System.setOut(original);
        }
        assertThat(printed.toString(UTF_8)).contains("change after day 60", "hotspot on days", "p3 OK");

        // The saved recipe, run as the report says, gives the files that Java wrote.
        assertThat(results.resolve("report.html")).content().contains("synthetic-cohort.csv --config recipe.yaml");
        Path again = folder.resolve("again");
        Call.of("analyze", Call.EXAMPLE, "--config", results.resolve("recipe.yaml"), "--out", again)
                .succeeds();
        assertThat(results.toFile().list())
                .containsExactlyInAnyOrder(again.toFile().list());
        assertThat(results.resolve("result.json")).hasSameTextualContentAs(again.resolve("result.json"));
        assertThat(results.resolve("hotspots.csv")).content().containsPattern(",20\\d\\d-\\d\\d-\\d\\d,");
    }
}
