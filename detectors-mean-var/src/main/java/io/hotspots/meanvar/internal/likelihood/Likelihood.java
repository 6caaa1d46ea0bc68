package io.hotspots.meanvar.internal.likelihood;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Parameter;
import io.hotspots.api.SettingException;
import io.hotspots.api.Term;
import java.util.List;
import java.util.Optional;

/** The Gaussian likelihood ratio for a change in mean, variance or both, with Bartlett's small-sample correction. */
public final class Likelihood implements Detector {
    private static final Parameter<Double> FLOOR = Parameter.number(
                    "floor",
                    "share of the pooled variance added to each variance, besides the share lost to ties",
                    1e-6,
                    1)
            .withDefault("0.01");

    @Override
    public String name() {
        return "likelihood";
    }

    @Override
    public String description() {
        return "The likelihood ratio for a change in the mean or variance of one series.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "Changes were sought as peaks of the likelihood ratio for a change in mean or variance between the windows before and after each day.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FLOOR);
    }

    @Override
    public Scan scan(List<String> series, List<Term> terms, Arguments arguments) {
        if (series.size() != 1) {
            throw new SettingException("likelihood reads one series: write likelihood/y or likelihood/x");
        }
        return new LikelihoodScan(series.get(0), arguments.get(FLOOR));
    }
}
