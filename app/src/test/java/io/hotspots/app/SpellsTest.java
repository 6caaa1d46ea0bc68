package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A person's stressful periods reach every output, and each is told once. */
class SpellsTest {
    private static final Path CASES = Path.of("src/test/resources/spells");

    @TempDir
    Path folder;

    /** The text on one line. */
    private String analyze(Path file, String flags) {
        return Call.of("analyze", file, flags, "--details --out", folder.resolve("out"))
                .succeeds()
                .out()
                .replaceAll("\\s+", " ");
    }

    private List<Map<String, String>> table(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve("out").resolve(name)).stream()
                .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    private List<Map<String, String>> highSpells(String id) throws IOException {
        return table("spells.csv").stream()
                .filter(row -> row.get("participant").equals(id)
                        && row.get("direction").equals("high"))
                .toList();
    }

    private static int times(String text, String phrase) {
        return text.split(phrase, -1).length - 1;
    }

    @Test
    void eachOfManyEpisodesIsASpell() throws IOException {
        String text = analyze(CASES.resolve("repeated-episodes.csv"), "--y stress");
        Map<String, Integer> planted = Map.of(
                "fourEpLik_0", 4, "pms365_0", 13, "square30_1", 4, "square45_2", 4, "twoEp5_0", 2, "twoEp14_1", 2);
        for (Map.Entry<String, Integer> person : planted.entrySet()) {
            assertThat(highSpells(person.getKey())).as(person.getKey()).hasSize(person.getValue());
        }
        assertThat(times(text, "High from")).isEqualTo(29);
        assertThat(text).doesNotContain("No change found").contains("6 had a high spell");
    }

    @Test
    void weeklyAndMonthlyAnswersHaveSpellsToo() throws IOException {
        assertThat(analyze(CASES.resolve("weekly-answers.csv"), "--y stress")).doesNotContain("No change found");
        assertThat(highSpells("weeklyEp6w_0")).hasSize(1);
        assertThat(highSpells("monthlyEp4_0")).hasSize(1);
    }

    @Test
    void twoEpisodesFiveDaysApartAreToldAsTwo() {
        assertThat(analyze(CASES.resolve("two-episodes.csv"), "--y stress"))
                .containsPattern("High from (19|20) to 2[67] February 2024.* High from [23] to (9|10) March 2024")
                .satisfies(text -> assertThat(times(text, "High from")).isEqualTo(2));
    }

    @Test
    void anEpisodeInAShortRecordIsTold() {
        assertThat(analyze(CASES.resolve("short-record.csv"), "--y stress"))
                .containsPattern("High from 1[234] to 1[789] January 2024");
    }

    @Test
    void aBendIsInTheCourseAndNoOneSlopeIsClaimedForIt() throws IOException {
        assertThat(analyze(CASES.resolve("bend.csv"), "--y y")).doesNotContainPattern("[+-][0-9.]+ a week");
        double[] level = table("days.csv").stream()
                .filter(row -> row.get("participant").equals("p1"))
                .mapToDouble(row -> Double.parseDouble(row.get("level")))
                .toArray();
        assertThat(level[139] - level[79]).isGreaterThan(3 * (level[60] - level[0]));
    }

    @Test
    void aStraightSlopeKeepsItsPace() throws IOException {
        Path file = new Diaries()
                .person("p", 0, 200, day -> 20 + day / 8.0, day -> 20)
                .write(folder);
        assertThat(analyze(file, Diaries.FLAGS)).containsPattern("\\+[0-9.]+ a week");
    }

    @Test
    void aSpellAndAnEpisodeOfTheSamePeriodAreOneEntry() throws IOException {
        Path file = new Diaries()
                .person("p", 0, 120, day -> day > 50 && day <= 64 ? 28 : 20, day -> 20)
                .write(folder);
        String text = analyze(file, Diaries.FLAGS);
        assertThat(highSpells("p")).hasSize(1);
        assertThat(times(text, "High (from|on)")).isEqualTo(1);
        assertThat(text).contains("which is beyond the person's usual wandering");
    }

    @Test
    void theTablesAndTheJsonHoldTheSameSpells() throws IOException {
        IntToDoubleFunction bad = day -> day % 30 > 10 && day % 30 <= 20 ? 1 : 0;
        Path file = new Diaries()
                .person("p", 0, 120, day -> 20 + 6 * bad.applyAsDouble(day), day -> 20 - 4 * bad.applyAsDouble(day))
                .write(folder);
        String text = analyze(file, Diaries.FLAGS);
        JsonNode all =
                Call.JSON.readTree(folder.resolve("out/result.json").toFile()).at("/participants/0/spells");
        assertThat(table("spells.csv")).hasSize(all.size());
        List<JsonNode> ofY = StreamSupport.stream(all.spliterator(), false)
                .filter(spell -> spell.has("measures"))
                .toList();
        assertThat(ofY).hasSize(4);
        assertThat(table("spell-measures.csv")).hasSize(4);
        for (JsonNode spell : ofY) {
            assertThat(spell.get("direction").asText()).isEqualTo("high");
            assertThat(spell.at("/measures/0/usual").asDouble()).isCloseTo(20, within(0.5));
            assertThat(spell.at("/measures/0/p").asDouble()).isLessThan(0.05);
            List<Map<String, String>> days = table("days.csv").stream()
                    .filter(row -> row.get("series").equals(spell.get("series").asText()))
                    .filter(row -> !day(row.get("time"))
                                    .isBefore(day(spell.get("start").asText()))
                            && !day(row.get("time"))
                                    .isAfter(day(spell.get("end").asText())))
                    .toList();
            assertThat(days).allMatch(row -> row.get("spell").equals("high"));
            assertThat(days.stream()
                            .mapToDouble(row -> Double.parseDouble(row.get("value")))
                            .average()
                            .orElseThrow())
                    .isCloseTo(spell.get("during").asDouble(), within(1e-9));
        }
        assertThat(table("days.csv"))
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("level")))
                        .isBetween(Double.parseDouble(row.get("level_from")), Double.parseDouble(row.get("level_to"))));
        assertThat(times(text, "High from")).isEqualTo(4);
        // Without any finding, the spells alone tell the periods.
        assertThat(analyze(file, "--y stress --x steps --preset paper --calibrator fixed:value=99 --smoother course"))
                .containsPattern("High from [^;]*; steps was 1[5-7]\\.\\d against (19|20)\\.\\d \\(p ")
                .doesNotContain("No change found");
    }

    private static LocalDate day(String label) {
        return LocalDate.parse(label);
    }
}
