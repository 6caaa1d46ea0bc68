package io.hotspots.report.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private void run(String... names) throws IOException {
        try (OutputFolder files = new OutputFolder(folder, List.of())) {
            for (String name : names) {
                files.write(name, "new");
            }
            files.commit(name -> false);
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

    @Test
    void whatEndedRunsLeftIsClearedButNoLinkIsFollowed(@TempDir Path elsewhere) throws IOException {
        for (String left : List.of(".unfinished-1", ".earlier-1")) {
            Files.writeString(Files.createDirectory(folder.resolve(left)).resolve("days.csv"), "values");
        }
        Path precious = Files.writeString(elsewhere.resolve("precious"), "mine");
        Files.createSymbolicLink(folder.resolve(".unfinished-2"), elsewhere);
        run("a");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", ".unfinished-2");
        assertThat(precious).hasContent("mine");
    }

    @Test
    void aRunInThisProcessIsNotHarmed() throws IOException {
        try (OutputFolder slow = new OutputFolder(folder, List.of())) {
            slow.write("slow", "kept");
            run("quick");
            slow.commit(name -> false);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow", "quick");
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
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    /** A run that never gets further than its first file. */
    static final class Stalled {
        private Stalled() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            try (OutputFolder files = new OutputFolder(Path.of(arguments[0]), List.of())) {
                files.write("days.csv", "values");
                System.out.println("writing");
                Thread.sleep(60_000);
            }
        }
    }
}
