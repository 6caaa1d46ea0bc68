package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Interval;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private final Tallies tallies = new Tallies("s", Scenario.of("a", SeriesModel.noise(100, 0), null));
    private final Tallies.Row row = tallies.row("m", "20");

    private Map<String, Double> values() {
        return tallies.figures().stream()
                .collect(Collectors.toMap(figure -> figure.key().metric(), Figure::value));
    }

    @Test
    void powerNeedsEveryChangeAndFdrHidesExtraDetections() {
        for (List<Integer> reported : List.of(List.of(35, 65, 90), List.of(41, 66), List.of(10), List.<Integer>of())) {
            Metrics.detection(row, List.of(40, 60), reported, 5, 5);
        }
        assertThat(values()).isEqualTo(Map.of("power", 0.25, "fdr", 1 / 3.0, "precision", 0.5));
        assertThat(tallies.figures().get(0).error().orElseThrow()).isCloseTo(Math.sqrt(0.25 * 0.75 / 4), within(1e-12));
    }

    @Test
    void aMissIsChargedTheWholeLength() {
        Metrics.hits(row, List.of(40, 60), List.of(new Interval(31, 40), new Interval(61, 70)), 100);
        assertThat(values()).isEqualTo(Map.of("hit-rate", 0.5, "length", 55.0, "length-when-hit", 10.0));
    }
}
