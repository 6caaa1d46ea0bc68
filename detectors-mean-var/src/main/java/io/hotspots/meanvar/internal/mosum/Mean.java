package io.hotspots.meanvar.internal.mosum;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import java.util.Arrays;

/** The window mean. */
public final class Mean implements Feature, Feature.Formula {
    @Override
    public String name() {
        return "mean";
    }

    @Override
    public String description() {
        return "The level of the series.";
    }

    @Override
    public Formula formula(Arguments arguments) {
        return this;
    }

    @Override
    public int moment() {
        return 1;
    }

    @Override
    public Offset offset() {
        return Offset.FOLLOWED;
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        System.arraycopy(means[0], 0, value, 0, count);
        Arrays.fill(gradient[0], 0, count, 1);
    }
}
