package io.hotspots.preprocess.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.List;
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
        int n = values.length;
        int[] order = Ranks.order(values);
        int[] below = new int[n];
        int[] count = new int[n];
        int levels = 0;
        for (int i = 0, first = 0; i < n; i++) {
            if (i == 0 || values[order[i]] != values[order[first]]) {
                first = i;
                levels++;
            }
            below[order[i]] = first;
            count[first]++;
        }
        // A constant series would become pure noise, in which changes could be found.
        if (levels == 1 || levels > arguments.get(LEVELS)) {
            return series;
        }
        RandomGenerator random = context.random();
        for (int t = 0; t < n; t++) {
            values[t] = Normal.quantile((below[t] + random.nextDouble() * count[below[t]]) / n);
        }
        return series.withValues(values);
    }
}
