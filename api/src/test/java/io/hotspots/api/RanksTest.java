package io.hotspots.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void agreesWithAStableSort() {
        Random random = new Random(1);
        List<DoubleSupplier> sources = List.of(
                random::nextGaussian,
                () -> random.nextInt(3),
                () -> 7,
                () -> Math.exp(60 * random.nextGaussian()),
                () -> random.nextInt(4) == 0 ? 1e9 : random.nextInt(50),
                () -> Double.MIN_VALUE * random.nextInt(9),
                () -> Double.MAX_VALUE * (2 * random.nextDouble() - 1));
        for (DoubleSupplier source : sources) {
            for (int n : new int[] {0, 1, 2, 30, 1000}) {
                double[] values = DoubleStream.generate(source).limit(n).toArray();
                assertThat(Ranks.order(values))
                        .containsExactly(IntStream.range(0, n)
                                .boxed()
                                .sorted(Comparator.comparingDouble(i -> values[i]))
                                .mapToInt(i -> i)
                                .toArray());
            }
        }
    }
}
