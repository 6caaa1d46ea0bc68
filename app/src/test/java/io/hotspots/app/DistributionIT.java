package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the distribution outside the checkout, and uses it as a plugin's author would. */
class DistributionIT {
    @TempDir
    static Path outside;

    private static Shell shell;
    private static Path home;
    private static Path hotspots;

    @BeforeAll
    static void unpack() throws Exception {
        shell = new Shell(outside)
                .with("HOTSPOTS_CACHE", outside.resolve("cache"))
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        String name = "hotspots-" + Shell.VERSION;
        run(Shell.tool("jar"), "xf", Path.of("target", name + ".zip").toAbsolutePath());
        home = outside.resolve(name);
        hotspots = home.resolve("bin/hotspots");
        assertThat(hotspots.toFile().setExecutable(true)).isTrue();
        linkLocalRepository();
    }

    /** JUnit would warn of each link that it met in cleaning up. */
    @AfterAll
    static void unlink() throws IOException {
        try (Stream<Path> files = Files.walk(outside)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static String run(Object... parts) throws Exception {
        Call call = shell.run(parts);
        assertThat(call.status()).as(call.out() + call.err()).isZero();
        return call.out();
    }

    /** The user's Maven repository without Hotspots, which must come from the zip and must not end up in the real one. */
    private static void linkLocalRepository() throws IOException {
        Path real = Path.of(System.getProperty("maven.repository"));
        Path own = outside.resolve("local");
        Files.createDirectories(own.resolve("io/hotspots"));
        for (String level : List.of("", "io")) {
            try (Stream<Path> entries = Files.list(real.resolve(level))) {
                for (Path entry : entries.toList()) {
                    Path link = own.resolve(level).resolve(entry.getFileName());
                    if (!Files.exists(link) && Files.isDirectory(entry)) {
                        Files.createSymbolicLink(link, entry);
                    }
                }
            }
        }
    }

    private static String build(Path project, String options) throws Exception {
        Path maven = Path.of(System.getProperty("maven.home"), "bin/mvn");
        return run(
                maven, "-B package", options, "-f", project, Path.of("-Dmaven.repo.local=" + outside.resolve("local")));
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        assertThat(file).content().containsPattern(pattern);
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    @Test
    void theZipCarriesWhatUsersAndAuthorsNeed() {
        assertThat(home.resolve("bin/hotspots.cmd")).exists();
        assertThat(home.resolve("completion/hotspots.bash")).content().contains("--calibrator");
        assertThat(Files.exists(home.resolve("r/DESCRIPTION"))).isEqualTo(Files.exists(Path.of("../r/DESCRIPTION")));
        for (String artifact : List.of("hotspots-api", "hotspots-stats", "hotspots-testkit")) {
            String name = artifact + "-" + Shell.VERSION;
            assertThat(home.resolve("repository/io/hotspots")
                            .resolve(artifact)
                            .resolve(Shell.VERSION)
                            .toFile()
                            .list())
                    .contains(name + ".pom", name + ".jar", name + "-javadoc.jar");
        }
        for (String module : List.of("api", "core", "io", "report")) {
            assertThat(home.resolve("javadoc/" + module + "/index.html")).isNotEmptyFile();
        }
    }

    @Test
    void aGeneratedPluginBuildsAndRunsFromTheZipAlone() throws Exception {
        Path project = outside.resolve("my plugin");
        run(hotspots, "new-plugin", project);
        assertThat(build(project, "")).containsPattern("Tests run: [1-9]\\d*, Failures: 0");
        assertThat(run(
                        hotspots,
                        "analyze",
                        home.resolve("examples/synthetic-cohort.csv"),
                        "--y stress --anchor y.instability --window 50 --out results --plugins",
                        project.resolve("target")))
                .containsSubsequence("s05", "stress instability rose from");
        assertThat(outside.resolve("results/report.html")).content().contains("y.instability");
    }

    @Test
    void aGeneratedTestRunsBesideOurs() throws Exception {
        Path project = outside.resolve("ranks");
        run(hotspots, "new-plugin --kind test", project);
        assertThat(build(project, "")).containsPattern("Tests run: [1-9]\\d*, Failures: 0");
        assertThat(run(
                        hotspots,
                        "analyze",
                        home.resolve("examples/synthetic-cohort.csv"),
                        "--y stress --test likelihood-ratio --test pettitt --format json --plugins",
                        project.resolve("target")))
                .contains("\"name\":\"pettitt\"", "\"name\":\"likelihood-ratio\"", "\"abrupt\"");
    }

    @Test
    void aLibraryIsBundledAsTheScaffoldShows() throws Exception {
        Path project = outside.resolve("bundled");
        run(hotspots, "new-plugin", project);
        edit(project.resolve("pom.xml"), "(?s)<!-- A plugin sees[^\\n]*(.*?)-->", "$1");
        edit(
                project.resolve("src/main/java/org/example/Instability.java"),
                "(?s)(String description\\(\\) \\{\\s*return )",
                "$1org.apache.commons.math3.util.CombinatoricsUtils.factorial(10) + \" \" + ");
        build(project, "-Dmaven.test.skip");
        assertThat(project.resolve("target/original-bundled-1.0.jar")).exists();
        assertThat(run(hotspots, "plugins --plugins bundled/target"))
                .containsPattern("instability +3628800 .*bundled-1.0.jar");
    }

    @Test
    void theUserMayChooseTheCollector() throws Exception {
        assertThat(shell.with("_JAVA_OPTIONS", "-XX:+UseG1GC")
                        .run(hotspots, "--version")
                        .succeeds()
                        .out())
                .isEqualTo("hotspots " + Shell.VERSION + "\n");
    }

    /** The shell spells the name, since this JVM's own locale may lack the letter. */
    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "LC_ALL=xx_XX.UTF-8", "LC_ALL= LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
    void aFileIsFoundWhateverTheLocale(String locale) throws Exception {
        Path script = Files.writeString(outside.resolve("locale.sh"), """
                name=$(printf 's\\303\\270vn.csv')
                cp "$2" "$name"
                trap 'rm "$name"' EXIT
                %s "$1" inspect "$name"
                """.formatted(locale));
        assertThat(run("sh", script, hotspots, Shell.EXAMPLE)).contains("søvn.csv");
    }

    /** Whether the last of the files has been begun, in the hidden folder. */
    private static boolean isStarted(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.anyMatch(
                    file -> file.endsWith("recipe.yaml") && !file.getParent().equals(out));
        }
    }

    @Test
    void anInterruptedRunLeavesEarlierResultsAndNoLitter() throws Exception {
        Path out = Files.createDirectory(outside.resolve("interrupted"));
        run(hotspots, "analyze", home.resolve("examples/synthetic-cohort.csv"), "--y stress --out", out);
        String[] files = out.toFile().list();
        String earlier = Files.readString(out.resolve("result.json"));
        Process process = shell.command(
                        hotspots,
                        "analyze",
                        home.resolve("examples/synthetic-cohort.csv"),
                        "--y stress --x steps --preset paper --bootstrap 1000000 --out",
                        out)
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = process.inputReader()) {
            assertThat(output.lines().filter(line -> line.startsWith("note:")).findFirst())
                    .isPresent();
            while (!isStarted(out)) {
                assertThat(process.waitFor(10, TimeUnit.MILLISECONDS)).isFalse();
            }
            process.destroy();
            assertThat(process.waitFor()).isNotZero();
        }
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(files);
        assertThat(out.resolve("result.json")).hasContent(earlier);
    }
}
