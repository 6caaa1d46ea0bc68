package io.hotspots.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PeltTest {
    @Test
    void pruningLosesNothingAgainstTheFullSearch() {
        for (int i = 0; i < 200; i++) {
            double[] x = SeriesModel.signal(1 + i % 6, 100, 25, 50, 75)
                    .draw("y", new SplittableRandom(i))
                    .values();
            double[] best = new double[101];
            int[] previous = new int[101];
            for (int to = 1; to <= 100; to++) {
                best[to] = Double.POSITIVE_INFINITY;
                for (int from = 0; from <= to - Pelt.SHORTEST; from++) {
                    double mean = Arrays.stream(x, from, to).average().orElseThrow();
                    double variance = Arrays.stream(x, from, to)
                            .map(v -> (v - mean) * (v - mean))
                            .average()
                            .orElseThrow();
                    double total = best[from] + (to - from) * Math.log(variance) + 3 * Math.log(100);
                    previous[to] = total < best[to] ? from : previous[to];
                    best[to] = Math.min(best[to], total);
                }
            }
            List<Integer> expected = new ArrayList<>();
            for (int k = previous[100]; k > 0; k = previous[k]) {
                expected.add(0, k);
            }
            assertThat(new Pelt(x).changes()).isEqualTo(expected);
        }
    }
}
