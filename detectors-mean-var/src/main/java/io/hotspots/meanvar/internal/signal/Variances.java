package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;
import static io.hotspots.meanvar.internal.signal.Tuning.VARIANCE_FLOOR;

import io.hotspots.stats.Vectors;
import org.jspecify.annotations.Nullable;

/** The evidence for a step in spread. The sizes of residuals test for one safely, but the likelihood dates it better. */
final class Variances {

    /** About the variance of the size of a standard normal value. */
    private static final double SIZE_VARIANCE = 0.25;

    private Variances() {}

    /**
     * The fit of the sizes |e|^0.75, which are nearly symmetric for a normal e. Tied answers hide part of the variance of
     * normal scores. That part is added to the noise, or a run of one answer would prove a spread of nothing.
     *
     * @param spreads how much each row's noise varies for a known reason; null for none
     */
    static SignalFit sizes(NoiseFamily family, double[] scores, double[] residuals, double @Nullable [] spreads) {
        double[] sizes = new double[residuals.length];
        for (int t = 0; t < sizes.length; t++) {
            double root = Math.sqrt(Math.abs(spreads == null ? residuals[t] : residuals[t] / spreads[t]));
            sizes[t] = root * Math.sqrt(root);
        }
        double hidden = Math.max(0, scores.length - 1.5 - Vectors.dot(scores, scores));
        return new SignalFit(family, NoiseFamily.SPREAD, sizes, SIZE_VARIANCE * hidden);
    }

    /** At each cut, the Gaussian likelihood ratio of two variances against one, each side having its own mean. */
    static double[] gains(double[] values, double tieShare) {
        int n = values.length;
        double sum = Vectors.sum(values);
        double squares = Vectors.dot(values, values);
        double floor = (VARIANCE_FLOOR + tieShare) * Math.max(0, squares - sum * sum / n) / n + Double.MIN_NORMAL;
        double[] ratios = new double[n];
        double leftSum = 0;
        double leftSquares = 0;
        for (int l = 1; l <= n - SHORTEST; l++) {
            leftSum += values[l - 1];
            leftSquares += values[l - 1] * values[l - 1];
            int r = n - l;
            double left = Math.max(0, leftSquares - leftSum * leftSum / l);
            double right = Math.max(0, squares - leftSquares - (sum - leftSum) * (sum - leftSum) / r);
            double pooled = (left + right) / (n - 2) + floor;
            ratios[l] = l < SHORTEST
                    ? 0
                    : (l - 1) * Math.log(pooled / (left / (l - 1) + floor))
                            + (r - 1) * Math.log(pooled / (right / (r - 1) + floor));
        }
        return ratios;
    }
}
