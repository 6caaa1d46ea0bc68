package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launcher's care of its class-data archive, with a script in the place of Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String TUNING = "-XX:MaxInlineLevel";
    private static final String ARCHIVE = "-XX:SharedArchiveFile=";

    /** Prints its arguments, and fails where one of them holds the text in REFUSE. Each dump adds a line to a log. */
    private static final String JAVA = """
            #!/bin/sh
            case "$*" in *-Xshare:dump*) echo >>dumps ;; esac
            case "$*" in *"${REFUSE:-nothing at all}"*) exit 1 ;; esac
            case "$*" in *-Xshare:dump*)
              for word; do case $word in -XX:SharedArchiveFile=*) echo "many classes" >"${word#*=}" ;; esac; done ;;
            esac
            echo "$@"
            """;

    @TempDir
    Path folder;

    private Shell shell;
    private Path cache;
    private Path home;

    @BeforeEach
    void install() throws IOException {
        cache = folder.resolve("the cache");
        shell = new Shell(folder).with("JAVA_HOME", folder).with("HOTSPOTS_CACHE", cache);
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
        home = install("one home");
    }

    private Path install(String name) throws IOException {
        Path place = folder.resolve(name);
        Files.writeString(Files.createDirectories(place.resolve("lib")).resolve("hotspots.jar"), "a jar");
        Files.copy(
                Path.of("src/dist/bin/hotspots"),
                Files.createDirectory(place.resolve("bin")).resolve("hotspots"));
        return place;
    }

    /** The arguments that Java is given. */
    private static String launch(Shell shell, Path home) throws Exception {
        Call call = shell.run("sh", home.resolve("bin/hotspots"), "plugins").succeeds();
        assertThat(call.err()).isEmpty();
        return call.out();
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.list(cache)) {
            return files.toList();
        }
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("dumps")).size();
    }

    private static void age(Path file, int days) throws IOException {
        FileTime then = FileTime.from(Instant.now().minus(days, ChronoUnit.DAYS));
        Files.setLastModifiedTime(file, then);
        Files.setAttribute(file, "lastAccessTime", then);
    }

    @Test
    void oneArchiveServesEveryTimeZoneAndStyle() throws Exception {
        String arguments = launch(shell.with("TZ", "UTC0"), home);
        assertThat(arguments).contains(TUNING, ARCHIVE + cached().get(0)).doesNotContain("ArchiveRelocationMode");
        assertThat(launch(shell.with("TZ", "JST-9").with("TIME_STYLE", "full-iso"), home))
                .isEqualTo(arguments);
        assertThat(dumps()).isOne();
    }

    @Test
    void aFailedFirstRunIsForgotten() throws Exception {
        assertThat(launch(shell.with("REFUSE", "DumpLoadedClassList"), home))
                .contains(TUNING)
                .doesNotContain(ARCHIVE);
        assertThat(cache).isEmptyDirectory();
        assertThat(launch(shell, home)).contains(TUNING, ARCHIVE);
    }

    @Test
    void aFailedDumpKeepsTheTuningAndIsTriedAgainAfterADay() throws Exception {
        launch(shell.with("REFUSE", "-Xshare:dump"), home);
        assertThat(launch(shell, home)).contains(TUNING).doesNotContain(ARCHIVE);
        assertThat(dumps()).isOne();
        age(cached().get(0), 2);
        assertThat(launch(shell, home)).contains(TUNING, ARCHIVE);
        assertThat(cached()).hasSize(1);
    }

    @Test
    void aJvmThatDoesNotKnowTheTuningRunsWithoutIt() throws Exception {
        assertThat(launch(shell.with("REFUSE", TUNING), home)).endsWith("plugins\n");
    }

    @Test
    void aTruncatedArchiveIsMadeAnew() throws Exception {
        launch(shell, home);
        Path archive = Files.writeString(cached().get(0), "many");
        assertThat(launch(shell.with("REFUSE", "DumpLoadedClassList"), home)).doesNotContain(ARCHIVE);
        assertThat(launch(shell, home)).contains(ARCHIVE + archive);
        assertThat(archive).hasContent("many classes");
    }

    @Test
    void archivesThatServeNobodyAreRemoved() throws Exception {
        launch(shell, install("another home"));
        Path neighbour = cached().get(0);
        Path unused = Files.writeString(cache.resolve("classes-123.jsa"), "of an installation that is gone");
        Path foreign = Files.writeString(cache.resolve("notes.txt"), "not ours");
        age(unused, 40);
        age(foreign, 40);
        String before = launch(shell, home);
        Files.writeString(home.resolve("lib/hotspots.jar"), "a newer jar");
        assertThat(launch(shell, home)).contains(ARCHIVE).isNotEqualTo(before);
        assertThat(cached()).hasSize(3).contains(neighbour, foreign).doesNotContain(unused);
    }
}
