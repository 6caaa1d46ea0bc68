package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Public studies that are not part of the project. These tests are skipped where the folder is absent. */
class RealDataTest {
    private static final Path DATA = Path.of("../../shared/data");

    @TempDir
    Path folder;

    @BeforeEach
    void requireData() {
        assumeTrue(
                Files.isDirectory(DATA),
                "the optional test data is not at " + DATA.toAbsolutePath().normalize());
    }

    private JsonNode analyze(Object... parts) throws IOException {
        return result(parts).get("participants");
    }

    private JsonNode result(Object... parts) throws IOException {
        Call call = Call.of(Stream.of(Stream.of("analyze"), Stream.of(parts), Stream.of("--format json --out", folder))
                        .flatMap(part -> part)
                        .toArray())
                .succeeds();
        assertThat(call.out()).doesNotContain("NaN", "Infinity");
        return Call.JSON.readTree(call.out());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void pmdataDatesTheLockdownForAnySeed(int seed) throws IOException {
        JsonNode people = analyze(
                DATA.resolve("pmdata/daily.csv"),
                "--y stress --x steps,resting_heart_rate --preset calibrated --seed " + seed);
        assertThat(people.findValuesAsText("status")).containsExactly("ok", "ok", "ok", "ok");
        assertThat(people.at("/3/runs/0/detectors/0").get("changes")).anySatisfy(change -> {
            assertThat(change.get("time").asText()).isBetween("2020-03-08", "2020-03-14");
            assertThat(change.get("shape").asText()).isEqualTo("abrupt");
        });
    }

    @Test
    void soccerMonIsReadWide() throws IOException {
        JsonNode people = analyze(
                DATA.resolve("soccermon/stress.csv"),
                DATA.resolve("soccermon/sleep_duration.csv"),
                "--layout wide --y stress --x sleep_duration --preset calibrated --bootstrap 50");
        assertThat(people).hasSize(50);
        assertThat(people)
                .filteredOn(person -> person.get("warnings").toString().contains("stress is constant"))
                .hasSize(2);
    }

    @Test
    void feelingActiveGoesWithWalkingAndWithInterest() throws IOException {
        JsonNode result =
                result(DATA.resolve("dcnet/daily.csv"), "--y active --x totalDistance,interested --preset calibrated");
        assertThat(result.findValue("associations")).hasSize(2).allSatisfy(measure -> {
            assertThat(measure.at("/daily/from").asDouble()).isGreaterThan(0.15);
            assertThat(measure.at("/slow/from").asDouble()).isPositive();
        });
    }

    @Test
    void stepsFallInTheWeekThatPeopleFallIll() throws IOException {
        JsonNode steps = result(DATA.resolve("illness/daily.csv"), "--y steps --event onset --preset calibrated")
                .at("/cohort/events/0");
        assertThat(steps.at("/weeks/1/estimate").asDouble()).isBetween(-1.25, -0.95);
        assertThat(steps.get("found").asDouble())
                .isGreaterThan(2 * steps.get("expected").asDouble());
    }

    @Test
    void restDaysAndTrueCountsAreNotSuspect() {
        assertThat(Call.of("inspect", DATA.resolve("soccermon")).succeeds().out())
                .contains("daily_load", "--layout wide", "daily_load stays at 0")
                .doesNotContain("daily_load is 0", "stress stays", "sleep_duration stays");
        assertThat(Call.of("inspect", DATA.resolve("pmdata")).succeeds().out().lines())
                .filteredOn(line -> line.contains("Suspect:"))
                .singleElement()
                .asString()
                .contains("p01: deep_sleep_min is 0 on 2 days");
    }

    @Test
    void experienceSamplesAreCombinedByDay() throws IOException {
        JsonNode people = analyze(DATA.resolve("kossakowski/ESMdata.csv"), "--time date --y mood_down --x phy_physact");
        assertThat(people)
                .singleElement()
                .satisfies(
                        person -> assertThat(person.at("/days/0/used").asInt()).isEqualTo(238));
    }

    @Test
    void deviceNonUseIsSetAside() throws IOException {
        JsonNode people = analyze(
                DATA.resolve("device-use/example.csv"),
                "--y step_count --prepare 2spamh:use=screen_unlocks+display_events:activity=n_uploads");
        // The authors' R package sets aside as many.
        assertThat(people.at("/0/days/0/setAside").asInt()).isEqualTo(58);
    }
}
