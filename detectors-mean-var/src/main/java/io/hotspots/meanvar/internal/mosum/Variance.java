package io.hotspots.meanvar.internal.mosum;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import io.hotspots.meanvar.internal.kernel.Lanes;
import java.util.Arrays;
import java.util.Optional;

/** The window variance, E[x^2] - E[x]^2, with the window's length as the divisor. */
public final class Variance implements Feature, Feature.Formula {
    @Override
    public String name() {
        return "variance";
    }

    @Override
    public String description() {
        return "The spread of the series, shown to readers as a standard deviation.";
    }

    @Override
    public Formula formula(Arguments arguments) {
        return this;
    }

    @Override
    public int moment() {
        return 2;
    }

    @Override
    public Offset offset() {
        return Offset.IGNORED;
    }

    @Override
    public int addedTerms() {
        return 1;
    }

    @Override
    public void terms(double[][] x, double[][] added, int count) {
        Lanes.multiply(x[0], x[0], added[0], count);
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        double[] mean = means[0];
        double[] meanSquare = means[1];
        double[] byMean = gradient[0];
        for (int i = 0; i < count; i++) {
            double m = mean[i];
            value[i] = meanSquare[i] - m * m;
            byMean[i] = -2 * m;
        }
        Arrays.fill(gradient[1], 0, count, 1);
    }

    @Override
    public Optional<String> label() {
        return Optional.of("spread (SD)");
    }

    @Override
    public double display(double value) {
        return Math.sqrt(Math.max(0, value));
    }
}
