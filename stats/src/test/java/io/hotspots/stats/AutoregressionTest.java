package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoregressionTest {
    private static double[] series(Random random, int n, double phi, double shift) {
        double[] z = new double[n];
        for (int t = 1; t < n; t++) {
            z[t] = phi * z[t - 1] + random.nextGaussian();
        }
        return IntStream.range(0, n)
                .mapToDouble(t -> z[t] + shift * (t / 45 % 2))
                .toArray();
    }

    @Test
    void agreesWithRefittingFromScratch() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double[] z = series(random, 30 + random.nextInt(150), 0.9 * random.nextDouble(), i % 4);
            assertThat(Autoregression.coefficient(z)).isCloseTo(plain(z), within(1e-9));
        }
    }

    @Test
    void levelShiftsAreNotTakenForDependence() {
        assertThat(Autoregression.coefficient(series(new Random(2), 2000, 0.5, 0)))
                .isCloseTo(0.5, within(0.06));
        assertThat(Autoregression.coefficient(series(new Random(3), 360, 0, 4))).isLessThan(0.12);
        assertThat(Autoregression.coefficient(
                        IntStream.range(0, 90).mapToDouble(t -> t < 40 ? 1 : 2).toArray()))
                .isZero();
    }

    private static double plain(double[] z) {
        int n = z.length;
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, n));
        double least = Double.MAX_VALUE;
        double best = 0;
        for (int splits = 0; splits <= n / 20; splits++) {
            double[] r = residuals(z, bounds);
            double phi = Math.max(
                    0,
                    Math.min(
                            0.95,
                            IntStream.range(1, n)
                                            .mapToDouble(t -> r[t] * r[t - 1])
                                            .sum()
                                    / squares(r)));
            double[] e = IntStream.rangeClosed(0, n)
                    .mapToDouble(t -> (t < n ? r[t] : 0) - phi * (t > 0 ? r[t - 1] : 0))
                    .toArray();
            double criterion = n * Math.log(squares(e) / n) + 3 * Math.log(n) * splits;
            best = criterion < least ? phi : best;
            least = Math.min(least, criterion);
            IntStream.range(1, n)
                    .filter(k -> k - bounds.floor(k) >= 10 && bounds.ceiling(k) - k >= 10)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> {
                        TreeSet<Integer> more = new TreeSet<>(bounds);
                        more.add(k);
                        return squares(residuals(z, more));
                    }))
                    .ifPresent(bounds::add);
        }
        return best;
    }

    private static double[] residuals(double[] z, NavigableSet<Integer> bounds) {
        double[] r = z.clone();
        for (int from : bounds.headSet(z.length)) {
            double mean = Arrays.stream(z, from, bounds.higher(from)).average().orElseThrow();
            IntStream.range(from, bounds.higher(from)).forEach(t -> r[t] -= mean);
        }
        return r;
    }

    private static double squares(double[] values) {
        return Arrays.stream(values).map(v -> v * v).sum();
    }
}
