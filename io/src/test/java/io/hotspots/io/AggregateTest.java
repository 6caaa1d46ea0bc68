package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.io.internal.options.Aggregate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A day's values are combined as the decimals that the file holds. */
class AggregateTest {
    @ParameterizedTest
    @CsvSource({"100,0", "100,1", "100000,3", "1000000000,6", "1000000000,9", "100000000000,0"})
    void sumsAndMeansAreTheNearestToTheExactOnes(long largest, int decimals) {
        Random random = new Random(1);
        for (int count = 1; count <= 200; count++) {
            List<BigDecimal> day = Stream.generate(
                            () -> BigDecimal.valueOf(random.nextLong(-largest / 2, largest), decimals))
                    .limit(count)
                    .toList();
            double[] values = day.stream().mapToDouble(BigDecimal::doubleValue).toArray();
            BigDecimal sum = day.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(Aggregate.SUM.of(values)).isEqualTo(sum.doubleValue());
            assertThat(Aggregate.MEAN.of(values))
                    .isEqualTo(sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128)
                            .doubleValue());
        }
    }
}
