package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectTest {
    private static Call inspect(String file, String flags) {
        return Call.of("inspect", InputCasesTest.CASES.resolve(file), flags);
    }

    @Test
    void showsTheLayoutPeopleDatesAndColumns() {
        assertThat(inspect("tidy.csv", "").succeeds().out())
                .contains("Layout  tidy", "People  2 (A, B)", "Dates   2024-01-01 to 2024-03-30")
                .containsPattern("mood +whole numbers +1 to 5 +180 +2\n");
        assertThat(inspect("unworn.csv", "--missing steps=0").succeeds().out())
                .containsPattern("stress_score +whole numbers +0 to 87 +90 +1 +1 warning\n")
                .containsPattern("steps +whole numbers +[1-9]\\d+ to 11712 +60 +1\n")
                .endsWith("--y stress_score --x steps --missing steps=0\n");
    }

    @Test
    void aLongTableIsJudgedByItsLastRowsToo() {
        String rows = IntStream.range(0, 21_000)
                .mapToObj(i -> "p" + i / 100 + "," + i % 100 + "," + i % 5 + "," + i * 37 % 900 + "," + i % 11 + "\n")
                .collect(Collectors.joining("", "id,day,stress,steps,talk\n", ""));
        assertThat(Call.piped((rows + "z,1,4,5000,3\n").getBytes(UTF_8), "inspect -")
                        .succeeds()
                        .out())
                .contains("People  211")
                .containsPattern("steps +whole numbers +0 to 5000 +21001")
                .endsWith("--y stress --x steps\n");
        assertThat(Call.piped((rows + "z,1,4,lost,3\n").getBytes(UTF_8), "inspect -")
                        .succeeds()
                        .out())
                .containsPattern("stress +whole numbers +0 to 4 +21001")
                .containsPattern("steps +mostly numbers")
                .contains("row 21002");
    }

    @Test
    void saysWhyItChoseEachKeyAndWhereNoAnalysisCanRun() {
        assertThat(inspect("sensor", "").succeeds().out())
                .containsPattern("key.userId +participant, by its name")
                .containsPattern("value.time +day, as it gives 4 days from 240 rows")
                .contains("No analysis can be run yet: too few days", "--y value.steps --id key.userId")
                .doesNotContain("To start from");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stray-year.csv", "late-answer.csv", "slider-zero.csv"})
    void trueValuesAreNotSuspect(String file) {
        assertThat(inspect(file, "").succeeds().out()).doesNotContain("Suspect:");
    }

    @Test
    void offersNoPlaceTimeOrCountOfRowsAsTheSelfReport() {
        String text = IntStream.range(0, 50)
                .mapToObj(i -> i + ",59.9" + i % 7 + "," + i % 3 + "," + (1000 + 50 * i) + ",41," + i % 4)
                .collect(Collectors.joining("\n", "day,a,longitude,b,age,c\n", "\n"));
        assertThat(Call.piped(text.getBytes(UTF_8), "inspect -").succeeds().out())
                .contains("No column is named like a self-report")
                .endsWith("--y c\n");
    }

    @Test
    void saysWhatItAssumed() {
        assertThat(inspect("unix-time.csv", "").out()).contains("Assumed --zone UTC; check it.");
        assertThat(inspect("unix-time.csv", "--zone Asia/Tokyo").succeeds().out())
                .doesNotContain("Assumed")
                .contains("2024-01-02 to");
    }

    @Test
    void showsWhatItCanOfABadFile() {
        Call call = Call.piped(
                "day,mood,bed,n\u001b[2J\n1,3,23:30,1\n2,4,0:20,2\n3,high,23:00,1\n".getBytes(UTF_8), "inspect -");
        assertThat(call.succeeds().out())
                .contains("mostly numbers", "row 4, column 'mood'", "times of day")
                .doesNotContain("\u001b");
        inspect("stray-quote.csv", "").isRefused("row 51");
    }
}
