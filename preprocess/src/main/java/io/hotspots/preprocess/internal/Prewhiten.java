package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.stats.Autoregression;
import java.util.Optional;

/** e(t) = z(t) - phi z(t-1), and e(1) = z(1) sqrt(1 - phi^2), where z is the series less its mean. */
public final class Prewhiten implements Preprocessor {
    @Override
    public String name() {
        return "prewhiten";
    }

    @Override
    public String description() {
        return "Removes day-to-day dependence with an AR(1) filter that level shifts do not mislead.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("Each series was prewhitened by an AR(1) filter.");
    }

    @Override
    public Kind kind() {
        return Kind.VALUE_TRANSFORM;
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        double[] e = series.values();
        double phi = Autoregression.coefficient(e);
        double origin = e[0];
        double mean = 0;
        for (double value : e) {
            mean += value - origin;
        }
        mean /= e.length;
        double previous = -mean;
        e[0] = previous * Math.sqrt(1 - phi * phi);
        for (int t = 1; t < e.length; t++) {
            double z = e[t] - origin - mean;
            e[t] = z - phi * previous;
            previous = z;
        }
        return series.withValues(e);
    }
}
