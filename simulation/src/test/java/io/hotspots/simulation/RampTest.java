package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RampTest {
    private static final int PEOPLE = 3000;

    @TempDir
    Path folder;

    private Scenario scenario(String series) throws IOException {
        return ScenarioFile.read(Files.writeString(folder.resolve("ramp.yaml"), "{version: 1, " + series + "}"));
    }

    private static double value(Participant person, String name, int day) {
        Series series = person.series(name);
        return series.rowOf(day) < 0 ? Double.NaN : series.value(series.rowOf(day));
    }

    private static ToDoubleBiFunction<Participant, Integer> moment(String name) {
        return switch (name) {
            case "mean" -> (person, day) -> value(person, "y", day);
            case "square" -> (person, day) -> Math.pow(value(person, "y", day), 2);
            case "lag" -> (person, day) -> value(person, "y", day) * value(person, "y", day - 1);
            case "cross" -> (person, day) -> value(person, "y", day) * value(person, "x", day);
            case "repeated" -> (person, day) -> value(person, "y", day) == value(person, "y", day - 1) ? 1 : 0;
            default -> (person, day) -> Double.isNaN(value(person, "y", day)) ? 1 : 0;
        };
    }

    private static double average(Scenario scenario, String moment, int day) {
        return IntStream.range(0, PEOPLE)
                .mapToDouble(i -> moment(moment).applyAsDouble(scenario.draw(1, i), day))
                .average()
                .orElseThrow();
    }

    /** The expected value of a moment on day 16 of 21, three quarters along, and the same without changes. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y: {regimes: {until: 21, ar: {from: 0, to: 0.8}}} | lag | 0.6 | 0",
                "y: {regimes: [{until: 11}, {until: 20, mean: {from: 2, to: 4}}, {until: 21}]} | mean | 3 | 0",
                "y: {regimes: {until: 21, sd: {from: 0.2, to: 1}}} | square | 0.64 | 0.04",
                "y: {regimes: {until: 21, weekend: {from: 1, to: 5}}} | mean | 4 | 1",
                "y: {regimes: {until: 21}, slope: {from: 0, to: 0.4}} | mean | 1.25 | 0",
                "y: {regimes: {until: 21}, episodes: {from: 13, until: 17, shift: {from: 0, to: 4}}} | mean | 3 | 0",
                "y: {regimes: {until: 21}, wandering: {ar: 0.8, share: {from: 0.2, to: 1}}} | lag | 0.62 | 0.16",
                "y: {regimes: {until: 21}}, x: {regimes: {until: 21, correlation: {from: 0, to: -0.8}}} | cross | -0.6 | 0",
                "y: {regimes: {until: 21}, missing: {from: 0, to: 0.8}} | missing | 0.6 | 0.6",
                "y: {regimes: {until: 21}, repeat: {from: 0, to: 0.4}} | repeated | 0.3 | 0.3",
                "y: {regimes: {until: 21, mean: 20}, ceiling: {from: 9, to: 5}} | mean | 6 | 6",
                "y: {regimes: {until: 21}, answers: {from: [1, 0], to: [0, 1]}} | mean | 1.75 | 1.75",
                "y: {regimes: {until: 21}, prompts: {from: 2, to: 5}} | square | 0.4 | 0.4"
            })
    void anyParameterRamps(String series, String moment, double ramped, double unchanged) throws IOException {
        Scenario scenario = scenario(series);
        assertThat(average(scenario, moment, 16)).isCloseTo(ramped, within(0.07));
        assertThat(average(scenario.withoutChanges(), moment, 16)).isCloseTo(unchanged, within(0.07));
        assertThat(scenario.isSteady()).isEqualTo(ramped == unchanged);
    }

    @Test
    void aFaultyRampIsRefusedWithItsLine() {
        assertThatThrownBy(() -> scenario("y: {regimes: {until: 9, ar: {from: 0, to: 1}}}"))
                .hasMessageContaining("line 1: ar must be");
        assertThatThrownBy(() -> scenario("y: {regimes: {until: 9, ar: {from: 0}}}"))
                .hasMessageContaining("'to' is missing");
    }
}
