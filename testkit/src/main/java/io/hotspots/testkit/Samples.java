package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Seeded data for the contracts. Their days are dates, so that a plugin which needs weekdays can be tested. */
final class Samples {
    static final int ROWS = 120;
    static final int WINDOW = 20;

    /** The last row, from 0, before the shift of {@link #shifted}. */
    static final int CHANGE = 59;

    private Samples() {}

    /** Positive, skewed noise: no feature is zero or undefined on it. */
    static Series noise(String name, int rows, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Series.of(
                        name,
                        DoubleStream.generate(() -> 5 + Math.exp(0.5 * random.nextGaussian()))
                                .limit(rows)
                                .toArray())
                .dated(true);
    }

    /** Noise whose mean and spread both jump. */
    static Series shifted(String name, long seed) {
        double[] values = noise(name, ROWS, seed).values();
        for (int row = CHANGE + 1; row < ROWS; row++) {
            values[row] *= 3;
        }
        return Series.of(name, values).dated(true);
    }

    static Series flat(String name, int rows) {
        return Series.of(name, DoubleStream.generate(() -> 3).limit(rows).toArray())
                .dated(true);
    }

    static Series inUnits(Series series, double factor, double offset) {
        return series.withValues(Arrays.stream(series.values())
                .map(value -> factor * value + offset)
                .toArray());
    }

    static void assertClose(double expected, double actual, double tolerance, String what) {
        assertTrue(Double.isFinite(actual), what + ": not finite");
        assertEquals(expected, actual, tolerance * (1 + Math.abs(expected)), what);
    }
}
