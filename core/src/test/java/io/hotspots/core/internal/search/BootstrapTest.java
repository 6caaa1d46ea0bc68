package io.hotspots.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.BoundDetector;
import io.hotspots.core.internal.plugin.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    @Test
    void wholeRowsAreDrawnEvenlyFromTheirOwnSegment() {
        Series rows = Series.of("y", IntStream.range(0, 10).asDoubleStream().toArray());
        Resamples resamples = new Resamples(List.of(rows, rows), new int[] {0, 4, 10}, new Seed(1), 6001);
        resamples.select(0, 6001);
        double[][] drawn = new double[2][6001];
        for (int row : new int[] {3, 4}) {
            resamples.read(row, drawn);
            assertThat(drawn[1]).containsExactly(drawn[0]);
            Map<Double, Long> counts = Arrays.stream(drawn[0])
                    .boxed()
                    .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
            assertThat(counts.keySet())
                    .isEqualTo(row == 3 ? Set.of(0.0, 1.0, 2.0, 3.0) : Set.of(4.0, 5.0, 6.0, 7.0, 8.0, 9.0));
            assertThat(counts.values())
                    .allSatisfy(count -> assertThat(count).isCloseTo(6000L / counts.size(), within(140L)));
        }
        double[][] batch = new double[2][7];
        resamples.select(100, 7);
        resamples.read(4, batch);
        assertThat(batch[0]).containsExactly(Arrays.copyOfRange(drawn[0], 100, 107));
    }

    @Test
    void theRadiusIsTheOrderStatisticOfTheDistances() {
        BoundDetector detector = new BoundDetector(
                "y.mean",
                "mosum",
                List.of(),
                new Registry(Registry.discover(getClass().getClassLoader(), null)));
        Relocation relocation = new Relocation(30, 10, 51);
        relocation.begin(20);
        for (int row = 10; row <= 50; row++) {
            int at = row;
            // Replicate b peaks b rows from the change, on alternate sides.
            relocation.offer(
                    row,
                    IntStream.range(0, 20)
                            .mapToDouble(b -> 100 - Math.abs(at - 30 - (b % 2 == 0 ? b : -b)))
                            .toArray());
        }
        relocation.end(detector);
        assertThat(List.of(relocation.radius(0.05), relocation.radius(0.04), relocation.radius(0.5)))
                .containsExactly(18, 19, 9);
    }
}
