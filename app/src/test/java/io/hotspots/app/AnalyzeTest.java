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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeTest {
    private static final String COLUMNS = "--y stress --x steps,sleep_hours";
    private static final List<String> FILES = List.of(
            "report.html",
            "result.json",
            "hotspots.csv",
            "changes.csv",
            "days.csv",
            "associations.csv",
            "episodes.csv",
            "drifts.csv",
            "around-findings.csv",
            "suspects.csv",
            "around-events.csv",
            "recipe.yaml");

    @TempDir
    Path folder;

    @Test
    void theExampleGivesTheAnswerFirstAndFitsInAHundredLines() {
        Call call = Call.of("analyze", Call.EXAMPLE, COLUMNS).succeeds();
        assertThat(call.out().lines()).hasSizeLessThanOrEqualTo(100).allMatch(line -> line.length() <= 100);
        assertThat(call.out().replaceAll("\\s+", " "))
                .containsSubsequence(
                        "Too few people",
                        "where chance gives",
                        "had an abrupt change",
                        "A hotspot was found in",
                        "Participant s01",
                        "Firm hotspot",
                        "steps mean fell from 9,589 to 5,423",
                        "Participant s04",
                        "No hotspot with steps or sleep_hours",
                        "Participant s06",
                        "only large changes show",
                        "covers the three kinds together",
                        "holds for each series",
                        "do not show that one caused the other")
                .doesNotContain("NaN", "Infinity", "rule threshold", "days used", "paper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--preset calibrated,paper --details", "--whole-text --preset paper"})
    void theRestIsThereForTheAsking(String flag) {
        assertThat(Call.of("analyze", Call.EXAMPLE, "--y stress --x steps --bootstrap 20", flag)
                        .succeeds()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "rule threshold, window 20",
                        "rule ci",
                        "Marked more than once",
                        "stress: 139 days used, 11 missing",
                        "a window of 13 or less would fit",
                        "many changes by chance");
    }

    @Test
    void aReplacedPartAltersCalibrated() throws IOException {
        Call call = Call.of("analyze", Call.EXAMPLE, "--y stress --x steps --rule concordant:lag=10 --format json")
                .succeeds();
        assertThat(call.participants().findValuesAsText("preset")).containsOnly("calibrated");
    }

    @Test
    void threadsChangeNoByte() throws IOException {
        Call one = Call.of(
                        "analyze",
                        Call.EXAMPLE,
                        COLUMNS,
                        "--preset calibrated,paper --format json --curves --threads 1 --out",
                        folder.resolve("1"))
                .succeeds();
        Call two = Call.of(
                        "analyze",
                        Call.EXAMPLE,
                        COLUMNS,
                        "--preset calibrated,paper --format json --curves --threads 2 --out",
                        folder.resolve("2"))
                .succeeds();
        assertThat(two.out()).isEqualTo(one.out()).isEqualTo(Files.readString(folder.resolve("1/result.json")));
        assertThat(folder.resolve("1").toFile().list()).containsAll(FILES);
        Stream.of(folder.resolve("1").toFile().list())
                .forEach(name -> assertThat(folder.resolve("2").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("1").resolve(name)));
    }

    @Test
    void aResultDoesNotDependOnWhoElseIsInTheFile() throws IOException {
        List<String> lines = Files.readAllLines(Path.of(Call.EXAMPLE));
        Path fewer = Files.write(
                folder.resolve("fewer.csv"),
                Stream.of("participant", "s05", "s02")
                        .flatMap(id -> lines.stream().filter(line -> line.startsWith(id)))
                        .toList());
        JsonNode all =
                Call.of("analyze", Call.EXAMPLE, COLUMNS, "--format json").participants();
        assertThat(Call.of("analyze", fewer, COLUMNS, "--format json").participants())
                .containsExactly(all.get(1), all.get(4));
    }

    @Test
    void theSavedRecipeReproducesTheResultAndFlagsOverrideIt() throws IOException {
        Call first = Call.of(
                        "analyze",
                        Call.EXAMPLE,
                        COLUMNS,
                        "--seed 7 --window 15 --prepare x=interpolate --missing -99 --format json --out",
                        folder)
                .succeeds();
        Path recipe = folder.resolve("recipe.yaml");
        assertThat(Call.of("analyze", Call.EXAMPLE, "--format json --config", recipe, "--out", folder)
                        .succeeds()
                        .out())
                .isEqualTo(first.out());
        assertThat(first.participants().at("/0/days/1/filledDays"))
                .extracting(JsonNode::asText)
                .containsExactly("2024-02-07", "2024-04-02");
        JsonNode runs = Call.of(
                        "analyze", Call.EXAMPLE, "--format json --preset paper --window 25 --x steps --config", recipe)
                .participants()
                .at("/0/runs");
        assertThat(runs)
                .singleElement()
                .satisfies(run -> assertThat(run.get("windows").toString()).isEqualTo("[25]"));
    }

    @Test
    void rowsAndDatesOfTheJsonAgreeWithTheFile() throws IOException {
        List<String> paired = Files.readAllLines(Path.of(Call.EXAMPLE)).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals("s01") && !cells[2].isEmpty() && !cells[3].isEmpty())
                .map(cells -> cells[1])
                .toList();
        JsonNode run = Call.of("analyze", Call.EXAMPLE, "--y stress --x steps --preset paper --curves --format json")
                .participants()
                .at("/0/runs/0");
        assertThat(run.at("/detectors/0/curve")).hasSize(paired.size());
        List<JsonNode> changes = run.findParents("index");
        assertThat(changes)
                .isNotEmpty()
                .allSatisfy(change -> assertThat(change.get("time").asText())
                        .isEqualTo(paired.get(change.get("index").asInt() - 1)));
        assertThat(run.findParents("from"))
                .hasSizeGreaterThan(changes.size())
                .allSatisfy(period -> assertThat(List.of(
                                period.get("start").asText(), period.get("end").asText()))
                        .containsExactly(
                                paired.get(period.get("from").asInt() - 1),
                                paired.get(period.get("to").asInt() - 1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--y stres | Did you mean 'stress'?",
                "--y stress --id who | unknown column 'who'",
                "--y stress --cross y.mean+stepz.mean | Did you mean 'steps'?",
                "--x steps | --y",
                "--y stress --calibrator surogate | Did you mean 'surrogate'?",
                "--y stress --rule concordant:lag=-1 | from 0 to 3650",
                "--y stress --alpha 5 | from 0.0001 to 0.5",
                "--y stress --bootstrap 2000000000 | from 1 to 1000000",
                "--y stress --threads 0 | from 1 to 1024",
                "--y stress --preset papr | Did you mean 'paper'?",
                "--y stress --format xml | csv, text, json",
                "--y stress --windw 3 | --window",
                "--y stress --anchor x.mean | name one with --x",
                "--y stress --window 100 | nobody could be analysed"
            })
    void aBadCallExitsTwoWithItsCure(String flags, String message) {
        Call.of("analyze", Call.EXAMPLE, flags).isRefused(message);
    }

    @Test
    void pluginsAndHelpDescribeThemselves() {
        assertThat(Call.of("plugins").succeeds().out())
                .contains(
                        "autocovariance",
                        "lag: the most days between the two changes (a whole number from 0 to 3650; default 7)");
        for (String command : List.of("", "analyze", "plugins", "simulate", "new-plugin")) {
            assertThat(Call.of(command, "--help").succeeds().out()).contains("Example");
        }
        Call.of().isRefused("subcommand");
    }
}
