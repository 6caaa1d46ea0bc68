package io.hotspots.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The paper's formulas, window by window. It shares no code with the product. */
final class PlainMosum {
    /** A mean where there is no partner, and otherwise a covariance: the variance or an autocovariance. */
    static final class Component {
        private final double[] x;
        private final double[] partner;

        Component(double[] x, double[] partner) {
            this.x = x;
            this.partner = partner;
        }

        /** The term of each row, whose mean is the feature. */
        double[] terms(int from, int to) {
            double[] own = Arrays.copyOfRange(x, from, to);
            if (partner == null) {
                return own;
            }
            double[] a = centred(own);
            double[] b = centred(Arrays.copyOfRange(partner, from, to));
            return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).toArray();
        }
    }

    private PlainMosum() {}

    static double statistic(List<Component> components, int n, int g, int k) {
        RealVector d;
        RealMatrix c;
        if (k >= g && k <= n - g) {
            d = vector(components, one -> mean(one.terms(k, k + g)) - mean(one.terms(k - g, k)));
            c = covariance(components, k - g, k)
                    .add(covariance(components, k, k + g))
                    .scalarMultiply(0.5);
        } else {
            int from = k < g ? 0 : n - 2 * g;
            int j = k - from;
            double factor = k == n ? 0 : 2 / Math.sqrt(j * (2.0 * g - j));
            d = vector(
                    components,
                    one -> -factor
                            * Arrays.stream(centred(one.terms(from, from + 2 * g)), 0, j)
                                    .sum());
            c = covariance(components, from, from + 2 * g);
        }
        return Math.sqrt(
                g / 2.0 * d.dotProduct(new LUDecomposition(c).getSolver().solve(d)));
    }

    private static RealVector vector(List<Component> components, ToDoubleFunction<Component> entry) {
        return MatrixUtils.createRealVector(
                components.stream().mapToDouble(entry).toArray());
    }

    private static RealMatrix covariance(List<Component> components, int from, int to) {
        RealMatrix scores = MatrixUtils.createRealMatrix(
                components.stream().map(one -> centred(one.terms(from, to))).toArray(double[][]::new));
        return scores.multiply(scores.transpose()).scalarMultiply(1.0 / (to - from));
    }

    private static double mean(double[] x) {
        return Arrays.stream(x).average().orElseThrow();
    }

    private static double[] centred(double[] x) {
        double mean = mean(x);
        return Arrays.stream(x).map(value -> value - mean).toArray();
    }
}
