package io.hotspots.meanvar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import io.hotspots.meanvar.internal.likelihood.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LikelihoodTest {
    private final Detector.Scan scan =
            new Likelihood().scan(List.of("y"), List.of(), Arguments.of(new Likelihood(), Map.of()));

    @Property(tries = 100, seed = "1")
    void agreesWithThePlainFormula(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int g, @ForAll @IntRange(max = 90) int extra) {
        int n = 2 * g + extra;
        double[] x = Scans.map(Scans.noise(seed, n), seed % 2 == 0 ? Math::exp : Math::rint);
        List<Series> columns = List.of(Series.of("y", x).withTieShare(0.05));
        double[] expected = IntStream.rangeClosed(1, n)
                .mapToDouble(k -> plainSquare(x, k, g, 0.06))
                .toArray();
        assertThat(Scans.map(scan.curve(columns, g), d -> d * d)).containsExactly(expected, within(1e-9));
        assertThat(Math.pow(scan.largest(columns, g), 2))
                .isCloseTo(Arrays.stream(expected).max().orElseThrow(), within(1e-9));
    }

    @Property(tries = 100, seed = "3")
    void replicatesInLanesEqualTheScanOfEach(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 30) int g, @ForAll @IntRange(max = 70) int extra) {
        int n = 2 * g + extra;
        Random random = new Random(seed);
        List<List<Series>> lanes = Stream.of(
                        Scans.noise(seed, n),
                        Scans.map(Scans.noise(seed, n), z -> 1e9 + Math.exp(z)),
                        Scans.step(n, 0, 0, 0.1),
                        Scans.step(n, g - 2, 0.1, 0.7))
                .map(x -> List.of(Series.of("y", x).withTieShare(0.05)))
                .toList();
        int from = random.nextInt(n);
        new Replicates(lanes).check(scan, scan, g, 0, n, 1e-6);
        new Replicates(lanes).check(scan, scan, g, from, from + 1 + random.nextInt(n - from), 1e-6);
    }

    @Test
    void aStepBetweenFlatStretchesPeaksAtItsRow() {
        double[] curve = scan.curve(List.of(Series.of("y", Scans.step(100, 88, 1e9, 1e9 + 1))), 20);
        assertThat(Ranks.order(curve)[99]).isEqualTo(87);
    }

    private static double plainSquare(double[] x, int k, int g, double f) {
        int from = Math.max(0, Math.min(k - g, x.length - 2 * g));
        int l = k - from;
        int r = 2 * g - l;
        double v = variance(x, from, from + 2 * g);
        if (l < 5 || r < 5 || v == 0) {
            return 0;
        }
        return (2 * g * Math.log(v + f * v)
                        - l * Math.log(variance(x, from, k) + f * v)
                        - r * Math.log(variance(x, k, k + r) + f * v))
                / (1 + 11.0 / 12 * (1.0 / l + 1.0 / r - 1.0 / (2 * g)));
    }

    private static double variance(double[] x, int from, int to) {
        double mean = Arrays.stream(x, from, to).average().orElseThrow();
        return Arrays.stream(x, from, to)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
    }
}
