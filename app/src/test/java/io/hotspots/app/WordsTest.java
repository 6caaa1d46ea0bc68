package io.hotspots.app;

import static io.hotspots.app.Diaries.only;
import static io.hotspots.app.Diaries.step;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the text, the JSON and the report say of findings whose truth is known. */
class WordsTest {
    @TempDir
    Path folder;

    private String text(Diaries diaries, String flags) throws IOException {
        return text(diaries.write(folder), flags);
    }

    /** The text, with its lines joined. The files are written too. */
    private String text(Path file, String flags) {
        return Call.of("analyze", file, flags, "--out", folder).succeeds().out().replaceAll("\\s+", " ");
    }

    private JsonNode json(String pointer) throws IOException {
        return Call.JSON.readTree(folder.resolve("result.json").toFile()).at(pointer);
    }

    private JsonNode hotspot() throws IOException {
        return json("/participants/0/runs/0/hotspots/0");
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void aLeaderIsNamedWhereTheOrderIsKnown() throws IOException {
        assertThat(text(new Diaries().person("a", 0, 120, step(60), step(54)), Diaries.FLAGS))
                .contains("Firm hotspot", "stress mean rose, steps mean rose", "steps changed 6 days before stress");
        assertThat(hotspot().get("leader").asText()).isEqualTo("steps");
        assertThat(hotspot().get("orderKnown").asBoolean()).isTrue();
        // Of 120 shifts, 13 leave the change within 6 days.
        assertThat(hotspot().get("chance").asDouble()).isEqualTo(13 / 120.0);
    }

    @Test
    void aGapHidesTheOrder() throws IOException {
        Diaries diaries = new Diaries().person("a", 0, 120, step(60), only(day -> day < 54 || day >= 60, step(60)));
        assertThat(text(diaries, Diaries.FLAGS))
                .contains("a gap in the data hides which came first")
                .doesNotContain("days before");
        assertThat(hotspot().get("leader").asText()).isEqualTo("both");
        assertThat(hotspot().get("orderKnown").asBoolean(true)).isFalse();
    }

    @Test
    void aHotspotAcrossALongGapIsToldByItsObservedDays() throws IOException {
        Diaries diaries = new Diaries().person("a", 0, 420, day -> day < 60 || day >= 360, 58, 362);
        assertThat(text(diaries, Diaries.FLAGS + " --rule concordant:lag=310"))
                .containsPattern(
                        "otspot, (2024-02-\\d\\d) to (2024-12-\\d\\d), around a gap, with answers on \\1 to 2024-02-29 and 2024-12-26 to \\2")
                .contains(
                        "By the analysis calibrated (altered)",
                        "altered, with rules [concordant:lag=310]",
                        "Days: stress: 120 days used, 300 missing");
        assertThat(hotspot().get("observed")).hasSize(2);
    }

    @Test
    void aSteadyRiseIsOneGradualChangeWithItsSlope() throws IOException {
        String text = text(new Diaries().person("a", 0, 200, day -> 20 + day / 8.0, day -> 20), Diaries.FLAGS);
        assertThat(text)
                .contains("changed in 1 of 1 participant", ": 1 had a gradual change.")
                .containsOnlyOnce("stress mean rose")
                .containsPattern("\\(\\w+ to \\w+ 2024, \\+[\\d.]+ a week, p [=<] ");
        assertThat(json("/participants/0/runs/0/detectors/0/drifts")).hasSize(1);
    }

    @Test
    void aCautionIsToldOnceBesideItsFinding() throws IOException {
        Path file = new Diaries().person("a", 0, 120, step(60), step(60)).write(folder);
        Files.writeString(file, Files.readString(file).replaceAll("(2024-03-05),[\\d.]+,", "$1,5000,"));
        String text = text(file, Diaries.FLAGS);
        String caution = hotspot().at("/cautions/0").asText();
        assertThat(caution).contains("5000");
        assertThat(text)
                .containsOnlyOnce(caution)
                .containsSubsequence("comes with a caution", "stress mean rose", caution, "hotspot, ", "See caution");
        assertThat(report()).contains("<p class=\"caution\">Caution 1: ");
    }

    @Test
    void anAnchorThatReadsMoreThanYIsNotToldAsY() throws IOException {
        Diaries diaries = new Diaries().person("a", 0, 120, day -> 20, step(60));
        assertThat(text(diaries, "--y stress --preset calibrated --bootstrap 20 --anchor likelihood/steps"))
                .contains("Changes in steps", "steps changed in 1 of 1")
                .doesNotContain("stress changed");
        assertThat(text(diaries, Diaries.FLAGS + " --anchor y.mean+x.mean"))
                .contains("the joint pattern of stress and steps changed", "Not tested")
                .doesNotContain("stress changed", "stress up", "stress down");
    }

    @Test
    void aTrackedFeatureIsDrawnAndNamedInPlaceOfTheMean() throws IOException {
        // A slow wave gives way to a zigzag, with the same mean and variance.
        Diaries diaries = new Diaries()
                .person("a", 0, 120, day -> day < 60 ? 14 * Math.sin(day * Math.PI / 5) : day % 2 * 20 - 10, day -> 20);
        assertThat(text(diaries, "--y stress --preset calibrated --bootstrap 20 --anchor y.autocorrelation"))
                .contains("which tracks autocorrelation at lag 1")
                .containsPattern("stress autocorrelation at lag 1 fell from 0.\\d+ to -0.\\d+");
        List<String> days = Files.readAllLines(folder.resolve("days.csv"));
        assertThat(days.get(20)).matches(".*,autocorrelation:lag=1,0\\.\\d+,0\\.\\d+,.*");
        assertThat(days.get(100)).matches(".*,autocorrelation:lag=1,-[\\d.]+,-[\\d.]+,.*");
        assertThat(report())
                .contains("\"title\":\"stress autocorrelation at lag 1\"")
                .doesNotContain("mean \u00b1 SD");
    }

    @Test
    void aListOfSelfReportsIsRefusedWithTheWayToAnalyseThem() throws IOException {
        Path file = new Diaries().person("a", 0, 120, step(60), step(60)).write(folder);
        String cure = "--y stress --anchor y.mean+steps.mean";
        Call.of("analyze", file, "--y stress,steps").isRefused("--y takes one column", cure);
        assertThat(text(file, cure + " --bootstrap 20"))
                .contains("stress or steps changed in 1 of 1")
                .doesNotContain("otspot");
    }

    @Test
    void aSegmenterHasNoCurveWindowOrP() throws IOException {
        Diaries diaries = new Diaries().person("a", 0, 120, step(60), step(60));
        assertThat(text(diaries, Diaries.FLAGS + " --anchor pelt/y --cross pelt/x --curves"))
                .contains("Firm hotspot", "2024-02-29 stress mean rose")
                .doesNotContain("p = ", "window 20", "windows 20", "Alpha (");
        JsonNode anchor = json("/participants/0/runs/0/detectors/0");
        assertThat(anchor.get("threshold").isNull()).isTrue();
        assertThat(anchor.has("curve")).isFalse();
        assertThat(report()).contains("\"evidence\":false").doesNotContain("\"evidence\":true");
    }

    @Test
    void anAnalysisThatRanForNobodySaysSo() throws IOException {
        assertThat(text(
                        new Diaries().person("a", 0, 30, day -> 20, day -> 20),
                        "--y stress --x steps --preset calibrated,paper"))
                .contains("The analysis paper could be run for nobody")
                .doesNotContain(" of 0 ");
    }

    @Test
    void theCohortsAnswerComesFirst() throws IOException {
        Diaries linked = new Diaries();
        Diaries apart = new Diaries();
        for (int i = 0; i < 10; i++) {
            linked.person("p" + i, 0, 150, step(25 + 11 * i), step(25 + 11 * i));
            apart.person("p" + i, 0, 150, step(40), step(65 + 7 * i));
        }
        assertThat(text(linked, Diaries.FLAGS))
                .containsSubsequence(
                        "steps: ",
                        "more often than chance",
                        "10 hotspots (10 firm)",
                        "both up in 10",
                        "p0 Abrupt change")
                .doesNotContain("no personal event");
        assertThat(json("/cohort/associations/0/adjustedP").asDouble(1)).isLessThan(0.01);
        assertThat(text(apart, Diaries.FLAGS))
                .containsSubsequence(
                        "that their changes coincide",
                        "does not show that there is no association",
                        "no personal event",
                        "stress changed in 10 of 10",
                        "p0 Abrupt change");
        assertThat(report()).contains("that their changes coincide", "no personal event");
    }

    @Test
    void aNoteOnTheRecipeReachesEveryFormat() throws IOException {
        Path file = new Diaries().person("a", 0, 60, day -> 20, day -> 20).write(folder);
        String flags = "--y stress --preset paper --rule ci --bootstrap 20";
        String text = text(file, flags);
        String note = json("/notes/0").asText();
        assertThat(note).contains("paper");
        assertThat(text).contains(note, "Draw conclusions from --preset calibrated");
        assertThat(Call.of("analyze", file, flags, "--format csv").succeeds().err())
                .contains(note);
        assertThat(report()).contains(note.substring(0, 12));
    }
}
