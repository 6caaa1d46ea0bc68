package io.hotspots.core.internal.plugin;

import io.hotspots.api.Feature;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A feature's formula whose faults name the feature, not the detector that called it. */
final class GuardedFormula implements Feature.Formula {
    private final String name;
    private final Feature.Formula formula;
    private final Feature.Offset offset;
    private final List<Integer> lags;
    private final int addedTerms;

    GuardedFormula(Bound<Feature> feature) {
        name = feature.name();
        Feature.Formula own = feature.call(Feature::formula);
        offset = Guard.call(name, own::offset);
        lags = Guard.call(name, () -> List.copyOf(own.lags()));
        addedTerms = Guard.call(name, own::addedTerms);
        Guard.require(
                !lags.isEmpty()
                        && lags.get(0) == 0
                        && Collections.min(lags) == 0
                        && Set.copyOf(lags).size() == lags.size(),
                name,
                "must have distinct lags of 0 or more, starting with 0");
        Guard.require(addedTerms >= 0, name, "has a negative number of terms");
        // A plugin that shares our class loader is part of the caller's own program.
        boolean fromJar = feature.plugin().getClass().getClassLoader() instanceof PluginClassLoader;
        formula = fromJar ? new IsolatedFormula(name, own) : own;
    }

    @Override
    public Feature.Offset offset() {
        return offset;
    }

    @Override
    public List<Integer> lags() {
        return lags;
    }

    @Override
    public int addedTerms() {
        return addedTerms;
    }

    @Override
    public void terms(double[][] x, double[][] added, int count) {
        try {
            formula.terms(x, added, count);
        } catch (Throwable e) {
            throw Guard.blame(name, e);
        }
    }

    @Override
    public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
        try {
            formula.evaluate(means, value, gradient, count);
        } catch (Throwable e) {
            throw Guard.blame(name, e);
        }
    }

    @Override
    public Optional<String> label() {
        return Guard.call(name, formula::label);
    }

    @Override
    public double display(double value) {
        double shown = Guard.call(name, () -> formula.display(value));
        Guard.require(Double.isFinite(shown), name, "returned NaN or an infinite value to display");
        return shown;
    }
}
