package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no flags, codes, zeros, a stuck sensor and a typing error neither make a finding nor hide an alarm. */
class SuspectCasesTest {
    private static JsonNode people(String command, String file, String flags) throws IOException {
        return Call.of(command, "src/test/resources/suspects/" + file, flags, "--format json")
                .succeeds()
                .participants();
    }

    @ParameterizedTest
    @CsvSource({"codes-and-zeros.csv,code,7", "code9.csv,beyond-gap,0"})
    void aWeekOfCodesIsNoFinding(String file, String kind, int steps) throws IOException {
        assertThat(people("analyze", file, "--y stress --x steps")).hasSize(2).allSatisfy(person -> {
            assertThat(person.findValues("changes")).isNotEmpty().allMatch(JsonNode::isEmpty);
            assertThat(person.at("/suspects/0/kind").asText()).isEqualTo(kind);
            assertThat(person.get("days").findValuesAsText("setAside")).containsExactly("7", Integer.toString(steps));
        });
    }

    @Test
    void aCodeMasksNoRise() throws IOException {
        assertThat(people("monitor", "masked.csv", "--y stress"))
                .hasSize(2)
                .allSatisfy(person -> assertThat(person.get("alarms").findValuesAsText("time"))
                        .containsExactly("2024-03-26"));
    }

    @Test
    void aFrozenSensorRaisesNoAlarm() throws IOException {
        JsonNode person =
                people("monitor", "frozen-sensor.csv", "--y resting_hr").get(0);
        assertThat(person.get("alarms")).isEmpty();
        assertThat(person.at("/suspects/0/text").asText()).contains("67 on 25 days", "stuck");
    }

    @Test
    void aTypingErrorLeavesTheAlarmOfTheCleanSeries() throws IOException {
        JsonNode people = people("monitor", "wild-baseline.csv", "--y sleep --direction up");
        JsonNode clean = people.at("/0/alarms/0");
        assertThat(clean.get("text").asText()).contains("rose from 6.9 to 8.");
        assertThat(people.at("/1/alarms")).singleElement().satisfies(alarm -> {
            assertThat(alarm.get("text")).isEqualTo(clean.get("text"));
            assertThat(alarm.get("time")).isEqualTo(clean.get("time"));
            assertThat(alarm.get("warnings").toString()).contains("2024-02-20");
        });
    }
}
