package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.hotspots.core.PluginCatalog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins and a program that are compiled against each release, and recipes that it saved, run on this build. */
class ReleaseIT {
    private static final String RELEASED = System.getProperty("released", "");
    private static final String ADVICE =
            "ReleaseIT needs the releases: run .ci/run, or mvn verify -Dreleased=\"$(.ci/build-release)\"";
    private static final String FLAGS = "--y stress --x steps --plugins plugins";

    @TempDir
    static Path folder;

    private static User first;
    private static User second;

    /** What a user of a release has: compiled code, a plugin jar, and the results that the release wrote. */
    private record User(Path release, Shell shell) {
        static User of(String version, int apiLevel) throws IOException {
            User user = new User(
                    Path.of(RELEASED).resolveSibling("hotspots-" + version),
                    new Shell(Files.createDirectory(folder.resolve(version))));
            Path plugins = Path.of("src/test/resources/released", version, "plugins");
            tool(
                    "javac",
                    "-proc:none -cp",
                    classPath(jars(user.release)),
                    "-d",
                    user.classes(),
                    plugins.resolve("Theirs.java"),
                    plugins.resolveSibling("program/Program.java"));
            Path manifest = Files.writeString(user.file("manifest"), "Hotspots-Api-Version: " + apiLevel + "\n");
            Files.createDirectory(user.file("plugins"));
            tool("jar", "cfm", user.jar(), manifest, "-C", user.classes(), ". -C", plugins, "META-INF");
            return user;
        }

        Path file(String name) {
            return shell.folder().resolve(name);
        }

        Path classes() {
            return file("classes");
        }

        Path jar() {
            return file("plugins/theirs.jar");
        }

        /** Has the release run a command, whose results go to a folder of that name. */
        void run(String command, String flags) throws Exception {
            shell.run(shell.hotspots(release, command, Shell.EXAMPLE, FLAGS, flags, "--out", command))
                    .succeeds();
        }

        /** Has this build run the recipe that the release saved. */
        Call rerun(String command) {
            return Call.of(
                            command,
                            Call.EXAMPLE,
                            "--config",
                            file(command + "/recipe.yaml"),
                            "--plugins",
                            file("plugins"),
                            "--out",
                            file(command + "-now"))
                    .succeeds();
        }

        JsonNode result(String name) throws IOException {
            return Call.JSON.readTree(file(name + "/result.json").toFile());
        }

        String program(Path own, List<Path> libraries) throws Exception {
            Path path =
                    classPath(Stream.concat(libraries.stream(), Stream.of(own)).toList());
            return shell.run(
                            Shell.tool("java"),
                            "-XX:TieredStopAtLevel=1 -cp",
                            path,
                            "Program analyze/recipe.yaml monitor/recipe.yaml")
                    .succeeds()
                    .out();
        }

        /** Runs the program on the release and on this build, and returns what both print. */
        String printedThenAndNow() throws Exception {
            String then = program(classes(), jars(release));
            assertThat(program(jar(), jars(Shell.BUILT)))
                    .as("plugins on the class path")
                    .isEqualTo(then);
            Set<String> released =
                    jars(release).stream().map(ReleaseIT::artifact).collect(Collectors.toSet());
            List<Path> same = jars(Shell.BUILT).stream()
                    .filter(library -> released.contains(artifact(library)))
                    .toList();
            assertThat(program(classes(), same))
                    .as("plugins given to the catalogue, and no module added")
                    .isEqualTo(then);
            return then;
        }
    }

    @BeforeAll
    static void useTheReleases() throws Exception {
        if (RELEASED.isEmpty()) {
            assertThat(System.getenv("CI")).as(ADVICE).isNull();
            System.err.println("Skipped. " + ADVICE);
            return;
        }
        first = User.of("0.1.0", 1);
        first.run(
                "analyze",
                "--window 20 --bootstrap 5 --preprocess rest --anchor pelt/y --cross x.autocorrelation"
                        + " --calibrator level:at=3 --rule together");
        second = User.of("0.2.0", 2);
        second.run("analyze", "--preset calibrated --bootstrap 5 --preprocess none --anchor split/y --cross split/x");
        second.run("monitor", "--monitor week --baseline 20 --alpha 0.02 --horizon 30");
    }

    @BeforeEach
    void needTheRelease() {
        assumeTrue(!RELEASED.isEmpty(), ADVICE);
    }

    private static void tool(String name, Object... parts) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, Call.words(parts)))
                .isZero();
    }

    private static List<Path> jars(Path home) throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            // The app's manifest would bring in every other jar.
            return files.filter(file -> !file.endsWith("hotspots.jar")).sorted().toList();
        }
    }

    private static Path classPath(List<Path> entries) {
        return Path.of(entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }

    private static String artifact(Path jar) {
        return jar.getFileName().toString().replaceAll("-\\d.*", "");
    }

    /** What depends on no random draw. */
    private static List<String> findings(JsonNode result) {
        List<String> findings = new ArrayList<>();
        for (JsonNode person : result.get("participants")) {
            findings.add(person.get("id").asText() + " " + person.get("status").asText());
            for (JsonNode run : person.get("runs")) {
                for (JsonNode detector : run.get("detectors")) {
                    detector.get("changes")
                            .forEach(change -> findings.add(detector.get("name").asText() + " " + change.get("time")
                                    + " "
                                    + Math.round(1e6 * change.get("statistic").asDouble())));
                }
                run.get("hotspots")
                        .forEach(found ->
                                findings.add(found.get("rule").asText() + found.get("start") + found.get("end")));
            }
        }
        return findings;
    }

    @Test
    void theFirstReleasesPluginJarAndRecipeFindWhatTheyDid() throws Exception {
        Call call = first.rerun("analyze");
        JsonNode now = first.result("analyze-now");
        assertThat(findings(now))
                .isEqualTo(findings(first.result("analyze")))
                .anyMatch(finding -> finding.startsWith("pelt"))
                .anyMatch(finding -> finding.contains("autocorrelation"))
                .anyMatch(finding -> finding.startsWith("together"));
        assertThat(now.at("/provenance/plugins"))
                .filteredOn(plugin -> plugin.get("jar").asText().equals("theirs.jar"))
                .extracting(plugin -> plugin.get("name").asText())
                .containsExactlyInAnyOrder("autocorrelation", "pelt", "level", "together", "rest");

        List<String> builtIn = PluginCatalog.fromClassPath().list().stream()
                .map(listing -> listing.plugin().name())
                .toList();
        for (String name : List.of("autocorrelation", "pelt")) {
            assertThat(List.of(call.err(), call.out(), now.get("notes").toString()))
                    .as("a note where " + name + " hides ours, and only there")
                    .allMatch(text -> text.contains("'" + name + "' is the ") == builtIn.contains(name));
        }
    }

    @Test
    void theFirstReleasesProgramPrintsWhatItDid() throws Exception {
        assertThat(first.printedThenAndNow())
                .contains("calibrated finds the step: true", "paper finds the step: true", "OK", "together from");
    }

    private static List<String> times(JsonNode result) {
        return result.get("participants").findValues("detectors").stream()
                .flatMap(detectors -> detectors.findValues("changes").stream())
                .map(changes -> changes.findValuesAsText("time").toString())
                .toList();
    }

    @Test
    void theSecondReleasesPluginJarAndRecipesStillRun() throws Exception {
        second.rerun("analyze");
        assertThat(times(second.result("analyze-now")))
                .isEqualTo(times(second.result("analyze")))
                .anyMatch(times -> times.contains("2024"));

        // The limits are simulated, so the days of the alarms may differ.
        second.rerun("monitor");
        JsonNode now = second.result("monitor-now");
        assertThat(now.at("/provenance/plugins/0/jar").asText()).isEqualTo("theirs.jar");
        assertThat(now.findValues("alarms")).anyMatch(alarms -> !alarms.isEmpty());
    }

    @Test
    void theSecondReleasesProgramPrintsWhatItDid() throws Exception {
        assertThat(second.printedThenAndNow())
                .contains("day 40 ", "day 60 ", "report: true, cohort: true", "refused: true", "within a week: true");
    }
}
