package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hotspots.app.internal.cli.Cli;
import io.hotspots.app.internal.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputSafetyTest {
    private static final String QUICK = "--y stress --x steps --preset paper --bootstrap 20";

    @TempDir
    Path folder;

    /** The example with hostile ids. */
    static Path hostile(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("hostile.csv"),
                Files.readString(Path.of(Call.EXAMPLE))
                        .replace("s01", "</script><img src=x onerror=alert(1)>")
                        .replace("s02", "=1+1")
                        .replace("s03", "a;=1+1")
                        .replace("s04", "../x")
                        .replace("s05", "a\u001b[2Jb"));
    }

    @Test
    void idsStayText() throws IOException {
        Path out = folder.resolve("deep/out");
        Call call = Call.of("analyze", hostile(folder), QUICK, "--out", out).succeeds();
        assertThat(call.out()).contains("a\\u001b[2Jb").doesNotContain("\u001b");
        for (String table : List.of("changes.csv", "days.csv")) {
            assertThat(out.resolve(table)).content().contains("\n'=1+1,").doesNotContain("\n=", ";=", "\u001b");
        }
        assertThat(out.resolve("days.csv")).content().contains("a;'=1+1");
        assertThat(out.resolve("report.html")).content().doesNotContain("<img");
        assertThat(Call.JSON.readTree(out.resolve("result.json").toFile()).findValuesAsText("id"))
                .contains("=1+1", "../x");
        assertThat(folder.resolve("deep").toFile().list()).containsExactly("out");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(Path.of(Call.EXAMPLE), folder.resolve("changes.csv"));
        Call.of("analyze", input, QUICK, "--out", folder).isRefused("is an input");
        assertThat(input).hasSameBinaryContentAs(Path.of(Call.EXAMPLE));
        Files.delete(input);
        Path recipe = Files.writeString(folder.resolve("recipe.yaml"), "version: 1 # mine\n");
        Call.of("analyze", Call.EXAMPLE, QUICK, "--config", recipe, "--out", folder)
                .isRefused("is an input");
        assertThat(folder.toFile().list()).containsExactly("recipe.yaml");
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            contents.put(name, Files.readString(folder.resolve(name)));
        }
        return contents;
    }

    private Call runInto(String command) {
        return Call.of(command, Call.EXAMPLE, "--y stress --where participant=s01 --out", folder);
    }

    private void assertRefusedAndUntouched(String command, String... phrases) throws IOException {
        Map<String, String> before = contents(folder);
        runInto(command).isRefused(phrases);
        assertThat(contents(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"analyze, episodes.csv", "analyze, report.html", "analyze, recipe.yaml", "monitor, alarms.csv"})
    void aUsersFileIsNeverReplaced(String command, String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        assertRefusedAndUntouched(command, name, "did not write it");
    }

    @Test
    void norIsAResultThatIsReadOnlyOrEdited() throws IOException {
        runInto("analyze").succeeds();
        assertThat(folder.resolve("days.csv").toFile().setReadOnly()).isTrue();
        assertRefusedAndUntouched("analyze", "days.csv is read-only");
        Files.writeString(folder.resolve("changes.csv"), "checked\n", StandardOpenOption.APPEND);
        assertRefusedAndUntouched("analyze", "changes.csv", "edited since");
    }

    /** The stored folders are as release 0.3.0 wrote them, but that each report is cut off after its title. */
    @ParameterizedTest
    @CsvSource({"analyze, monitor, days.csv", "monitor, analyze, alarms.csv"})
    void theFolderOfAnEarlierReleaseIsOursButForWhatTheUserPutThere(String command, String other, String table)
            throws IOException {
        Path stored = Path.of("src/test/resources/stored/results-3", command);
        for (String name : stored.toFile().list()) {
            Files.copy(stored.resolve(name), folder.resolve(name));
        }
        Files.copy(stored.resolve("report.html"), folder.resolve("report-page-1.html"));
        Files.writeString(folder.resolve("report-page-7.html"), "mine");
        assertRefusedAndUntouched(other, "hotspots " + command);

        FileTime written = Files.getLastModifiedTime(folder.resolve(table));
        Files.setLastModifiedTime(
                folder.resolve(table), FileTime.from(written.toInstant().plusSeconds(3600)));
        assertRefusedAndUntouched(command, table, "edited since");
        Files.writeString(folder.resolve(table), "patient,day\n");
        assertRefusedAndUntouched(command, table, "did not write it");
        Files.copy(stored.resolve(table), folder.resolve(table), StandardCopyOption.REPLACE_EXISTING);

        Call.of(
                        command,
                        Call.EXAMPLE,
                        "--where participant=s01 --config",
                        folder.resolve("recipe.yaml"),
                        "--out",
                        folder)
                .succeeds();
        assertThat(folder.resolve("result.json")).content().doesNotContain("\"0.3.0\"");
        assertThat(folder.toFile().list()).contains("report-page-7.html").doesNotContain("report-page-1.html");
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "monitor"})
    void theResultsOfAPrivateOrPipedDiaryArePrivate(String command) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path study = Files.createDirectory(folder.resolve("study"));
        Path diary = Files.write(
                study.resolve("diary.csv"),
                Files.readAllLines(Path.of(Call.EXAMPLE)).subList(0, 60));
        Files.setPosixFilePermissions(diary, PosixFilePermissions.fromString("rw-------"));
        Call.of(command, study, "--y stress --out", folder.resolve("read")).succeeds();
        Call.piped(Files.readAllBytes(diary), command, "- --y stress --out", folder.resolve("piped"))
                .succeeds();
        for (String out : List.of("read", "piped")) {
            assertThat(folder.resolve(out).toFile().listFiles())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.getPosixFilePermissions(file.toPath()))
                            .isEqualTo(PosixFilePermissions.fromString("rw-------")));
        }
    }

    @Test
    void aRunThatFailsLeavesEarlierResultsIntact() throws IOException {
        Call.of("analyze", Call.EXAMPLE, QUICK, "--out", folder).succeeds();
        Map<String, String> earlier = contents(folder);
        Writer fullDisk = new Writer() {
            @Override
            public void write(char[] text, int from, int length) {}

            @Override
            public void flush() throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void close() {}
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Cli.run(
                        Call.words("analyze", Call.EXAMPLE, QUICK, "--seed 2 --out", folder),
                        new Terminal(
                                InputStream.nullInputStream(),
                                fullDisk,
                                new PrintStream(err, true, UTF_8),
                                false,
                                false)))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("No space left on device");
        Call.of("analyze", Call.EXAMPLE, QUICK, "--window 500 --out", folder).isRefused("nobody");
        assertThat(contents(folder)).isEqualTo(earlier);
    }

    @Test
    void aLargeCohortIsPagedAndOutdatedPagesGo() throws IOException {
        Path big = Files.writeString(
                folder.resolve("big.csv"),
                IntStream.range(0, 120 * 45)
                        .mapToObj(i -> "p" + i / 45 + "," + i % 45 + "," + i % 7 + "," + i % 13 + "\n")
                        .collect(Collectors.joining("", "id,day,stress,steps\n", "")));
        Path out = folder.resolve("out");
        Call.of("analyze", big, QUICK, "--out", out).succeeds();
        assertThat(out.resolve("report.html"))
                .content()
                .contains("report-page-3.html#person-p119")
                .doesNotContain("id=\"person-p0\"");
        assertThat(out.resolve("report-page-3.html")).content().contains("id=\"person-p100\"", "id=\"person-p119\"");
        Files.writeString(out.resolve("report-page-7.html"), "mine");
        Call.of("analyze", Call.EXAMPLE, QUICK, "--out", out).succeeds();
        assertThat(out.toFile().list())
                .filteredOn(name -> name.endsWith(".html"))
                .containsExactlyInAnyOrder("report.html", "report-page-7.html");
    }
}
