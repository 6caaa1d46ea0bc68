package io.hotspots.core.internal.plugin;

import io.hotspots.api.Feature;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A feature's formula whose faults name the feature, not the detector that called it. */
public final class GuardedFormula implements Feature.Formula {
    private final Bound<Feature> feature;
    private final String name;
    private final Feature.Formula formula;
    private final Feature.Offset offset;
    private final List<Integer> lags;
    private final List<Integer> partnerLags;
    private final int addedTerms;
    private final int order;

    public GuardedFormula(Bound<Feature> feature) {
        this.feature = feature;
        name = feature.name();
        Feature.Formula own = feature.call(Feature::formula);
        lags = feature.guarded(() -> List.copyOf(own.lags()));
        partnerLags = feature.guarded(() -> List.copyOf(own.partnerLags()));
        addedTerms = feature.guarded(own::addedTerms);
        order = feature.guarded(own::moment);
        Guard.require(
                !lags.isEmpty() && lags.get(0) == 0 && areLags(lags),
                name,
                "must have distinct lags of 0 or more, starting with 0");
        Guard.require(areLags(partnerLags), name, "must have distinct lags of 0 or more for its second series");
        Guard.require(addedTerms >= 0, name, "has a negative number of terms");
        // A plugin that shares our class loader is part of the caller's own program.
        boolean fromJar = feature.plugin().getClass().getClassLoader() instanceof PluginClassLoader;
        formula = fromJar ? new IsolatedFormula(feature, own) : own;
        Feature.Offset declared = feature.guarded(own::offset);
        offset = feature.guarded(own::needsUnits) || (order == 0 && UnitsProbe.findsUnits(this))
                ? Feature.Offset.OTHER
                : declared;
    }

    private static boolean areLags(List<Integer> lags) {
        return lags.stream().allMatch(lag -> lag >= 0) && Set.copyOf(lags).size() == lags.size();
    }

    /** It is {@code OTHER} also where only the units matter, so that no stage centres or rescales the series. */
    @Override
    public Feature.Offset offset() {
        return offset;
    }

    @Override
    public List<Integer> lags() {
        return lags;
    }

    @Override
    public List<Integer> partnerLags() {
        return partnerLags;
    }

    @Override
    public int addedTerms() {
        return addedTerms;
    }

    @Override
    public int moment() {
        return order;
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
        return feature.guarded(formula::label);
    }

    @Override
    public double display(double value) {
        double shown = feature.guarded(() -> formula.display(value));
        Guard.require(Double.isFinite(shown), name, "returned NaN or an infinite value to display");
        return shown;
    }
}
