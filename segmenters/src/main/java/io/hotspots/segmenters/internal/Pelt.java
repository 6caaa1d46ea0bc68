package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import java.util.List;
import java.util.Optional;

/**
 * Pruned exact linear time search for changes in a Gaussian mean and variance: Killick, Fearnhead and Eckley (2012),
 * JASA 107, 1590-1598.
 *
 * <p>It minimises the sum over segments of {@code m ln v + ln m}, plus {@code 4 ln n} for each change, where a segment
 * has m rows and variance v. That is the penalty that R's package {@code changepoint} calls MBIC, for two parameters.
 * The {@linkplain Values#roundingVariance rounding variance} is added to v.
 */
public final class Pelt implements Segmenter {
    private static final int MOST_ROWS = 20_000;

    private static final int PRUNED_EVERY = 8;

    private static final Parameter<Integer> SHORTEST = Parameter.integer(
                    "shortest", "the fewest days in a segment", 2, 1000)
            .withDefault("5");

    @Override
    public String name() {
        return "pelt";
    }

    @Override
    public String description() {
        return "The best split into Gaussian stretches of their own mean and variance (PELT).";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHORTEST);
    }

    @Override
    public Optional<String> caution() {
        return Cautions.independentDays(name(), "It also assumes Gaussian noise, and alpha has no effect on it.");
    }

    @Override
    public int fewestRows(Arguments arguments) {
        return 2 * arguments.get(SHORTEST);
    }

    @Override
    public int[] changes(List<Series> series, Context context, Arguments arguments) {
        Values.requireAtMost(MOST_ROWS, series, name());
        double[][] x = Values.standardised(series);
        if (x.length == 0) {
            return new int[0];
        }
        return Splits.traced(lastStarts(
                x[0],
                Values.roundingVariance(series.get(0), x[0]),
                arguments.get(SHORTEST),
                4 * Math.log(x[0].length)));
    }

    /**
     * For each t, where the last segment starts in the best split of the first t rows.
     *
     * <p>Let C(s, t) be {@code m ln v} for the rows from s to t, and F(s) the least cost of the first s rows, with the
     * penalty of a change after them. Splitting never raises C, and {@code ln m} only grows. So once {@code F(s) + C(s, t)
     * > F(t)}, the start t beats s for every segment that may start at t, and s is pruned.
     */
    private static int[] lastStarts(double[] x, double rounding, int shortest, double penalty) {
        int[] lastStarts = new int[x.length + 1];
        PeltStarts starts = new PeltStarts(x.length, rounding, shortest);
        double cost = 0;
        for (int end = 1; end <= x.length; end++) {
            starts.open(cost);
            starts.extend(x[end - 1]);
            cost = starts.leastCost() + penalty;
            lastStarts[end] = end - starts.bestLength();
            if (end % PRUNED_EVERY == 0) {
                starts.prune(cost);
            }
        }
        return lastStarts;
    }
}
