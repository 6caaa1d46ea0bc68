package io.hotspots.core;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The share of days at 4 or above or, where it ignores the offset, of jumps of 2 or more. It declares no units. */
record Share(Offset offset, Set<Double> seen) implements Feature, Feature.Formula {
    @Override
    public String name() {
        return "share";
    }

    @Override
    public String description() {
        return "A share of days.";
    }

    @Override
    public Formula formula(Arguments arguments) {
        return this;
    }

    @Override
    public List<Integer> lags() {
        return offset == Offset.OTHER ? List.of(0) : List.of(0, 1);
    }

    @Override
    public int addedTerms() {
        return 1;
    }

    @Override
    public void terms(double[][] x, double[][] added, int count) {
        for (int i = 0; i < count; i++) {
            seen.add(x[0][i]);
            added[0][i] = (x.length == 1 ? x[0][i] >= 4 : Math.abs(x[0][i] - x[1][i]) >= 2) ? 1 : 0;
        }
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        System.arraycopy(means[means.length - 1], 0, value, 0, count);
        for (int term = 0; term < means.length; term++) {
            Arrays.fill(gradient[term], 0, count, term == means.length - 1 ? 1 : 0);
        }
    }
}
