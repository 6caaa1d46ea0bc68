package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.core.suspect.Suspect;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that may not be readings are named with their days, and true ones are left in peace. */
class SuspectsTest extends Study {
    private final Random random = new Random(2);

    private List<Suspect> suspects(String column, String settings, IntFunction<Object> value) {
        return read(column, settings, table("date," + column, 100, day -> date(day) + "," + value.apply(day)))
                .suspects();
    }

    private long normal(double mean, double sd) {
        return Math.max(1, Math.round(mean + sd * random.nextGaussian()));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, -9, -99, -999, 77, 88, 99, 999, 9999})
    void codesOnAShortScale(int code) {
        IntFunction<Object> values = day -> day == 40 ? code : 1 + random.nextInt(5);
        assertThat(suspects("mood", "", values)).singleElement().satisfies(suspect -> {
            assertThat(suspect.days()).containsExactly((int) START.plusDays(40).toEpochDay());
            assertThat(suspect.warning()).startsWith("mood holds " + code).contains("--keep mood=" + code);
        });
        assertThat(suspects("mood", "missing: mood=" + code, values)).isEmpty();
    }

    @Test
    void aCodeWithinTheRangeMustRecur() {
        assertThat(suspects("steps", "", day -> day % 10 == 0 ? 9999 : normal(9000, 3000)))
                .hasSize(1);
        assertThat(suspects("steps", "", day -> day == 0 ? 9999 : day == 1 ? 999 : normal(9000, 3000)))
                .isEmpty();
    }

    @Test
    void numbersThatBelongToTheScaleAreNoCodes() {
        assertThat(suspects("spo2", "", day -> 97 + random.nextInt(3))).isEmpty();
        assertThat(suspects("slider", "", day -> random.nextInt(101))).isEmpty();
        assertThat(suspects("valence", "", day -> random.nextInt(7) - 3)).isEmpty();
        assertThat(suspects("change", "", day -> random.nextInt(3) - 1)).isEmpty();
        assertThat(suspects("balance", "", day -> random.nextInt(200) - 100)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TotalSteps,7000,4000", "resting_heart_rate,58,3", "sleep_hours,7,1", "anything,70,6"})
    void aDevicesZeros(String column, double mean, double sd) {
        assertThat(suspects(column, "", day -> day >= 50 && day < 56 ? 0 : normal(mean, sd)))
                .singleElement()
                .satisfies(suspect -> {
                    assertThat(suspect.days()).hasSize(6);
                    assertThat(suspect.warning()).contains("2024-02-20 to 2024-02-25", "--keep " + column + "=0");
                });
    }

    @Test
    void trueZerosAreNotSuspect() {
        assertThat(suspects("daily_load", "", day -> day % 3 == 0 ? 0 : normal(500, 50)))
                .isEmpty();
        assertThat(suspects("minutes_outside", "", day -> day % 4 == 0 ? 0 : normal(60, 35)))
                .isEmpty();
        assertThat(suspects("commute", "", day -> day % 7 > 4 ? 0 : normal(40, 4)))
                .isEmpty();
        assertThat(suspects("calls", "", day -> random.nextInt(6))).isEmpty();
        assertThat(suspects("stress_score", "", day -> random.nextInt(11))).isEmpty();
        String hourly = table(
                "time,steps", 24 * 20, i -> date(i / 24) + " " + i % 24 + ":00," + (i % 24 < 7 ? 0 : normal(400, 50)));
        assertThat(read("steps", "aggregate: sum", hourly).suspects()).isEmpty();
        assertThat(read("steps", "aggregate: mean", hourly).suspects()).isEmpty();
    }

    @Test
    void trueZerosAreSuspectOnTheDaysThatADeviceWasOff() {
        String text = table(
                "day,steps,active_minutes,drinks",
                100,
                day -> day + (day >= 94 ? ",0,0," : "," + normal(8000, 2000) + "," + day % 4 * 20 + ",") + day % 2);
        assertThat(read("steps|active_minutes|drinks", "", text).suspects())
                .allSatisfy(suspect -> assertThat(suspect.days()).containsExactly(94, 95, 96, 97, 98, 99))
                .extracting(Suspect::series)
                .containsExactly("steps", "active_minutes");
    }

    @Test
    void tiesAmongPromptsAndEventsAreNoRepeats() {
        for (String how : List.of("sum", "mean")) {
            Read prompts = read(
                    "mood", "aggregate: " + how, table("day,mood", 200, i -> i / 2 + "," + (1 + random.nextInt(3))));
            Read events = read("calls", "aggregate: " + how, table("day,calls", 200, i -> random.nextInt(150) + ",1"));
            assertThat(List.of(prompts, events)).allSatisfy(read -> {
                assertThat(read.suspects()).isEmpty();
                assertThat(read.notes()).doesNotContain("repeat");
            });
        }
    }

    @Test
    void aPromptThatWasSentTwiceShiftsTheMean() {
        String text =
                table("time,mood", 60, i -> date(i / 2) + " 1" + i % 2 + ":05," + (1 + i % 2)) + date(3) + " 10:05,1\n";
        assertThat(read("mood", "", text).suspects())
                .singleElement()
                .extracting(Suspect::warning, InstanceOfAssertFactories.STRING)
                .contains("1 repeated row", "row 62");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-31,1", "2025-02-10,0"})
    void aLastRowIsStrayOnlyIfAnotherYearWouldContinueTheRecord(String last, int suspects) {
        assertThat(read("mood", "", table("date,mood", 91, day -> (day == 90 ? last : date(day)) + ",3"))
                        .suspects())
                .hasSize(suspects);
    }

    @ParameterizedTest
    @CsvSource({"2023-02-10,1", "2042-02-10,1", "1970-01-01,1", "2023-06-20,0"})
    void aStrayYearIsNamedButALoneEarlyAnswerIsNot(String stray, int warnings) {
        assertThat(read("mood", "", table("date,mood", 90, day -> (day == 40 ? stray : date(day)) + ",3"))
                        .suspects())
                .hasSize(warnings)
                .allSatisfy(suspect -> assertThat(suspect.warning()).contains(stray, "row 42"));
    }
}
