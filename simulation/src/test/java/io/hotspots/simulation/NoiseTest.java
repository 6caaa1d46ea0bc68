package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generators have the moments that their formulas give. */
class NoiseTest {
    /** The mean of x(t) y(t - lag) over many short series, which also shows a start out of the steady state. */
    private static double product(Scenario scenario, String other, int lag) {
        return IntStream.range(0, 4000)
                .mapToObj(replication -> scenario.draw(1, replication))
                .flatMapToDouble(person -> IntStream.range(lag, 30)
                        .mapToDouble(t -> person.series("y").value(t)
                                * person.series(other).value(t - lag)))
                .average()
                .orElseThrow();
    }

    private static void assertAutocovariances(SeriesModel model, double... expected) {
        for (int lag = 0; lag < expected.length; lag++) {
            assertThat(product(Scenario.of("", model, null), "y", lag))
                    .as("lag " + lag)
                    .isCloseTo(expected[lag], within(0.03));
        }
    }

    @Test
    void eachNoiseHasItsAutocovariances() {
        SeriesModel white = SeriesModel.noise(30, 0);
        assertAutocovariances(white.madeOf(SeriesModel.MOOD), 1, 0.36, 0.288, 0.23);
        assertAutocovariances(white.madeOf(Noise.secondOrder(0.3, 0.3)), 1, 3 / 7.0, 3 / 7.0);
        assertAutocovariances(white.madeOf(Noise.longMemory(0.25)), 1, 1 / 3.0, 5 / 21.0);
        assertAutocovariances(white.madeOf(Noise.garch(0.15, 0.75)), 1, 0);
        assertAutocovariances(white.repeating(0.6), 1, 0.6, 0.36);
    }

    @Test
    void aScenarioFileStatesACorrelationAndASlope(@TempDir Path folder) throws Exception {
        Scenario scenario = ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), """
                version: 1
                y: {wandering: {ar: 0.8, share: 0.45}, regimes: [{until: 30}]}
                x: {wandering: {ar: 0.8, share: 0.45}, regimes: [{until: 30, correlation: 0.6}]}
                """));
        assertThat(product(scenario, "x", 0)).isCloseTo(0.6, within(0.03));

        Scenario line = ScenarioFile.read(Files.writeString(
                folder.resolve("s.yaml"), "{version: 1, y: {slope: 2, regimes: [{until: 3, sd: 0}]}}"));
        assertThat(line.draw(1, 0).series("y").values()).containsExactly(-2, 0, 2);
    }

    private static double[] drawn(Path folder, String y) throws IOException {
        return ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), "{version: 1, y: {" + y + "}}"))
                .draw(1, 0)
                .series("y")
                .values();
    }

    @Test
    void aScenarioFileStatesEpisodesFloorsCountsAndYesOrNo(@TempDir Path folder) throws IOException {
        assertThat(drawn(folder, "regimes: [{until: 5, sd: 0}], episodes: [{from: 2, until: 3, shift: 4}]"))
                .containsExactly(0, 4, 4, 0, 0);
        assertThat(drawn(folder, "regimes: [{until: 5, sd: 0}], slope: 2, floor: -1, ceiling: 3"))
                .containsExactly(-1, -1, 0, 2, 3);
        assertThat(drawn(folder, "regimes: [{until: 3, sd: 0}], slope: 1, shape: yes-no"))
                .containsExactly(0, 0, 1);
        assertThat(drawn(folder, "regimes: [{until: 3, sd: 0}], slope: 1, shape: zero-inflated"))
                .containsExactly(0, 0, Math.exp(1));
        assertThat(drawn(folder, "regimes: [{until: 4, mean: 23, sd: 0, weekend: 2}], shape: clock"))
                .containsExactly(23, 1, 1, 23);
        assertThat(LocalDate.ofEpochDay(2).getDayOfWeek()).isEqualTo(DayOfWeek.SATURDAY);
        for (int log : new int[] {1, 8}) {
            double[] counts = drawn(folder, "regimes: [{until: 5000, sd: 0, mean: " + log + "}], shape: count");
            double mean = Math.exp(log);
            assertThat(Arrays.stream(counts)).allMatch(count -> count == Math.rint(count));
            assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(mean, within(0.05 * Math.sqrt(mean)));
            assertThat(Arrays.stream(counts)
                            .map(count -> Math.pow(count - mean, 2))
                            .average()
                            .orElseThrow())
                    .isCloseTo(mean, within(0.08 * mean));
        }
    }

    @Test
    void impossibleScenariosAreRefused(@TempDir Path folder) {
        Map.of(
                        "episodes: [{from: 8, until: 11, shift: 1}]",
                        "within the 10 days",
                        "floor: 2, ceiling: 1",
                        "above the floor",
                        "shape: count, answers: [0.5, 0.5]",
                        "either 'answers' or",
                        "shape: count, episodes: [{from: 1, until: 3, shift: 8000}]",
                        "on the log scale")
                .forEach((keys, cure) -> assertThatThrownBy(() -> drawn(folder, "regimes: [{until: 10}], " + keys))
                        .hasMessageContainingAll("s.yaml", cure));
    }
}
