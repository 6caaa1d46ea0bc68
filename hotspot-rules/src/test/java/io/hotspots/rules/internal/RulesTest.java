package io.hotspots.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Arguments;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.HotspotRule;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulesTest {
    private record Evidence(Detection anchor, List<Detection> cross, List<Detection> passive)
            implements HotspotRule.Evidence {}

    private static List<Hotspot> find(
            HotspotRule rule, Map<String, String> arguments, Detection anchor, Detection... others) {
        return rule.find(new Evidence(anchor, List.of(others), List.of(others)), Arguments.of(rule, arguments));
    }

    private static Detection curve(double... values) {
        return Detection.of("d", List.of("x"), Series.of("d", values), 1, List.of());
    }

    /** Changes as day, first and last day of the interval. */
    private static Detection changes(int... days) {
        return Detection.of(
                "d",
                List.of("x"),
                Series.of("d", new double[100]),
                1,
                IntStream.iterate(0, i -> i < days.length, i -> i + 3)
                        .mapToObj(i -> new Change(
                                days[i], 5, new Interval(days[i + 1], days[i + 2]), OptionalDouble.empty(), List.of()))
                        .toList());
    }

    @Test
    void thresholdIntersectsTheAnchorWithTheUnionAndBridgesMissingDays() {
        double gap = Double.NaN;
        assertThat(find(
                        new ThresholdRule(),
                        Map.of(),
                        curve(2, 2, gap, 2, 1, 2, 2),
                        curve(0, 2, gap, 0, 2, 0, 0),
                        curve(0, 0, gap, 2, 2, 0, 2)))
                .extracting(Hotspot::period)
                .containsExactly(new Interval(2, 4), new Interval(7, 7));
    }

    @Test
    void ciIntersectsTheUnionsOfIntervals() {
        assertThat(find(
                        new CiRule(),
                        Map.of(),
                        changes(20, 10, 30, 70, 65, 75),
                        changes(8, 4, 12),
                        changes(15, 13, 17, 40, 29, 51)))
                .extracting(Hotspot::period)
                .containsExactly(new Interval(10, 17), new Interval(29, 30));
    }

    @Test
    void concordantPairsTheNearestChangeWithinTheLag() {
        Detection y = changes(20, 18, 22, 70, 69, 71);
        Detection x = changes(13, 12, 14, 17, 15, 19, 78, 76, 80);
        assertThat(find(new ConcordantRule(), Map.of(), y, x)).singleElement().satisfies(hotspot -> {
            assertThat(hotspot.period()).isEqualTo(new Interval(15, 22));
            assertThat(hotspot.pair().orElseThrow().xLead()).isEqualTo(3);
        });
        assertThat(find(new ConcordantRule(), Map.of("lag", "8"), y, x))
                .extracting(hotspot -> hotspot.pair().orElseThrow().xLead())
                .containsExactly(3, -8);
    }
}
