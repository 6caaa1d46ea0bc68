package io.hotspots.monitors.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.hotspots.api.Arguments;
import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Focus;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.stats.Wandering;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorStatisticsTest {
    private static final double[][] NOISES = {{0, 0}, {0.5, 1}, {0.8, 0.45}};

    private static double[] noise(int rows, int change, double step) {
        Random random = new Random(rows);
        return IntStream.range(0, rows)
                .mapToDouble(row -> random.nextGaussian() + (row >= change ? step : 0))
                .toArray();
    }

    private static Signal last(Monitor monitor, double[] values) {
        Monitor.Chart chart = monitor.start(Arrays.copyOf(values, 28), Arguments.of(monitor, Map.of()));
        for (int row = 28; row < values.length - 1; row++) {
            chart.next(values[row]);
        }
        return chart.next(values[values.length - 1]);
    }

    @Test
    void theFiltersGiveTheDevianceOfTheFullCovarianceMatrix() {
        double[] values = noise(70, 58, 2);
        for (int t = 1; t < values.length; t++) {
            values[t] += 0.4 * values[t - 1];
        }
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        int best = 0;
        for (double[] noise : NOISES) {
            double[][] root = cholesky(values.length, noise[0], noise[1]);
            without = Math.min(without, deviance(root, values, 0));
            for (int days = 3; days <= 14; days++) {
                double deviance =
                        deviance(root, values, days) + values.length * Math.log1p(logInformation(root) / values.length);
                if (deviance < with) {
                    with = deviance;
                    best = days;
                }
            }
        }
        List<NoiseFilter> noises = Arrays.stream(NOISES)
                .map(noise -> new NoiseFilter(new Wandering(noise[0], noise[1])))
                .toList();
        Signal signal = searched(noises, values, values.length - 1);
        assertThat(signal.statistic()).isGreaterThan(5).isCloseTo(without - with, within(1e-8));
        assertThat(signal.days()).isEqualTo(best);
    }

    @Test
    void skippingTheSearchesThatCannotWinHardlyAltersTheStatistic() {
        double[] values = noise(100, 80, 1.5);
        List<NoiseFilter> noises = Arrays.stream(NOISES)
                .map(noise -> new NoiseFilter(new Wandering(noise[0], noise[1])))
                .toList();
        RecentStepSearch running = new RecentStepSearch(Aspect.MEAN, Direction.BOTH, 1, noises);
        running.start(Arrays.copyOf(values, 30));
        for (int t = 30; t < values.length; t++) {
            assertThat(running.next(values[t], 0, LevelAndSpreadChart.NOTHING).statistic())
                    .isCloseTo(searched(noises, values, t).statistic(), within(0.05));
        }
    }

    /** The first signal of a search that starts just before a row, and has had other values before that. */
    private static Signal searched(List<NoiseFilter> noises, double[] values, int row) {
        RecentStepSearch search = new RecentStepSearch(Aspect.MEAN, Direction.BOTH, 1, noises);
        search.start(noise(200, 190, 3));
        search.next(1, 0, LevelAndSpreadChart.NOTHING);
        search.start(Arrays.copyOf(values, row));
        return search.next(values[row], 0, LevelAndSpreadChart.NOTHING);
    }

    @Test
    void theAverageIsTheTextbooks() {
        double[] values = IntStream.range(0, 33)
                .mapToDouble(row -> row < 28 ? Math.sin(row) : 1 + row / 100.0)
                .toArray();
        double mean = Arrays.stream(values, 0, 28).sum() / 28;
        double variance =
                Arrays.stream(values, 0, 28).map(v -> (v - mean) * (v - mean)).sum() / 27;
        double average = IntStream.range(28, 33)
                .mapToDouble(row -> 0.1 * Math.pow(0.9, 32 - row) * (values[row] - mean))
                .sum();
        double expected = average / Math.sqrt(variance * 0.1 / 1.9);
        Signal signal = last(new Ewma(), values);
        assertThat(signal.statistic()).isCloseTo(expected, within(1e-6));
        assertThat(signal.days()).isEqualTo(5);
    }

    @Test
    void oneWildDayNeitherRaisesTheStatisticNorHidesAStep() {
        double[] calm = noise(60, 60, 0);
        calm[57] = 1e9;
        assertThat(last(new Glr(), calm).statistic()).isLessThan(10);
        double[] stepped = noise(60, 48, 3);
        stepped[5] = 1e9;
        Signal signal = last(new Glr(), stepped);
        assertThat(signal.statistic()).isGreaterThan(15);
        assertThat(signal.days()).isEqualTo(12);
    }

    @Test
    void aRestlessStartDoesNotHideALaterStep() {
        double[] restless = noise(200, 188, 3);
        IntStream.range(0, 60).forEach(row -> restless[row] *= 10);
        Signal signal = last(new Glr(), restless);
        assertThat(signal.statistic()).isGreaterThan(20);
        assertThat(signal.days()).isBetween(11, 13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 1, -0.6})
    void aFallInASkewedSeriesShowsAsARiseDoes(double skew) {
        Random random = new Random(1);
        double[] evidence = new double[3];
        for (int replication = 0; replication < 100; replication++) {
            double[] noise =
                    random.doubles(78).map(unused -> random.nextGaussian()).toArray();
            for (int kind = 0; kind < 3; kind++) {
                double step = kind == 0 ? -2 : 2;
                double[] z = IntStream.range(0, 78)
                        .mapToDouble(t -> noise[t] + (t < 70 ? 0 : step))
                        .toArray();
                evidence[kind] += last(
                                new Glr(),
                                kind == 2
                                        ? z
                                        : Arrays.stream(z)
                                                .map(v -> Math.exp(skew * v))
                                                .toArray())
                        .statistic();
            }
        }
        assertThat(evidence[0]).as("a fall").isCloseTo(evidence[2], withinPercentage(15));
        assertThat(evidence[1]).as("a rise").isCloseTo(evidence[2], withinPercentage(15));
    }

    @Test
    void aFloorIsNoSkew() {
        double[] floored = Arrays.stream(noise(60, 60, 0))
                .map(v -> Math.max(0, v + 0.2))
                .sorted()
                .toArray();
        assertThat(SkewCorrection.of(floored).apply(3)).isEqualTo(3);
    }

    @Test
    void theCorrectionOfLogNormalValuesIsTheirLogarithmAndKeepsAllInOrder() {
        // Quantiles of a logistic distribution stand in for the normal one: any symmetric one will do.
        double[] sorted = IntStream.range(1, 200)
                .mapToDouble(i -> 5 + Math.pow(i / (200.0 - i), 0.3))
                .toArray();
        SkewCorrection correction = SkewCorrection.of(sorted);
        assertThat(correction.apply(5 + Math.exp(1))).isCloseTo(1, within(0.1));
        assertThat(correction.apply(5 + Math.exp(-1))).isCloseTo(-1, within(0.1));
        assertThat(DoubleStream.of(-1e9, 0, 5, 5.01, 6, 1e9)
                        .map(correction::apply)
                        .boxed())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aSmallLastingStepIsFoundWeeksLater() {
        Signal signal = last(new Glr(), noise(240, 183, 1));
        assertThat(signal.statistic()).isGreaterThan(17);
        assertThat(signal.days()).isBetween(49, 66);
    }

    @Test
    void aChartLooksOnlyTheWayThatCounts() {
        double[] rise = noise(60, 48, 3);
        for (Monitor monitor : List.of(new Glr(), new Ewma())) {
            double[] statistics = Stream.of(Direction.UP, Direction.DOWN)
                    .map(direction -> monitor.start(
                            Arrays.copyOf(rise, 28),
                            Arguments.of(monitor, Map.of()),
                            new Focus(List.of("mean"), direction)))
                    .mapToDouble(chart -> Arrays.stream(rise, 28, 60)
                            .map(value -> chart.next(value).statistic())
                            .toArray()[31])
                    .toArray();
            assertThat(statistics[0]).isEqualTo(last(monitor, rise).statistic());
            assertThat(statistics[1]).isLessThan(statistics[0] / 4);
        }
    }

    @Test
    void tinyAndHugeUnitsGiveTheSame() {
        double[] values = noise(60, 48, 3);
        for (double unit : new double[] {1e-250, 1e99}) {
            assertThat(last(new Glr(), Arrays.stream(values).map(v -> v * unit).toArray())
                            .statistic())
                    .isCloseTo(last(new Glr(), values).statistic(), within(1e-8));
        }
    }

    /** The logarithm of a ten-day step's squared length after whitening, over that in white noise of the same surprise. */
    private static double logInformation(double[][] root) {
        int n = root.length;
        double[] step = solve(
                root,
                IntStream.range(0, n)
                        .mapToDouble(t -> t >= n - 10 ? root[n - 1][n - 1] : 0)
                        .toArray());
        return Math.log(dot(step, step, n) / 10);
    }

    /** n ln RSS + ln det, on a constant and a step in the last days, after whitening by the Cholesky root. */
    private static double deviance(double[][] root, double[] values, int days) {
        int n = values.length;
        double[] one = solve(root, IntStream.range(0, n).mapToDouble(t -> 1).toArray());
        double[] residuals = without(solve(root, values), one);
        if (days > 0) {
            double[] step = IntStream.range(0, n)
                    .mapToDouble(t -> t >= n - days ? 1 : 0)
                    .toArray();
            residuals = without(residuals, without(solve(root, step), one));
        }
        return n * Math.log(dot(residuals, residuals, n))
                + IntStream.range(0, n)
                        .mapToDouble(t -> 2 * Math.log(root[t][t]))
                        .sum();
    }

    private static double[][] cholesky(int n, double phi, double share) {
        double[][] root = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                root[i][j] = (share * Math.pow(phi, i - j) - dot(root[i], root[j], j)) / root[j][j];
            }
            root[i][i] = Math.sqrt(1 - dot(root[i], root[i], i));
        }
        return root;
    }

    private static double[] solve(double[][] root, double[] values) {
        double[] solved = new double[values.length];
        Arrays.setAll(solved, i -> (values[i] - dot(root[i], solved, i)) / root[i][i]);
        return solved;
    }

    private static double[] without(double[] values, double[] column) {
        double slope = dot(values, column, values.length) / dot(column, column, values.length);
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] - slope * column[t])
                .toArray();
    }

    private static double dot(double[] a, double[] b, int length) {
        return IntStream.range(0, length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
