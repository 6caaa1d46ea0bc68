package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text, the page, the JSON and the tables give the same counts and dates, and the words follow the numbers. */
class OutputsAgreeTest {
    @TempDir
    Path folder;

    private List<NamedCsvRecord> table(String name) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve(name + ".csv"))).stream()
                .toList();
    }

    private Set<String> people(String table, Predicate<NamedCsvRecord> test) throws IOException {
        return table(table).stream()
                .filter(test)
                .map(row -> row.getField("participant"))
                .collect(Collectors.toSet());
    }

    /** The number that a text gives in a phrase; 0 where it has no such phrase. */
    private static int told(String text, String phrase) {
        return Pattern.compile(phrase)
                .matcher(text)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElse(0);
    }

    private static long count(String text, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }

    /** Runs an analysis of one measure, checks its outputs against each other, and returns its text. */
    private String agree(Path file, String y, String flags) throws IOException {
        String text = Call.of("analyze", file, "--y", y, flags, "--bootstrap 50 --details --out", folder)
                .succeeds()
                .out()
                .replaceAll("\\s+", " ");
        String page = Files.readString(folder.resolve("report.html")).replaceAll("</?(time|span)[^>]*>", "");
        JsonNode cohort =
                Call.JSON.readTree(folder.resolve("result.json").toFile()).get("cohort");
        Predicate<NamedCsvRecord> inY = row -> row.getField("variables").equals(y);

        Set<String> abrupt = people(
                "changes",
                inY.and(row -> row.getField("shape").equals("abrupt")
                        && row.getField("edge").isEmpty()));
        Set<String> episodes = people("episodes", inY);
        Set<String> gradual = people("drifts", inY);
        int changed = (int) Stream.of(abrupt, episodes, gradual)
                .flatMap(Set::stream)
                .distinct()
                .count();
        assertThat(abrupt.size())
                .isEqualTo(told(text, "(\\d+) had an abrupt"))
                .isEqualTo(cohort.at("/changeCounts/0/abrupt").asInt());
        assertThat(episodes).hasSize(told(text, "(\\d+) had an episode"));
        assertThat(gradual).hasSize(told(text, "(\\d+) had a gradual"));
        assertThat(changed)
                .isPositive()
                .isEqualTo(told(text, y + " changed in (\\d+) of \\d+ participant"))
                .isEqualTo(cohort.at("/changeCounts/0/changed").asInt())
                .isEqualTo(told(page, "With a finding <small>(\\d+)"));

        List<NamedCsvRecord> hotspots = table("hotspots");
        Predicate<NamedCsvRecord> firm = row -> row.getField("firm").equals("true");
        assertThat(people("hotspots", row -> true))
                .hasSize(told(text, "A hotspot was found in (\\d+)"))
                .hasSize(told(page, "With a hotspot <small>(\\d+)"));
        assertThat(people("hotspots", firm)).hasSize(told(text, "\\(firm in (\\d+)"));
        assertThat(cohort.get("associations")).isNotEmpty().allSatisfy(measure -> {
            assertThat(measure.get("hotspots").asInt()).isEqualTo(hotspots.size());
            assertThat(measure.get("firm").asLong())
                    .isEqualTo(hotspots.stream().filter(firm).count())
                    .isEqualTo(count(page, "<strong>Firm hotspot"));
        });
        assertThat(hotspots)
                .allSatisfy(row -> assertThat(List.of(text, page))
                        .allSatisfy(words -> assertThat(words)
                                .containsPattern("[Hh]otspot[^:]*(, |<p>)(days? )?" + row.getField("start")
                                        + (row.getField("end").equals(row.getField("start"))
                                                ? ""
                                                : " to " + row.getField("end")))));

        List<NamedCsvRecord> responses = table("around-findings");
        assertThat(count(text, "showed no clear change"))
                .isLessThanOrEqualTo(responses.stream()
                        .filter(row ->
                                row.getField("moved").equals("false") && Double.parseDouble(row.getField("p")) > 0.05)
                        .count());
        assertThat(table("detectors"))
                .filteredOn(inY)
                .filteredOn(row -> Stream.of(abrupt, episodes, gradual)
                        .noneMatch(some -> some.contains(row.getField("participant"))))
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.getField("p"))).isGreaterThan(0.05));
        return text;
    }

    @Test
    void inRandomDiariesWithStepsEpisodesSlopesAndGaps() throws IOException {
        Random random = new Random(3);
        Diaries diaries = new Diaries();
        for (int person = 0; person < 24; person++) {
            int at = 30 + random.nextInt(50);
            int gap = random.nextInt(300);
            diaries.person(
                    "p" + person,
                    0,
                    120,
                    Diaries.only(day -> day < gap || day > gap + 12, shape(random, at)),
                    shape(random, at + random.nextInt(9) - 4));
        }
        assertThat(agree(diaries.write(folder), "stress", "--x steps"))
                .contains(
                        "had an abrupt change",
                        "had an episode",
                        "had a gradual change",
                        "Firm hotspot",
                        "Tested without a finding: ");
    }

    private static IntToDoubleFunction shape(Random random, int at) {
        double size = (1 + 3 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        return List.<IntToDoubleFunction>of(
                        day -> 20,
                        day -> day < at ? 20 : 20 + size,
                        day -> day < at || day > at + 10 ? 20 : 20 + size,
                        day -> 20 + size * day / 100)
                .get(random.nextInt(4));
    }

    @Test
    void inTheIllnessStudy() throws IOException {
        Path file = Path.of("../../shared/data/illness/daily.csv");
        assumeTrue(Files.exists(file), "the public data sets are absent");
        agree(file, "heart_rate", "--x steps");
    }

    @Test
    void measuresThatAreSearchedTogetherShareOneHotspot() throws IOException {
        Random noise = new Random(1);
        StringBuilder rows = new StringBuilder("day,stress,a,b,c\n");
        for (int day = 1; day <= 120; day++) {
            double level = day > 60 ? 24 : 20;
            rows.append(day)
                    .append(noise.doubles(4)
                            .mapToObj(own -> "," + (level + 3 * own))
                            .collect(Collectors.joining()))
                    .append('\n');
        }
        Path file = Files.writeString(folder.resolve("diary.csv"), rows);
        assertThat(agree(file, "stress", "--x a,b,c --cross a.mean+b.mean+c.mean"))
                .contains("hotspot with a, b and c", "a mean rose, b mean rose and c mean rose")
                .doesNotContain("0 hotspots");
    }
}
