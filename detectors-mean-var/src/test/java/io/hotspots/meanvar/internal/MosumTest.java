package io.hotspots.meanvar.internal;

import static io.hotspots.meanvar.internal.Scans.columns;
import static io.hotspots.meanvar.internal.Scans.curve;
import static io.hotspots.meanvar.internal.Scans.map;
import static io.hotspots.meanvar.internal.Scans.noise;
import static io.hotspots.meanvar.internal.Scans.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Detector;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stability and degenerate windows. The agreement with the plain formulas is tested in core, through the pipeline. */
class MosumTest {
    private static final double CERTAIN = 1e12;
    private static final String ALL = "y.mean+y.variance+x.mean+x.variance";
    private static final String JOINT = "y.mean+y.variance";

    @Property(tries = 40, seed = "1")
    void unitsAndOffsetChangeNothing(@ForAll long seed, @ForAll @IntRange(min = 8, max = 45) int window) {
        double[] y = noise(seed, 200);
        // On a grid of 2^-20, adding 1e9 is exact, so any difference is the scan's own.
        double[] x = map(noise(seed + 1, 200), value -> Math.scalb(Math.rint(Math.scalb(value, 20)), -20));
        double[] expected = curve(ALL, window, y, x);
        assertThat(curve(ALL, window, y, map(x, value -> value * 1e-9))).containsExactly(expected, within(1e-8));
        assertThat(curve(ALL, window, y, map(x, value -> value + 1e9))).containsExactly(expected, within(1e-8));
    }

    @Property(tries = 40, seed = "2")
    void aHugeShiftCostsNoDigitsAwayFromIt(@ForAll long seed, @ForAll @IntRange(min = 120, max = 280) int at) {
        double[] y = noise(seed, 400);
        double[] x = noise(seed + 1, 400);
        double[] shifted = IntStream.range(0, 400)
                .mapToDouble(t -> y[t] + (t >= at ? 1e8 : 0))
                .toArray();
        double[] expected = curve(ALL, 20, y, x);
        double[] actual = curve(ALL, 20, shifted, x);
        for (int k = 1; k <= 400; k++) {
            if (Math.abs(k - at) >= 20) {
                assertThat(actual[k - 1]).as("k = %d", k).isCloseTo(expected[k - 1], within(1e-5));
            }
        }
        assertThat(actual[at - 1]).isGreaterThan(1e7);
    }

    @Property(tries = 60, seed = "3")
    void replicatesInLanesEqualTheScanOfEach(@ForAll long seed, @ForAll @IntRange(min = 5, max = 30) int window) {
        Random random = new Random(seed);
        int n = 2 * window + random.nextInt(100);
        int from = random.nextInt(n);
        int to = from + 1 + random.nextInt(n - from);
        Detector.Scan scan = Scans.mosum("y.mean+x.variance");
        List<List<Series>> lanes = IntStream.range(0, 37)
                .mapToObj(b -> columns(scan, noise(random.nextLong(), n), noise(random.nextLong(), n)))
                .toList();
        new Replicates(lanes).check(scan, scan, window, from, to, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21, 39, 40, 57, 80})
    void aStepBetweenFlatStretchesIsCertainAtItsRowAlone(int last) {
        double[] y = step(100, last, 0.1, 0.7);
        double[] d = curve(JOINT, 20, y, y);
        assertThat(IntStream.range(0, 100).filter(row -> !(d[row] < 1000))).containsExactly(last - 1);
        assertThat(d[last - 1]).isEqualTo(CERTAIN);
    }

    @Test
    void aWiderSwingWithoutSpreadIsCertain() {
        double[] y = IntStream.range(0, 100)
                .mapToDouble(t -> (t % 2 == 0 ? 1 : -1) * (t < 50 ? 0.1 : 0.3))
                .toArray();
        assertThat(curve(JOINT, 20, y, y)[49]).isEqualTo(CERTAIN);
    }

    @Test
    void aConstantOrCopiedComponentAddsNothing() {
        double[] y = noise(1, 100);
        double[] alone = curve(JOINT, 20, y, y);
        assertThat(curve(ALL, 20, y, y)).containsExactly(alone, within(1e-7));
        assertThat(curve(ALL, 20, y, map(y, value -> 3 - 7 * value))).containsExactly(alone, within(1e-7));
        assertThat(curve("x.variance+y.mean+x.mean+y.variance", 20, y, step(100, 0, 0, 0.3)))
                .containsExactly(alone, within(1e-9));
    }

    @Test
    void twoValuedDataStayFinite() {
        double[] alternating =
                IntStream.range(0, 100).mapToDouble(t -> t % 2 == 0 ? 0.1 : 0.3).toArray();
        assertThat(curve(JOINT, 20, alternating, alternating))
                .containsExactly(curve("y.mean", 20, alternating, alternating), within(1e-7));
        double[] coin = map(noise(5, 300), value -> value > 1 ? 1 : 0);
        assertThat(Arrays.stream(curve(ALL, 20, coin, coin))).allMatch(d -> d >= 0 && d <= CERTAIN);
    }
}
