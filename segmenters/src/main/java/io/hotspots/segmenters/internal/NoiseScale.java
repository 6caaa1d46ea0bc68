package io.hotspots.segmenters.internal;

import io.hotspots.segmenters.internal.Splits.Split;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** What is left of standardised series once the likely steps in their means are taken out. */
final class NoiseScale {
    private final double[][] residuals;
    private final double[] carries;
    private final double[][] innovations;

    private NoiseScale(double[][] residuals) {
        this.residuals = residuals;
        int n = residuals[0].length;
        carries = new double[residuals.length];
        innovations = new double[residuals.length][n - 1];
        for (int j = 0; j < residuals.length; j++) {
            double[] e = residuals[j];
            double variance = autocovariance(e, 0);
            double carry = variance > 0 ? autocovariance(e, 1) / variance : 0;
            carries[j] = carry;
            Arrays.setAll(innovations[j], t -> e[t + 1] - carry * e[t]);
            Values.centre(innovations[j], 0, n - 1);
        }
    }

    /** Takes out each series' own steps. */
    static NoiseScale ofEach(double[][] x) {
        return new NoiseScale(
                Arrays.stream(x).map(column -> without(steps(column), column)).toArray(double[][]::new));
    }

    /** Takes the same steps out of all series. */
    static NoiseScale ofAll(double[][] x, List<Split> steps) {
        return new NoiseScale(
                Arrays.stream(x).map(column -> without(steps, column)).toArray(double[][]::new));
    }

    /** Binary segmentation to the depth {@code log2(ln n + 1)}, with no threshold. */
    private static List<Split> steps(double[] x) {
        return Splits.tree(x.length, (int) (Math.log(Math.log(x.length) + 1) / Math.log(2)), (from, to) -> {
            if (to - from < 2) {
                return Optional.empty();
            }
            double[] cusum = new Cusum(from, to).of(x, 1);
            int k = Cusum.peak(cusum, 0);
            return Optional.of(new Split(from, from + k, to, cusum[k]));
        });
    }

    private static double[] without(List<Split> steps, double[] x) {
        double[] residuals = x.clone();
        for (Split step : steps) {
            Values.centre(residuals, step.from(), step.at());
            Values.centre(residuals, step.at(), step.to());
        }
        return residuals;
    }

    /**
     * The long-run variance of one series, by a flat-top kernel: {@code c(0) + 2 sum w(k / 2b)
     * c(k)}, and at least {@code c(0)/2}. The weight w is 1 up to 1/2 and falls to 0 at 1, and b is the first lag after
     * which three autocorrelations lie within {@code 1.4 sqrt(log10(n) / n)} of 0.
     */
    double longRunVariance(int series) {
        double[] e = residuals[series];
        int n = e.length;
        double variance = autocovariance(e, 0);
        double small = 1.4 * Math.sqrt(Math.log10(n) / n) * variance;
        int b = 1;
        for (int lag = 2; lag <= b + 3 && b < n / 4; lag++) {
            b = Math.abs(autocovariance(e, lag)) > small ? lag : b;
        }
        double sum = variance;
        for (int lag = 1; lag < 2 * b; lag++) {
            sum += 2 * Math.min(1, 2 - (double) lag / b) * autocovariance(e, lag);
        }
        return Math.max(sum, variance / 2);
    }

    /**
     * Series without changes, from each series' AR(1) fit. The innovations of whole days are drawn with replacement,
     * which keeps their skew and the correlation of the series.
     */
    double[][] draw(RandomGenerator random) {
        int n = residuals[0].length;
        int[] days = new int[n];
        for (int t = 0; t < n; t++) {
            // As nextInt(n - 1), without its division.
            days[t] = (int) (((random.nextLong() >>> 32) * (n - 1)) >>> 32);
        }
        double[][] drawn = new double[residuals.length][n];
        for (int j = 0; j < drawn.length; j++) {
            double[] source = innovations[j];
            double[] target = drawn[j];
            double carry = carries[j];
            double value = residuals[j][days[0]];
            target[0] = value;
            for (int t = 1; t < n; t++) {
                value = carry * value + source[days[t]];
                target[t] = value;
            }
        }
        return drawn;
    }

    private static double autocovariance(double[] e, int lag) {
        double sum = 0;
        for (int t = lag; t < e.length; t++) {
            sum += e[t] * e[t - lag];
        }
        return sum / e.length;
    }
}
