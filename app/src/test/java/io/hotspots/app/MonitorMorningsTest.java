package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study is run morning by morning on what has arrived so far. */
class MonitorMorningsTest {
    private static final String FLAGS =
            "--y mood --x steps --feature mean --baseline 14 --horizon 2 --alpha 0.002 --format json";

    @TempDir
    Path folder;

    /** A day's row, and the morning from which the export holds it. */
    private record Row(String id, int day, int arrives, double mood, long steps) {}

    private final List<Row> rows = new ArrayList<>();

    private static LocalDate date(int day) {
        return LocalDate.ofYearDay(2024, day);
    }

    /** Somebody whose mood rises and whose steps fall from a day on, and who misses one day in eight. */
    private void person(String id, int onset, IntUnaryOperator arrives) {
        Random random = new Random(id.hashCode());
        for (int day = 1; day <= 48; day++) {
            double mood = Math.round(10 * random.nextGaussian()) / 10.0 + (day >= onset ? 18 : 10);
            long steps = Math.round(600 * random.nextGaussian()) + (day >= onset ? 3000 : 9000);
            if (random.nextInt(8) > 0 || id.equals("prompt")) {
                rows.add(new Row(id, day, arrives.applyAsInt(day), mood, steps));
            }
        }
    }

    /** The export of a morning, in which that day's steps have hardly begun. */
    private Path export(int today) throws IOException {
        StringBuilder csv = new StringBuilder("id,date,mood,steps\n");
        rows.stream()
                .filter(row -> row.arrives <= today)
                .forEach(row -> csv.append(row.id + "," + date(row.day) + "," + row.mood + ","
                        + (row.day == today ? 150 : row.steps) + "\n"));
        return Files.writeString(folder.resolve("export.csv"), csv);
    }

    private JsonNode run(int today, String flags) throws IOException {
        return Call.of("monitor", export(today), FLAGS, flags).succeeds().participants();
    }

    @Test
    void everyAlarmIsNewOnExactlyOneMorning() throws IOException {
        person("prompt", 32, day -> day);
        person("calm", 99, day -> day);
        person("dayLate", 30, day -> day + 1);
        person("offline", 28, day -> day >= 25 ? Math.max(day, 44) : day);
        person("patchy", 30, day -> day % 3 == 0 ? day + 5 : day);
        Map<String, List<Integer>> newOn = new HashMap<>();
        JsonNode people = null;
        for (int today = 28; today <= 46; today++) {
            people = run(today, "--since " + date(today) + " --out " + folder.resolve("out"));
            for (JsonNode person : people) {
                for (JsonNode alarm : person.get("alarms")) {
                    List<Integer> mornings = newOn.computeIfAbsent(
                            person.get("id").asText() + " "
                                    + alarm.get("series").asText(),
                            key -> new ArrayList<>());
                    if (alarm.get("new").asBoolean()) {
                        mornings.add(today);
                    }
                    assertThat(mornings).hasSize(1);
                    assertThat(alarm.get("firstSeen").asText())
                            .isEqualTo(date(mornings.get(0)).toString());
                }
            }
        }
        assertThat(newOn).hasSize(8).containsEntry("offline mood", List.of(44)).doesNotContainKey("calm steps");
        assertThat(run(46, "--since " + date(46) + " --out " + folder.resolve("out")))
                .isEqualTo(people);
    }

    @Test
    void anUnfinishedTotalRaisesNothingAndAFinishedOneIsNewTheNextMorning() throws IOException {
        person("prompt", 32, day -> day);
        JsonNode alarm = run(46, "").at("/0/alarms/1");
        assertThat(alarm.get("series").asText()).isEqualTo("steps");
        int day = LocalDate.parse(alarm.get("time").asText()).getDayOfYear();
        assertThat(run(day, "").at("/0/alarms").findValuesAsText("series")).doesNotContain("steps");
        assertThat(run(day + 1, "--since " + date(day + 1))
                        .at("/0/alarms/1/new")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theHeadlineCountsEverybodyWhoIsListedAsSilent() throws IOException {
        person("prompt", 44, day -> day);
        person("calm", 99, day -> day);
        person("stuck", 99, day -> day);
        rows.replaceAll(row -> row.day > 34 && !row.id.equals("calm")
                ? new Row(row.id, row.day, row.arrives, row.mood, row.id.equals("stuck") ? 9012 : 0)
                : row);
        assertThat(Call.of("monitor", export(49), FLAGS.replace("json", "text"))
                        .succeeds()
                        .out()
                        .replaceAll("\\s+", " "))
                .containsSubsequence(
                        "1 with a new alarm, 2 silent (1 of them",
                        "1 watched",
                        "may be stale",
                        "Suspect values were set aside: steps on",
                        "New alarms",
                        "Silent",
                        "prompt steps is stuck",
                        "stuck steps is stuck")
                .doesNotContain("steps mean", "steps spread");
    }
}
