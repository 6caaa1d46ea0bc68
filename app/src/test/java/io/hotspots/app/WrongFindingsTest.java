package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files on which a finding is easily wrong. */
class WrongFindingsTest {
    private static JsonNode run(String file, String arguments) throws IOException {
        return Call.of("analyze", Path.of("src/test/resources/findings").resolve(file), arguments, "--format json")
                .succeeds()
                .participants()
                .at("/0/runs/0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gap.csv", "gap5.csv"})
    void aGapHidesTheOrderButNotTheHotspot(String file) throws IOException {
        assertThat(run(file, "--preset calibrated --y stress --x steps").get("hotspots"))
                .singleElement()
                .satisfies(hotspot -> {
                    assertThat(hotspot.get("orderKnown").asBoolean()).isFalse();
                    assertThat(hotspot.get("leader").asText()).isEqualTo("both");
                    assertThat(hotspot.get("firm").asBoolean()).isTrue();
                });
    }

    @Test
    void anObviousStepIsOnItsDay() throws IOException {
        assertThat(run("big-step-misdated.csv", "--preset calibrated --y steps --window 8")
                        .at("/detectors/0/changes")
                        .findValuesAsText("index"))
                .containsExactly("15");
    }

    @Test
    void oneLastDayIsAChangeWithACaution() throws IOException {
        assertThat(run("end-outlier.csv", "--preset paper --y y")
                        .findValues("cautions")
                        .toString())
                .contains("one day");
    }

    @Test
    void fewerAnswersADayAreNoChange(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("day,mood\n");
        for (int day = 1; day <= 120; day++) {
            for (int answer = 0; answer < (day <= 60 ? 9 : 1); answer++) {
                rows.append(day)
                        .append(',')
                        .append(Math.round(50 + 10 * random.nextGaussian()))
                        .append('\n');
            }
        }
        JsonNode found = run(
                        Files.writeString(folder.resolve("mood.csv"), rows).toString(), "--preset calibrated --y mood")
                .at("/detectors/0");
        assertThat(List.of(found.get("changes"), found.get("drifts"))).allMatch(JsonNode::isEmpty);
    }

    @Test
    void otherWindowsDoNotAlterThePreset() {
        assertThat(Call.of(
                                "analyze",
                                Path.of("src/test/resources/findings/gap.csv"),
                                "--preset calibrated --y stress --window 15 --bootstrap 1")
                        .succeeds()
                        .out())
                .doesNotContain("altered");
    }
}
