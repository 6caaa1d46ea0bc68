package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The paper's randomised quantile transform: Z = Phi^-1(P(Y &lt; y) + W P(Y = y)), with W uniform. */
public final class Likert implements Preprocessor {
    private static final Parameter<Integer> LEVELS = Parameter.integer(
                    "levels", "a series with more distinct values than this is left as it is", 2, 1000)
            .withDefault("11");

    @Override
    public String name() {
        return "likert";
    }

    @Override
    public String description() {
        return "Turns ordinal answers into continuous scores, breaking ties at random.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of("Ordinal answers were made continuous by the randomised quantile transform.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVELS);
    }

    @Override
    public Kind kind() {
        return Kind.VALUE_TRANSFORM;
    }

    @Override
    public Series apply(Series series, Context context, Arguments arguments) {
        double[] values = series.values();
        double[] levels = levels(values, arguments.get(LEVELS));
        // A constant series would become pure noise, in which changes could be found.
        if (levels.length < 2) {
            return series;
        }
        int[] level = new int[values.length];
        int[] below = new int[levels.length + 1];
        for (int t = 0; t < values.length; t++) {
            level[t] = Arrays.binarySearch(levels, values[t] + 0.0);
            below[level[t] + 1]++;
        }
        for (int i = 1; i < below.length; i++) {
            below[i] += below[i - 1];
        }
        RandomGenerator random = context.random();
        for (int t = 0; t < values.length; t++) {
            int equal = below[level[t] + 1] - below[level[t]];
            double share = (below[level[t]] + random.nextDouble() * equal) / values.length;
            values[t] = Normal.quantile(Math.max(1e-15, Math.min(1 - 1e-15, share)));
        }
        return series.withValues(values);
    }

    /** The distinct values, ascending, or none if there are too many. Adding 0.0 turns -0.0 into it. */
    private static double[] levels(double[] values, int most) {
        double[] levels = new double[most];
        int count = 0;
        for (double value : values) {
            int place = -1 - Arrays.binarySearch(levels, 0, count, value + 0.0);
            if (place >= 0) {
                if (count == most) {
                    return new double[0];
                }
                System.arraycopy(levels, place, levels, place + 1, count++ - place);
                levels[place] = value + 0.0;
            }
        }
        return Arrays.copyOf(levels, count);
    }
}
