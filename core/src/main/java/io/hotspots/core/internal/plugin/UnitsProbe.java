package io.hotspots.core.internal.plugin;

import io.hotspots.api.Feature;
import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import io.hotspots.api.internal.RowScores;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds out whether units matter to a feature that does not say so. They do not if the same noise gives the same row
 * scores in any units, up to a factor. The share of jumps of two points or more fails that test, and the variance
 * passes it.
 */
final class UnitsProbe {
    private static final int ROWS = 64;
    private static final double ROUNDING = 1e-4;

    private UnitsProbe() {}

    static boolean findsUnits(Feature.Formula formula) {
        try {
            double[] plain = scores(formula, 1);
            // Powers of two, from a thousandth to a billion, rescale without rounding.
            return IntStream.of(-10, -3, 3, 10, 20, 30)
                    .mapToObj(power -> scores(formula, Math.scalb(1.0, power)))
                    .anyMatch(other ->
                            IntStream.range(0, ROWS).anyMatch(t -> Math.abs(other[t] - plain[t]) > ROUNDING));
        } catch (PluginException | SettingException e) {
            // A feature that refuses made-up values is taken at its word. If it is faulty, real data will show that.
            return false;
        }
    }

    /** The row scores of fixed noise in some units, scaled to a sum of squares of 1. */
    private static double[] scores(Feature.Formula formula, double unit) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns =
                new double[formula.lags().size() + formula.partnerLags().size()][];
        Arrays.setAll(columns, input -> Vectors.of(ROWS, t -> unit * random.nextGaussian()));
        double[] scores = new RowScores(formula, columns).scores();
        double size = Math.sqrt(Vectors.dot(scores, scores));
        return size == 0 ? scores : Vectors.of(ROWS, t -> scores[t] / size);
    }
}
