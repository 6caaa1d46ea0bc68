package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index that one cohort taught warns in another, which keeps no diary. */
class MonitorIndexTest {
    private static final String QUICK = "--horizon 5 --alpha 0.005 --format json";
    private static final Path STORED = Path.of("src/test/resources/stored/index-4.yaml");

    @TempDir
    Path folder;

    /** Steps and sleep fall by so many SD for each of stress, and calls do not. From day 61, the first person's stress is 3 SD up. */
    private Path cohort(int people, double effect, boolean diary) throws IOException {
        Random random = new Random(people);
        StringBuilder csv = new StringBuilder("id,date,steps,\"sleep, hours\",calls" + (diary ? ",stress\n" : "\n"));
        for (int person = 0; person < people; person++) {
            for (int day = 1; day <= 70; day++) {
                double stress = random.nextGaussian() + (person == 0 && day > 60 ? 3 : 0);
                csv.append("p" + person + "," + LocalDate.ofYearDay(2024, day) + ","
                        + Math.round(9000 + 1000 * (random.nextGaussian() - effect * stress)) + ","
                        + (7 + (random.nextGaussian() - effect * stress) / 2) + ","
                        + (20 + random.nextGaussian()) + (diary ? "," + stress + "\n" : "\n"));
            }
        }
        return Files.writeString(folder.resolve(people + "-" + effect + ".csv"), csv);
    }

    @Test
    void onlyAnIndexThatFollowsTheSelfReportIsOffered() throws IOException {
        Path index = folder.resolve("out/index.yaml");
        String flags = "--y stress --x steps,sleep*,calls --out " + folder.resolve("out");
        Call.of("analyze", cohort(10, 1, true), flags).succeeds();
        assertThat(index).content().contains("\nversion: 1\n", "steps=-0.", "index-of: stress");
        assertThat(Call.of("monitor", cohort(2, 1, false), QUICK, "--config", index)
                        .succeeds()
                        .participants()
                        .at("/0/alarms/0/measures")
                        .toString())
                .contains("steps", "sleep, hours");

        Call.of("analyze", cohort(10, 0, true), flags).succeeds();
        assertThat(index).doesNotExist();
    }

    @Test
    void aStoredIndexIsWatchedWithOrWithoutADiary() throws IOException {
        JsonNode people = Call.of("monitor", cohort(2, 1, false), QUICK, "--config", STORED)
                .succeeds()
                .participants();
        assertThat(people.at("/1/alarms")).isEmpty();
        assertThat(people.at("/0/series")).singleElement().satisfies(series -> {
            assertThat(series.get("direction").asText()).isEqualTo("up");
            assertThat(series.get("alpha").asDouble()).isEqualTo(0.005);
        });
        JsonNode alarm = people.at("/0/alarms/0");
        assertThat(alarm.get("series").asText()).isEqualTo("index");
        assertThat(alarm.get("onset").asText()).isBetween("2024-02-28", "2024-03-03");
        JsonNode first = alarm.at("/contributions/0");
        assertThat(first.get("series").asText()).isIn("steps", "sleep, hours");
        assertThat(first.get("share").asDouble()).isCloseTo(0.55, within(0.15));
        assertThat(first.get("since").asDouble()).isLessThan(first.get("before").asDouble());

        Path diary = cohort(2, 1, true);
        assertThat(Call.of(
                                "monitor",
                                diary,
                                QUICK.replace("json", "text"),
                                "--y stress --since 2024-02-01 --out",
                                folder.resolve("out"),
                                "--config",
                                STORED)
                        .succeeds()
                        .out())
                .contains("hotspot of stress with index", "behind it: ");
        assertThat(Call.of("monitor", diary, QUICK, "--direction stress=down --config", STORED)
                        .participants()
                        .findValues("alarms"))
                .allSatisfy(alarms -> assertThat(alarms).isEmpty());
    }

    /** From March, the first person keeps only the calls, which have hardly any weight, and the second loses only those. */
    @Test
    void anIndexWithoutMostOfItsWeightIsSilent() throws IOException {
        Path data = cohort(2, 0, false);
        Files.writeString(
                data,
                Files.readString(data)
                        .replaceAll("(p0,2024-03-..),[^,]*,[^,]*", "$1,,")
                        .replaceAll("(?m)(p1,2024-03-.*,)[^,\\n]*$", "$1"));
        JsonNode people =
                Call.of("monitor", data, QUICK, "--config", STORED).succeeds().participants();
        assertThat(people.at("/0/status").asText()).isEqualTo("silent");
        assertThat(people.at("/0/series/0/last").asText()).isEqualTo("2024-02-29");
        assertThat(people.at("/1/status").asText()).isEqualTo("watching");
    }

    @Test
    void aFaultyIndexIsRefused() throws IOException {
        Path data = cohort(1, 1, false);
        String stored = Files.readString(STORED);
        Path file = folder.resolve("index.yaml");
        Call.of("monitor", data, "--config", Files.writeString(file, stored.replace("=0.0112", "=many")))
                .isRefused("a measure and its weight", "calls=many");
        Call.of("monitor", data, "--config", Files.writeString(file, stored.replace("calls", "texts")))
                .isRefused("texts");
        Call.of("monitor", data, "--config", Files.writeString(file, stored.replace("version: 1", "version: 2")))
                .isRefused("version");
    }
}
