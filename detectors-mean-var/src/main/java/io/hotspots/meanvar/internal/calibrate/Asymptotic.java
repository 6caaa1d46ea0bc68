package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.Arguments;
import io.hotspots.api.ThresholdCalibrator;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * The Gumbel limit of classical MOSUM. For several components, the threshold is the level that their chi process
 * crosses as rarely as one component crosses its own. Several windows share alpha equally.
 */
public final class Asymptotic implements ThresholdCalibrator {
    @Override
    public String name() {
        return "asymptotic";
    }

    @Override
    public String description() {
        return "The closed-form threshold of classical MOSUM.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "The threshold was that of the Gumbel limit of MOSUM, which takes the days to be independent.");
    }

    @Override
    public Optional<String> caution() {
        return Optional.of("The asymptotic threshold assumes long windows of independent days; on diary data, false"
                + " alarms can be far more common than alpha.");
    }

    @Override
    public Calibration calibrate(Context context, Arguments arguments) {
        double alpha = context.alpha() / context.windows().size();
        double single = context.windows().stream()
                .mapToDouble(window -> classical((double) context.rows() / window, alpha))
                .max()
                .orElseThrow();
        double threshold = context.components() == 1 ? single : equallyRare(single, context.components());
        return () -> threshold;
    }

    private static double classical(double ratio, double alpha) {
        double log = Math.log(ratio);
        double a = Math.sqrt(2 * log);
        double b = 2 * log + Math.log(log) / 2 + Math.log(1.5) - Math.log(Math.PI) / 2;
        double c = -Math.log(-Math.log1p(-alpha) / 2);
        return (b + c) / a;
    }

    private static double equallyRare(double single, int components) {
        UnivariateFunction excess = u -> logCrossingRate(u, components) - logCrossingRate(single, 1);
        double mode = Math.sqrt(components);
        return new BrentSolver(1e-10).solve(200, excess, mode, 2 * mode + single + 10);
    }

    /** Up to a constant, the log of u times the chi density at u. */
    private static double logCrossingRate(double u, int components) {
        return components * Math.log(u / Math.sqrt(2)) - u * u / 2 - Gamma.logGamma(components / 2.0);
    }
}
