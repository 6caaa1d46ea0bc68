package io.hotspots.core.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedLimitsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 0.05, 0.0001})
    void theLimitOfExponentialMaximaIsALittleAboveTheirQuantile(double chance) {
        double[] maxima = IntStream.range(0, 800)
                .mapToDouble(i -> -Math.log((i + 0.5) / 800))
                .sorted()
                .toArray();
        assertThat(SimulatedLimits.quantile(maxima, chance))
                .isGreaterThan(-Math.log(chance) * 0.995)
                .isCloseTo(-Math.log(chance), withinPercentage(6));
    }
}
