package io.hotspots.core.internal.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitTest {
    private final AtomicInteger drawn = new AtomicInteger();

    /** The quantiles of the exponential distribution, in an order that mixes them well. */
    private SimulatedMaxima exponential() {
        return new SimulatedMaxima(drawn::getAndIncrement, i -> -Math.log((i * 617 % 1000 + 0.5) / 1000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 0.05, 0.0001})
    void theLimitOfExponentialMaximaIsALittleAboveTheirQuantile(double chance) {
        assertThat(new Limit(exponential(), chance).value())
                .isGreaterThan(-Math.log(chance) * 0.995)
                .isCloseTo(-Math.log(chance), withinPercentage(6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.1, 0.01})
    void aFewMaximaGiveTheVerdictOfAll(double chance) {
        double value = new Limit(exponential(), chance).value();
        for (double statistic : new double[] {0, 0.1, value / 2, value, Math.nextUp(value), 2 * value}) {
            drawn.set(0);
            assertThat(new Limit(exponential(), chance).isPassedBy(statistic)).isEqualTo(statistic > value);
        }
    }

    @Test
    void aLowStatisticNeedsFewMaxima() {
        assertThat(new Limit(exponential(), 0.05).isPassedBy(0.5)).isFalse();
        assertThat(drawn.get()).isBetween(81, 200);
    }

    @Test
    void threadsShareOneSimulation() {
        SimulatedMaxima shared = exponential();
        double[] values = IntStream.range(0, 8)
                .parallel()
                .mapToDouble(thread -> new Limit(shared, 0.05).value())
                .toArray();
        assertThat(drawn.getAndSet(0)).isEqualTo(SimulatedMaxima.SERIES);
        assertThat(values).containsOnly(new Limit(exponential(), 0.05).value());
    }
}
