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
import java.util.function.Predicate;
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
        double[][] again = new double[2][6001];
        resamples.read(4, again);
        assertThat(again[0]).containsExactly(drawn[0]);
    }

    /** The events have the chance 1/2, and depend on the rows singly, in pairs, and all at once. */
    @Test
    void replicatesEstimateAChanceAsIndependentOnesDo() {
        Series rows = Series.of("y", -3, -2, -1, 1, 2, 3);
        List<Predicate<double[]>> events = List.of(
                x -> x[0] + x[1] + x[2] + x[3] + x[4] + x[5] * 1.01 > 0,
                x -> x[0] * x[1] > 0,
                x -> x[0] * x[1] * x[2] * x[3] * x[4] > 0);
        int trials = 1000;
        int size = 250;
        double[] sums = new double[events.size()];
        double[] squares = new double[events.size()];
        double[][][] drawn = new double[rows.size()][1][size];
        for (int trial = 0; trial < trials; trial++) {
            Resamples resamples = new Resamples(List.of(rows), new int[] {0, rows.size()}, new Seed(trial), size);
            int[] counts = new int[events.size()];
            for (int first = 0; first < 2 * size; first += size) {
                resamples.select(first, size);
                for (int row = 0; row < drawn.length; row++) {
                    resamples.read(row, drawn[row]);
                }
                double[] x = new double[drawn.length];
                for (int b = 0; b < size; b++) {
                    int lane = b;
                    Arrays.setAll(x, row -> drawn[row][0][lane]);
                    Arrays.setAll(counts, e -> counts[e] + (events.get(e).test(x) ? 1 : 0));
                }
            }
            for (int e = 0; e < counts.length; e++) {
                double z = (counts[e] - size) / Math.sqrt(size / 2.0);
                sums[e] += z / trials;
                squares[e] += z * z / trials;
            }
        }
        assertThat(sums).containsExactly(new double[] {0, 0, 0}, within(0.12));
        assertThat(Arrays.stream(squares)).allMatch(variance -> variance > 0.6 && variance < 1.2);
    }

    @Test
    void theRadiusIsTheOrderStatisticOfTheDistances() {
        BoundDetector detector = new BoundDetector(
                "y.mean",
                "mosum",
                List.of(),
                new Registry(Registry.discover(getClass().getClassLoader())));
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
