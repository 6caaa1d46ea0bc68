package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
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

class PlainFormulasTest {
    private static final List<String> DETECTORS = List.of(
            "y.mean",
            "y.variance",
            "y.mean+y.variance",
            "y.variance+steps.mean",
            "y.autocovariance:lag=1",
            "y.mean+y.variance+y.autocovariance:lag=2",
            "y.mean+steps.mean+sleep.hours.mean",
            "y.mean+y.variance+steps.mean+steps.variance+sleep.hours.mean+sleep.hours.autocovariance:lag=1");

    @Property(tries = 25, seed = "1")
    void theFastScanEqualsThePlainFormulas(
            @ForAll long seed,
            @ForAll @IntRange(min = 10, max = 40) int g,
            @ForAll @IntRange(min = 3, max = 300) int extra) {
        check(seed, g, 2 * g + extra);
    }

    @Test
    void soItDoesForAWindowWiderThanTheLanes() {
        check(1, 270, 830);
    }

    private static void check(long seed, int g, int n) {
        double[] y = Data.shift(Data.noise(seed, n), n / 2, 2);
        double[] other = Data.noise(seed + 1, n);
        Map<String, double[]> data = Map.of(
                "y",
                y,
                "steps",
                IntStream.range(0, n)
                        .mapToDouble(t -> 50 + y[t] + Math.exp(other[t]))
                        .toArray(),
                "sleep.hours",
                Data.ar(seed + 2, n, t -> 0.5));
        Participant person = Participant.of(
                "p",
                data.entrySet().stream()
                        .map(entry -> Series.of(entry.getKey(), entry.getValue()))
                        .toList());
        for (String detector : DETECTORS) {
            int lag = detector.contains("lag") ? detector.charAt(detector.length() - 1) - '0' : 0;
            List<PlainMosum.Component> components = Stream.of(detector.split("\\+"))
                    .map(term -> {
                        double[] x = data.get(term.substring(0, term.lastIndexOf('.')));
                        double[] now = Arrays.copyOfRange(x, lag, n);
                        return new PlainMosum.Component(
                                now, term.endsWith("mean") ? null : term.contains("lag") ? x : now);
                    })
                    .toList();
            Recipe recipe = Data.PLAIN.with("anchor", detector).with("windows", g);
            assertThat(Data.only(Data.of(recipe).withoutIntervals().analyze(person))
                            .anchor()
                            .curve()
                            .values())
                    .as(detector)
                    .containsExactly(
                            IntStream.rangeClosed(1, n)
                                    .mapToDouble(
                                            k -> k <= lag ? 0 : PlainMosum.statistic(components, n - lag, g, k - lag))
                                    .toArray(),
                            within(1e-7));
        }
    }

    @Test
    void intervalsAgreeWithAPlainBootstrap() {
        double[] y = Data.shift(Data.noise(4, 120), 60, 1.8);
        Change change = Data.only(Data.of(Data.PLAIN
                                .with("calibrator", "fixed:value=5")
                                .with("eta", 1)
                                .with("bootstrap", 4000))
                        .analyze(y))
                .anchor()
                .changes()
                .get(0);
        int at = change.day();
        Random random = new Random(1);
        int[] distances = IntStream.range(0, 1000)
                .map(b -> {
                    double[] drawn = IntStream.range(0, 120)
                            .mapToDouble(t -> y[t < at ? random.nextInt(at) : at + random.nextInt(120 - at)])
                            .toArray();
                    List<PlainMosum.Component> joint =
                            List.of(new PlainMosum.Component(drawn, null), new PlainMosum.Component(drawn, drawn));
                    double[] d = IntStream.rangeClosed(at - 20, at + 20)
                            .mapToDouble(k -> PlainMosum.statistic(joint, 120, 20, k))
                            .toArray();
                    return Math.abs(Ranks.order(d)[40] - 20);
                })
                .sorted()
                .toArray();
        // The 95% point, within three standard errors of the plain bootstrap's quantile.
        assertThat(change.interval().last() - at)
                .isEqualTo(at - change.interval().first())
                .isBetween(distances[929], distances[970])
                .isPositive();
    }
}
