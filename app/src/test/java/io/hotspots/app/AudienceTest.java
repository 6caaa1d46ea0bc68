package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who is shown: those of --only, and at the terminal as many as fit. */
class AudienceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"analyze --bootstrap 20", "monitor --horizon 10"})
    void onlyNamesNobodyElseAndKeepsTheCohortsFigures(String command) throws IOException {
        Path own = new Diaries()
                .person("anna", 0, 80, day -> true, 50, 50)
                .write(Files.createDirectory(folder.resolve("first")));
        // The other has a code among their values, and a last row far ahead, each of which gets a warning.
        Path other = new Diaries()
                .person(
                        "zoltan",
                        0,
                        130,
                        day -> day > 95 && day < 129 ? Double.NaN : day < 92 ? 20 : 28,
                        day -> day > 95 ? Double.NaN : 54321)
                .write(Files.createDirectory(folder.resolve("secret")));
        Path out = folder.resolve("out");
        JsonNode everybody = Call.JSON.readTree(Call.of(command, own, other, "--y stress --x steps --format json")
                .succeeds()
                .out());
        String text = Call.of(command, own, other, "--y stress --x steps --only anna --out", out)
                .succeeds()
                .out();

        assertThat(everybody.toString()).contains("zoltan", "secret");
        assertThat(text).contains("anna").doesNotContain("zoltan", "secret");
        try (Stream<Path> files = Files.list(out)) {
            assertThat(files)
                    .hasSizeGreaterThan(3)
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .doesNotContain("zoltan", "secret")
                            .doesNotContainPattern("\\b54,?32\\d\\b"));
        }
        JsonNode shown = Call.JSON.readTree(out.resolve("result.json").toFile());
        assertThat(shown.get("participants")).hasSize(1).isSubsetOf(everybody.get("participants"));
        assertThat(List.of(shown.path("cohort"), shown.path("until")))
                .containsExactly(everybody.path("cohort"), everybody.path("until"));
        assertThat(Call.of(command, own, other, "--config", out.resolve("recipe.yaml"))
                        .succeeds()
                        .out())
                .isEqualTo(text);
        Call.of(command, own, "--y stress --only anna,bela").isRefused("--only names 'bela'");
    }

    @Test
    void theTextKeepsToAHundredLinesUnlessDetailsAreAskedFor() throws IOException {
        Diaries diaries = new Diaries();
        for (int person = 0; person < 110; person++) {
            diaries.person("p" + person, 0, 44, Diaries.step(40), Diaries.step(20));
        }
        Path file = diaries.write(folder);
        for (String command : List.of("analyze --preset paper --window 10 --bootstrap 5", "monitor --horizon 10")) {
            String summary =
                    Call.of(command, file, "--y stress --x steps").succeeds().out();
            assertThat(summary.lines()).hasSizeBetween(60, 100).allMatch(line -> line.length() <= 100);
            assertThat(summary)
                    .contains("110 participants", "How to read this")
                    .containsPattern("and \\d+ more, under --details");
        }
        assertThat(Call.of("monitor", file, "--y stress --x steps --horizon 10 --details")
                        .out())
                .contains("  p0\n", "  p109\n")
                .doesNotContain("under --details");
    }
}
