package io.hotspots.meanvar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Features that read y and, one row earlier, x. */
class TwoSeriesTest {
    private static final int N = 150;
    private static final int G = 15;

    /** On a grid, so that adding a large offset is exact. */
    private final double[] y = Scans.map(Scans.noise(1, N + 1), value -> Math.rint(1024 * value) / 1024);

    private final double[] x = Scans.map(Scans.noise(2, N + 1), value -> Math.rint(1024 * Math.exp(value)) / 1024);

    /** The covariance where the offset is ignored, and the sum of the means where it is followed. */
    private record Both(Feature.Offset offset) implements Feature.Formula {
        @Override
        public List<Integer> partnerLags() {
            return List.of(1);
        }

        @Override
        public int addedTerms() {
            return 1;
        }

        @Override
        public void terms(double[][] x, double[][] added, int count) {
            Lanes.multiply(x[0], x[1], added[0], count);
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            boolean sum = offset == Feature.Offset.FOLLOWED;
            for (int i = 0; i < count; i++) {
                value[i] = sum ? means[0][i] + means[1][i] : means[2][i] - means[0][i] * means[1][i];
                gradient[0][i] = sum ? 1 : -means[1][i];
                gradient[1][i] = sum ? 1 : -means[0][i];
                gradient[2][i] = sum ? 0 : 1;
            }
        }
    }

    @Test
    void aCovarianceAgreesWithItsPlainFormula() {
        double[] curve = curve(Feature.Offset.IGNORED);
        for (int k = G; k <= N - G; k++) {
            assertThat(curve[k - 1]).isCloseTo(plain(products(k - G), products(k)), within(1e-9));
        }
    }

    @Test
    void aFeatureFollowsTheLevelsOfBothSeries() {
        double[] sums = IntStream.range(0, N).mapToDouble(t -> y[t + 1] + x[t]).toArray();
        assertThat(curve(Feature.Offset.FOLLOWED)).containsExactly(Scans.curve("y.mean", G, sums, sums), within(1e-9));
    }

    private double[] curve(Feature.Offset offset) {
        Detector.Scan scan = Scans.mosum(List.of(new Term("y~x", "both", new Both(offset))));
        Series first = Series.of("y", Scans.map(y, value -> value + 1e9));
        Series second = Series.of("x", Scans.map(x, value -> value - 3e8));
        List<Series> columns = scan.inputs().stream()
                .map(input -> (input.series().equals("y") ? first : second).slice(1 - input.lag(), N + 1 - input.lag()))
                .toList();
        return scan.curve(columns, G);
    }

    private double[] products(int from) {
        double meanY = mean(t -> y[from + t + 1]);
        double meanX = mean(t -> x[from + t]);
        double[] products = new double[G];
        Arrays.setAll(products, t -> (y[from + t + 1] - meanY) * (x[from + t] - meanX));
        return products;
    }

    private static double plain(double[] left, double[] right) {
        double before = mean(t -> left[t]);
        double after = mean(t -> right[t]);
        double variances = mean(t -> Math.pow(left[t] - before, 2) + Math.pow(right[t] - after, 2));
        return Math.abs(after - before) / Math.sqrt(variances / G);
    }

    private static double mean(IntToDoubleFunction term) {
        return IntStream.range(0, G).mapToDouble(term).sum() / G;
    }
}
