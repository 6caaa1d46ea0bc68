package io.hotspots.report.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    private void run(String... names) throws IOException {
        try (OutputFolder files = new OutputFolder(folder, "simulate", List.of())) {
            for (String name : names) {
                files.write(name, "new");
            }
            files.commitBesideEarlier();
        }
    }

    private String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndANewOneFollowsTheMostPrivate() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        run("shared", "private");
        Files.setPosixFilePermissions(folder.resolve("shared"), PosixFilePermissions.fromString("rw-rw-r--"));
        Files.setPosixFilePermissions(folder.resolve("private"), PosixFilePermissions.fromString("rw-------"));
        run("shared", "private", "added");
        assertThat(List.of(mode("shared"), mode("private"), mode("added")))
                .containsExactly("rw-rw-r--", "rw-------", "rw-------");
    }

    /** An input of a mode, in a folder of a mode, and the mode of a result that had been open to all. */
    @ParameterizedTest
    @CsvSource({
        "rw-r--r--, rwxr-xr-x, rw-rw-r--",
        "r--r--r--, rwx--x--x, rw-rw-r--",
        "rw-r-----, rwxr-xr-x, rw-rw----",
        "rw-r--r--, rwxr-x---, rw-rw----",
        "rw-------, rwxr-xr-x, rw-------",
        "rw----r--, rwxr-xr-x, rw-------",
        "rw-r--r--, rwx------, rw-------"
    })
    void aResultIsNoMoreReadableThanAnyInput(String file, String parent, String result) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        run("a", "open");
        Path diary =
                Files.createFile(Files.createDirectory(folder.resolve("raw")).resolve("diary.csv"));
        Files.setPosixFilePermissions(diary, PosixFilePermissions.fromString(file));
        Files.setPosixFilePermissions(diary.getParent(), PosixFilePermissions.fromString(parent));
        for (String name : List.of("a", "open")) {
            Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString("rw-rw-r--"));
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), diary);
        try (OutputFolder files =
                new OutputFolder(folder, "simulate", List.of(folder.resolve("open"), link.resolve("member.csv")))) {
            files.write("a", "newer");
            files.write("added", "newer");
            files.commit();
        }
        assertThat(List.of(mode("a"), mode("added"))).containsOnly(result);
    }

    @Test
    void ofTwoCommandsThatWriteAtOnceTheSecondIsRefused() throws IOException {
        try (OutputFolder first = new OutputFolder(folder, "analyze", List.of());
                OutputFolder second = new OutputFolder(folder, "monitor", List.of())) {
            first.write("result.json", "analysed");
            second.write("alarms.csv", "monitored");
            second.write("result.json", "monitored");
            first.commit();
            assertThatThrownBy(second::commit).hasMessageContaining("results of 'hotspots analyze'");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("result.json", Manifest.NAME);
        assertThat(folder.resolve("result.json")).hasContent("analysed");
    }

    @Test
    void ofTwoRunsOfOneCommandTheLaterStaysWholeAndAnEditedFileStaysToo() throws IOException {
        try (OutputFolder first = new OutputFolder(folder, "analyze", List.of());
                OutputFolder second = new OutputFolder(folder, "analyze", List.of())) {
            for (String name : List.of("both", "outdated", "edited")) {
                first.write(name, "first");
            }
            second.write("both", "second");
            first.commit();
            Files.writeString(folder.resolve("edited"), "mine");
            second.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("both", "edited", Manifest.NAME);
        assertThat(folder.resolve("both")).hasContent("second");
    }

    @Test
    void aFileThatAppearsDuringTheRunIsKeptAndSoIsALink() throws IOException {
        try (OutputFolder files = new OutputFolder(folder, "analyze", List.of())) {
            files.write("a", "ours");
            Files.writeString(folder.resolve("a"), "mine");
            assertThatThrownBy(files::commit).hasMessageContaining("did not write it");
        }
        assertThat(folder.resolve("a")).hasContent("mine");
        Files.createSymbolicLink(folder.resolve("b"), folder.resolve("nowhere"));
        assertThatThrownBy(() -> run("b")).hasMessageContaining("did not write it");
    }

    @Test
    void whatEndedRunsLeftIsClearedButNoLinkIsFollowed(@TempDir Path elsewhere) throws IOException {
        for (String left : List.of(".unfinished-1", ".earlier-1")) {
            Files.writeString(Files.createDirectory(folder.resolve(left)).resolve("days.csv"), "values");
        }
        Path precious = Files.writeString(elsewhere.resolve("precious"), "mine");
        Files.createSymbolicLink(folder.resolve(".unfinished-2"), elsewhere);
        run("a");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", ".unfinished-2", Manifest.NAME);
        assertThat(precious).hasContent("mine");
    }

    @Test
    void aRunInThisProcessIsNotHarmed() throws IOException {
        try (OutputFolder slow = new OutputFolder(folder, "simulate", List.of())) {
            slow.write("slow", "kept");
            run("quick");
            slow.commitBesideEarlier();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow", "quick", Manifest.NAME);
    }

    @Test
    void theFolderOfAnotherProcessStaysUntilThatProcessIsKilled() throws Exception {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stalled.class.getName(),
                        folder.toString())
                .start();
        try {
            assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("writing");
            run("a");
            assertThat(folder).isDirectoryRecursivelyContaining("glob:**/.unfinished-*/days.csv");
        } finally {
            other.destroyForcibly().waitFor();
        }
        run("a");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", Manifest.NAME);
    }

    /** A run that never gets further than its first file. */
    static final class Stalled {
        private Stalled() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            try (OutputFolder files = new OutputFolder(Path.of(arguments[0]), "simulate", List.of())) {
                files.write("days.csv", "values");
                System.out.println("writing");
                Thread.sleep(60_000);
            }
        }
    }
}
