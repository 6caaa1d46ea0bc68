package io.hotspots.core.internal.plugin;

import io.hotspots.api.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Gives a formula copies of its inputs, which other features share, and outputs that start as NaN. A formula that
 * writes where it should read then harms nobody, and one that leaves an output unwritten is caught.
 */
final class IsolatedFormula implements Feature.Formula {
    private static final ThreadLocal<List<double[]>> COPIES = ThreadLocal.withInitial(ArrayList::new);

    private final Bound<Feature> feature;
    private final Feature.Formula formula;

    IsolatedFormula(Bound<Feature> feature, Feature.Formula formula) {
        this.feature = feature;
        this.formula = formula;
    }

    @Override
    public Feature.Offset offset() {
        return formula.offset();
    }

    @Override
    public Optional<String> label() {
        return formula.label();
    }

    @Override
    public double display(double value) {
        return formula.display(value);
    }

    @Override
    public void terms(double[][] x, double[][] added, int count) {
        double[][] outputs = blank(added, count);
        feature.guarded(() -> {
            formula.terms(copy(x, count), outputs, count);
            return outputs;
        });
        collect(outputs, added, count);
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        double[][] outputs = blank(gradient, count);
        Arrays.fill(value, 0, count, Double.NaN);
        feature.guarded(() -> {
            formula.evaluate(copy(means, count), value, outputs, count);
            return outputs;
        });
        collect(outputs, gradient, count);
    }

    private static double[][] copy(double[][] inputs, int count) {
        List<double[]> space = COPIES.get();
        double[][] copies = new double[inputs.length][];
        for (int a = 0; a < inputs.length; a++) {
            if (a == space.size()) {
                space.add(new double[count]);
            } else if (space.get(a).length < count) {
                space.set(a, new double[count]);
            }
            copies[a] = space.get(a);
            System.arraycopy(inputs[a], 0, copies[a], 0, count);
        }
        return copies;
    }

    private static double[][] blank(double[][] outputs, int count) {
        for (double[] output : outputs) {
            Arrays.fill(output, 0, count, Double.NaN);
        }
        return outputs.clone();
    }

    /** Takes over any output that the formula replaced instead of filling. */
    private void collect(double[][] given, double[][] outputs, int count) {
        for (int a = 0; a < outputs.length; a++) {
            if (given[a] != outputs[a]) {
                Guard.require(given[a].length >= count, feature.name(), "returned an array of the wrong length");
                System.arraycopy(given[a], 0, outputs[a], 0, count);
            }
        }
    }
}
