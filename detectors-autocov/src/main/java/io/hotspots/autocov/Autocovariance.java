package io.hotspots.autocov;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import io.hotspots.api.Parameter;
import java.util.List;

/** The lag-h autocovariance, E[x(t) x(t-h)] - E[x(t)] E[x(t-h)]: how strongly a day resembles an earlier one. */
public final class Autocovariance implements Feature {
    private static final Parameter<Integer> LAG =
            Parameter.integer("lag", "rows between the two values", 1, 1000).withDefault("1");

    @Override
    public String name() {
        return "autocovariance";
    }

    @Override
    public String description() {
        return "The covariance of a value with the one some rows earlier.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAG);
    }

    @Override
    public Formula formula(Arguments arguments) {
        return new Lagged(List.of(0, arguments.get(LAG)), 1, Offset.IGNORED);
    }

    private record Lagged(List<Integer> lags, int addedTerms, Offset offset) implements Formula {
        @Override
        public void terms(double[][] x, double[][] added, int count) {
            for (int i = 0; i < count; i++) {
                added[0][i] = x[0][i] * x[1][i];
            }
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            for (int i = 0; i < count; i++) {
                value[i] = means[2][i] - means[0][i] * means[1][i];
                gradient[0][i] = -means[1][i];
                gradient[1][i] = -means[0][i];
                gradient[2][i] = 1;
            }
        }
    }
}
