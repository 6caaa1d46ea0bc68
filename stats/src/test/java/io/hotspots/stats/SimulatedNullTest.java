package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatedNullTest {
    private static SimulatedNull uniform(long seed) {
        return new SimulatedNull(new SplittableRandom(seed)::nextDouble);
    }

    @Test
    void stoppingEarlyKeepsTheLevel() {
        SplittableRandom observed = new SplittableRandom(0);
        long rejected = IntStream.rangeClosed(1, 10_000)
                .filter(seed -> uniform(observed.nextLong()).pValue(observed.nextDouble(), 0.05, 5) <= 0.05)
                .count();
        assertThat(rejected / 10_000.0).isCloseTo(0.05, within(0.007));
    }

    @Test
    void aPValueDoesNotDependOnWhatWasAskedBefore() {
        SimulatedNull used = uniform(1);
        used.pValue(0.999, 0.001, 100);
        assertThat(used.pValue(0.9, 0.05, 100)).isEqualTo(uniform(1).pValue(0.9, 0.05, 100));
        assertThat(used.threshold(0.05)).isEqualTo(uniform(1).threshold(0.05)).isCloseTo(0.95, within(0.015));
    }
}
