package io.hotspots.segmenters.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.hotspots.segmenters.internal.Splits.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast searches against their definitions, computed the slow way. */
class ExactnessTest {
    @Test
    void peltFindsWhatASearchWithoutPruningFinds() {
        Trial data = Trial.of("pelt");
        for (int i = 0; i < 120; i++) {
            int shortest = new int[] {5, 2, 5, 16, 37}[i % 5];
            Trial trial = Trial.of("pelt:shortest=" + shortest);
            int n = 80 + i;
            double[] x = data.regimes(n, 4 + i * 7 % 90);
            if (i % 3 == 1) {
                Arrays.setAll(x, t -> Math.exp(2 * x[t]));
            } else if (i % 3 == 2) {
                Arrays.setAll(x, t -> Math.rint(2 * x[t]));
            }
            double rounding = Values.roundingVariance(x);
            double[] best = new double[n + 1];
            int[] starts = new int[n + 1];
            Arrays.fill(best, 1, n + 1, Double.POSITIVE_INFINITY);
            for (int to = shortest; to <= n; to++) {
                for (int from = 0; from <= to - shortest; from++) {
                    int m = to - from;
                    double variance = Trial.squares(x, from, to, Trial.mean(x, from, to)) / m + rounding;
                    double cost = best[from] + m * Math.log(variance) + Math.log(m) + 4 * Math.log(n);
                    if (cost < best[to] - 1e-7) {
                        best[to] = cost;
                        starts[to] = from;
                    }
                }
            }
            assertThat(trial.changes(x)).isEqualTo(Splits.traced(starts));
        }
    }

    @Test
    void wbsKeepsTheNestedModelWithTheLeastCriterion() {
        Trial trial = Trial.of("wbs");
        for (int i = 0; i < 20; i++) {
            int n = 30;
            double[] x = trial.regimes(n, 4 + i);
            TreeSet<Integer> cuts = new TreeSet<>(List.of(0, n));
            double least = Double.MAX_VALUE;
            int[] expected = {};
            for (int count = 0; count <= Math.round(n / Math.log(n)); count++) {
                List<Integer> ends = List.copyOf(cuts);
                double squares = 0;
                Split next = new Split(0, 0, 0, 0);
                for (int s = 1; s < ends.size(); s++) {
                    int from = ends.get(s - 1);
                    int to = ends.get(s);
                    squares += Trial.squares(x, from, to, Trial.mean(x, from, to));
                    for (Split split : allSplits(from, to)) {
                        double cusum = Trial.cusum(x, split.from(), split.at(), split.to());
                        next = cusum > next.statistic() ? new Split(from, split.at(), to, cusum) : next;
                    }
                }
                double criterion = n / 2.0 * Math.log(squares / n) + count * Math.pow(Math.log(n), 1.01);
                if (criterion < least) {
                    least = criterion;
                    expected = cuts.subSet(1, n).stream().mapToInt(at -> at - 1).toArray();
                }
                cuts.add(next.at());
            }
            assertThat(trial.changes(x)).isEqualTo(expected);
        }
    }

    @Test
    void smuceIsTheBestOfAllAcceptableStepFunctionsWithTheFewestSteps() {
        Trial trial = Trial.of("smuce");
        int n = 11;
        for (int i = 0; i < 30; i++) {
            double[] x = trial.regimes(n, 2 + i % 5);
            double least = Double.MAX_VALUE;
            int[] expected = {};
            for (int pattern = 0; pattern < 1 << (n - 1); pattern++) {
                int bits = pattern;
                int[] changes = IntStream.range(0, n - 1)
                        .filter(t -> (bits >> t & 1) == 1)
                        .toArray();
                double cost = 1e4 * changes.length;
                for (int s = 0; s <= changes.length && cost < least; s++) {
                    cost += acceptableError(
                            x, s == 0 ? 0 : changes[s - 1] + 1, s == changes.length ? n : changes[s] + 1);
                }
                if (cost < least) {
                    least = cost;
                    expected = changes;
                }
            }
            assertThat(Smuce.fit(x, 0.3, 1)).isEqualTo(expected);
        }
    }

    /** The least squared error of a level that passes every test, with sd 0.3 and q = 1. */
    private static double acceptableError(double[] x, int from, int to) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int a = from; a < to; a++) {
            for (int b = a + 1; b <= to; b++) {
                double slack = 0.3 * (1 + Math.sqrt(2 * Math.log(Math.E * x.length / (b - a)))) / Math.sqrt(b - a);
                low = Math.max(low, Trial.mean(x, a, b) - slack);
                high = Math.min(high, Trial.mean(x, a, b) + slack);
            }
        }
        return low > high
                ? Double.POSITIVE_INFINITY
                : Trial.squares(x, from, to, Math.max(low, Math.min(high, Trial.mean(x, from, to))));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 31, 32, 33, 100})
    void branchAndBoundFindsTheLargestMultiscaleStatistic(int n) {
        Trial trial = Trial.of("smuce");
        MultiscaleNull law = new MultiscaleNull(n);
        for (int i = 0; i < 30; i++) {
            double[] x = trial.noise(n);
            double largest = Double.NEGATIVE_INFINITY;
            for (int from = 0; from < n; from++) {
                double sum = 0;
                for (int m = 1; from + m <= n; m++) {
                    sum += x[from + m - 1];
                    largest = Math.max(largest, Math.abs(sum) / Math.sqrt(m) - Math.sqrt(2 * Math.log(Math.E * n / m)));
                }
            }
            assertThat(law.statistic(x, Double.NEGATIVE_INFINITY)).isCloseTo(largest, within(1e-9));
            assertThat(law.statistic(x, 0.5)).isCloseTo(Math.max(0.5, largest), within(1e-9));
        }
    }

    /** R's stepR 2.1-11 gives 1.425 for {@code critVal(100, alpha = 0.05, nq = 100, output = "value")}. */
    @Test
    void theMultiscaleQuantileIsStepRs() {
        assertThat(new MultiscaleNull(100)
                        .quantile(0.05, 10_000, Trial.of("smuce").random()))
                .isCloseTo(1.425, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void theEnergyStatisticIsTheLargestOverBothEnds(double exponent) {
        Trial trial = Trial.of("e-divisive");
        for (int i = 0; i < 10; i++) {
            // The first two rows, left out of the search, make the widest range exactly 1.
            double[][] x = {trial.regimes(30, 8 + i), trial.regimes(30, 11)};
            for (double[] column : x) {
                Arrays.setAll(column, t -> t < 2 ? t : 0.5 + column[t] / 20);
            }
            Split best = new Split(0, 0, 0, -1);
            for (int at = 6; at <= 26; at++) {
                for (int end = at + 4; end <= 30; end++) {
                    double q = (at - 2.0)
                            * (end - at)
                            / (end - 2)
                            * (2 * distance(x, exponent, 2, at, at, end)
                                    - distance(x, exponent, 2, at, 2, at)
                                    - distance(x, exponent, at, end, at, end));
                    best = q > best.statistic() ? new Split(2, at, 30, q) : best;
                }
            }
            Split found = new Energy(x, exponent, 4).best(2, 30).orElseThrow();
            assertThat(found.at()).isEqualTo(best.at());
            assertThat(found.statistic()).isCloseTo(best.statistic(), withinPercentage(0.001));
        }
    }

    /** The mean distance between different rows of two stretches. */
    private static double distance(double[][] x, double exponent, int from, int to, int otherFrom, int otherTo) {
        return IntStream.range(from, to)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(otherFrom, otherTo)
                        .filter(j -> j != i)
                        .mapToDouble(j -> Math.pow(Math.hypot(x[0][i] - x[0][j], x[1][i] - x[1][j]), exponent)))
                .average()
                .orElseThrow();
    }

    @Test
    void nmpSplitsWhereTheDensityEstimatesDifferMost() {
        Trial trial = Trial.of("nmp");
        double[][] x = {trial.regimes(60, 25), trial.regimes(60, 35)};
        Split best = new Split(0, 0, 0, 0);
        for (int i = 0; i < 60; i++) {
            int centre = i;
            double[] kernel = IntStream.range(0, 60)
                    .mapToDouble(t -> Math.hypot(x[0][t] - x[0][centre], x[1][t] - x[1][centre]))
                    .map(distance -> Math.exp(-distance * distance / (2 * 1.5)))
                    .toArray();
            for (int at = 16; at <= 45; at++) {
                double cusum = Trial.cusum(kernel, 5, at, 55);
                best = cusum > best.statistic() ? new Split(0, at, 60, cusum) : best;
            }
        }
        Split found = Nmp.tree(x, 1.5, List.of(new Nmp.Stretch(5, 55)), 10).get(0);
        assertThat(found.at()).isEqualTo(best.at());
        assertThat(found.statistic()).isCloseTo(best.statistic(), withinPercentage(0.001));
    }

    @Test
    void theDoubleCusumContrastsTheLargestCusumsWithTheRest() {
        Trial trial = Trial.of("dcbs");
        double[][] x = IntStream.range(0, 5)
                .mapToObj(j -> trial.regimes(40, 9 + 5 * j))
                .toArray(double[][]::new);
        Cusum cusum = new Cusum(3, 38);
        double[] curve = new DoubleCusum(5, 0.5)
                .of(Arrays.stream(x).map(column -> cusum.of(column, 1)).toArray(double[][]::new));
        for (int k = 1; k < 35; k++) {
            int at = 3 + k;
            double[] rising = Arrays.stream(x)
                    .mapToDouble(column -> Trial.cusum(column, 3, at, 38))
                    .sorted()
                    .toArray();
            double expected = IntStream.rangeClosed(1, 5)
                    .mapToDouble(m -> Math.sqrt(m * (10 - m) / 10.0)
                            * (Trial.mean(rising, 5 - m, 5)
                                    - Arrays.stream(rising, 0, 5 - m).sum() / (10 - m)))
                    .max()
                    .orElseThrow();
            assertThat(curve[k]).isCloseTo(expected, within(1e-9));
        }
    }

    /** An AR(1) with coefficient 0.5 and innovations of variance 1 has the long-run variance 1 / (1 - 0.5)^2. */
    @Test
    void theLongRunVarianceIsThatOfTheProcess() {
        double[] x = Trial.of("dcbs").noise(20_000);
        for (int t = 1; t < x.length; t++) {
            x[t] += 0.5 * x[t - 1];
        }
        Arrays.setAll(x, t -> x[t] + (t < 7000 ? 0 : 5));
        assertThat(NoiseScale.ofEach(new double[][] {x}).longRunVariance(0)).isCloseTo(4, withinPercentage(15));
    }

    private static List<Split> allSplits(int start, int end) {
        List<Split> splits = new ArrayList<>();
        for (int from = start; from < end; from++) {
            for (int to = from + 2; to <= end; to++) {
                for (int at = from + 1; at < to; at++) {
                    splits.add(new Split(from, at, to, 0));
                }
            }
        }
        return splits;
    }
}
