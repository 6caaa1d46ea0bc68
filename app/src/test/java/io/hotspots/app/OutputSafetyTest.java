package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.app.internal.cli.Cli;
import io.hotspots.app.internal.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
                        .replace("s04", "../x")
                        .replace("s05", "a\u001b[2Jb"));
    }

    @Test
    void idsStayText() throws IOException {
        Path out = folder.resolve("deep/out");
        Call call = Call.of("analyze", hostile(folder), QUICK, "--out", out).succeeds();
        assertThat(call.out()).contains("a\\u001b[2Jb").doesNotContain("\u001b");
        for (String table : List.of("changes.csv", "days.csv")) {
            assertThat(out.resolve(table)).content().contains("\n'=1+1,").doesNotContain("\n=", "\u001b");
        }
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

    @Test
    void aRunThatFailsLeavesEarlierResultsIntact() throws IOException {
        Call.of("analyze", Call.EXAMPLE, QUICK, "--out", folder).succeeds();
        String earlier = Files.readString(folder.resolve("result.json"));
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
        assertThat(folder.resolve("result.json")).hasContent(earlier);
        assertThat(folder.toFile().list()).hasSize(11);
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
                .contains("report-page-3.html#participant-120")
                .doesNotContain("id=\"participant-1\"");
        assertThat(out.resolve("report-page-3.html"))
                .content()
                .contains("id=\"participant-101\"", "id=\"participant-120\"");
        Call.of("analyze", Call.EXAMPLE, QUICK, "--out", out).succeeds();
        assertThat(out.toFile().list()).hasSize(11);
    }
}
