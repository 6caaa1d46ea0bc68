package io.hotspots.meanvar.internal.likelihood;

import io.hotspots.meanvar.internal.kernel.Lanes;
import io.hotspots.meanvar.internal.kernel.ReplicateSweep;
import io.hotspots.meanvar.internal.kernel.WindowSummary;

/**
 * The D of {@link LikelihoodScan} between two full windows, in each lane. With l = r = G, and m the windows' means:
 *
 * <pre>
 * v = (v_l + v_r)/2 + (m_r - m_l)^2 / 4,   D^2 = scale ln((v + f v)^2 / ((v_l + f v) (v_r + f v)))
 * </pre>
 *
 * <p>It reads summaries of the mean alone, whose score has the variance of the series.
 */
final class LikelihoodContrast implements ReplicateSweep.Contrast {
    private final double floor;
    private final double scale;
    private final double[] result;

    /** The floor is f, and the scale is G over the Bartlett correction. */
    LikelihoodContrast(double floor, double scale, int lanes) {
        this.floor = floor;
        this.scale = scale;
        result = new double[lanes];
    }

    @Override
    public double[] between(WindowSummary left, WindowSummary right, double[][] centreShift) {
        Lanes.addDifference(centreShift[0], right.value[0], left.value[0], result, result.length);
        ratios(left.covariance[0], right.covariance[0], floor, result);
        logarithms(result);
        roots(scale, result);
        return result;
    }

    /** Turns each step in the mean into the ratio of variances, which is NaN for flat rows. */
    private static void ratios(double[] left, double[] right, double f, double[] steps) {
        for (int i = 0; i < steps.length; i++) {
            double l = left[i];
            double r = right[i];
            double step = steps[i];
            double pooled = (l + r) * 0.5 + step * step * 0.25;
            double raise = f * pooled;
            double whole = pooled + raise;
            steps[i] = whole * whole / ((l + raise) * (r + raise));
        }
    }

    private static void logarithms(double[] ratios) {
        for (int i = 0; i < ratios.length; i++) {
            ratios[i] = ratios[i] > 1 ? Math.log(ratios[i]) : 0;
        }
    }

    private static void roots(double scale, double[] logarithms) {
        for (int i = 0; i < logarithms.length; i++) {
            logarithms[i] = Math.sqrt(scale * logarithms[i]);
        }
    }
}
