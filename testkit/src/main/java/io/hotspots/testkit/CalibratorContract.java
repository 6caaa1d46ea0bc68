package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Series;
import io.hotspots.api.ThresholdCalibrator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link ThresholdCalibrator} must do. It is tried with a simple detector of changes in the mean. */
public abstract class CalibratorContract extends PluginContract<ThresholdCalibrator> {
    private static final double ALPHA = 0.05;

    /** For subclasses. */
    protected CalibratorContract() {}

    /** The same data and random numbers give the same threshold. */
    @Test
    public void isDeterministic() {
        assertEquals(threshold(noise(), ALPHA), threshold(noise(), ALPHA), "the threshold differs between calls");
    }

    /** A constant series, and the shortest series that is ever analysed, get a finite threshold. */
    @Test
    public void handlesFlatAndShortInput() {
        threshold(Samples.flat("y", Samples.ROWS), ALPHA);
        threshold(noise().slice(0, 2 * Samples.WINDOW + 1), ALPHA);
    }

    /** The threshold is the same in any units. */
    @Test
    public void ignoresUnitsAndOffset() {
        Samples.assertClose(
                threshold(noise(), ALPHA),
                threshold(Samples.inUnits(noise(), 1e6, 1e6), ALPHA),
                1e-6,
                "the threshold in other units");
    }

    /** A smaller alpha never lowers the threshold, and a larger statistic never raises the p-value. */
    @Test
    public void isMonotone() {
        assertTrue(threshold(noise(), 0.01) >= threshold(noise(), 0.2), "a smaller alpha gave a lower threshold");
        ThresholdCalibrator.Calibration calibration = calibrate(noise(), ALPHA);
        double previous = 1;
        for (int step = 0; step < 40; step++) {
            double p = calibration.pValue(step / 4.0).orElse(previous);
            assertTrue(p >= 0 && p <= previous, "p-values must lie in 0..1, and fall as the statistic grows");
            previous = p;
        }
    }

    private static Series noise() {
        return Samples.noise("y", Samples.ROWS, 1);
    }

    private ThresholdCalibrator.Calibration calibrate(Series series, double alpha) {
        return plugin().calibrate(new MeanShift(List.of(series), alpha, new SplittableRandom(1)), checkedArguments());
    }

    private double threshold(Series series, double alpha) {
        double threshold = calibrate(series, alpha).threshold();
        assertTrue(threshold >= 0 && Double.isFinite(threshold), "the threshold must be finite, and 0 or more");
        return threshold;
    }

    private record MeanShift(List<Series> series, double alpha, RandomGenerator random)
            implements ThresholdCalibrator.Context {
        @Override
        public int rows() {
            return series.get(0).size();
        }

        @Override
        public List<Integer> windows() {
            return List.of(Samples.WINDOW);
        }

        @Override
        public int components() {
            return 1;
        }

        @Override
        public double largestStatistic(List<double[]> values, RandomGenerator source) {
            double[] x = values.get(0);
            assertEquals(rows(), x.length, "the length of the replacement values");
            int g = Samples.WINDOW;
            double mean = Arrays.stream(x).average().orElseThrow();
            double variance = Arrays.stream(x)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElseThrow();
            double largest = IntStream.rangeClosed(g, x.length - g)
                    .mapToDouble(k -> Math.abs(Arrays.stream(x, k, k + g).sum()
                            - Arrays.stream(x, k - g, k).sum()))
                    .max()
                    .orElseThrow();
            return variance == 0 ? 0 : largest / Math.sqrt(2 * g * variance);
        }

        @Override
        public Optional<String> rankKey() {
            return Optional.empty();
        }

        @Override
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            return compute.apply(new SplittableRandom(key.hashCode()));
        }
    }
}
