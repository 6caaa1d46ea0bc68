package io.hotspots.segmenters.internal;

import io.hotspots.api.Arguments;
import io.hotspots.api.Parameter;
import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The simultaneous multiscale change-point estimator for a Gaussian mean: Frick, Munk and Sieling (2014), JRSS B 76,
 * 495-580.
 *
 * <p>A step function is acceptable if, on every interval of m rows where it has one level,
 * {@code sqrt(m) |mean - level| / sd - sqrt(2 ln(e n / m)) <= q}. Here q is the {@linkplain MultiscaleNull 1 - alpha
 * quantile} of the left side's maximum in pure noise. Among the acceptable functions with the fewest steps, the one with
 * the least squared error is kept. So too many changes are reported with a chance of at most alpha.
 *
 * <p>The sd comes from the quartiles of the differences between successive rows (as in R's {@code stepR}). Where the
 * quartiles are tied, as on a scale of a few answers, they say little, and the differences' mean square is used.
 */
public final class Smuce implements Segmenter {
    private static final int MOST_ROWS = 10_000;
    /** The interquartile range of the difference of two standard normal values. */
    private static final double QUARTILE_RANGE = 2 * 0.6744897501960817 * Math.sqrt(2);

    private static final Parameter<Integer> REPLICATIONS = Parameter.integer(
                    "replications", "the series of noise that set the threshold", 100, 100_000)
            .withDefault("10000");

    @Override
    public String name() {
        return "smuce";
    }

    @Override
    public String description() {
        return "The fewest steps in the mean that fit the data at every scale (SMUCE).";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REPLICATIONS);
    }

    @Override
    public Optional<String> caution() {
        return Cautions.independentDays(
                name(), "It also assumes Gaussian noise of one variance, so one odd day can count as two changes.");
    }

    @Override
    public int[] changes(List<Series> series, Context context, Arguments arguments) {
        Values.requireAtMost(MOST_ROWS, series, name());
        double[][] x = Values.standardised(series);
        if (x.length == 0) {
            return new int[0];
        }
        int n = x[0].length;
        double alpha = context.alpha();
        double q = context.shared(
                "smuce " + n + " " + alpha,
                random -> new MultiscaleNull(n).quantile(alpha, arguments.get(REPLICATIONS), random));
        return fit(x[0], Math.max(noise(x[0]), Math.sqrt(Values.roundingVariance(series.get(0), x[0]))), q);
    }

    static double noise(double[] x) {
        double[] differences = new double[x.length - 1];
        Arrays.setAll(differences, t -> x[t + 1] - x[t]);
        double[] steps = Values.sorted(differences);
        return isTied(steps, 0.25) || isTied(steps, 0.75)
                ? Values.rootMeanSquare(steps, 0, steps.length) / Math.sqrt(2)
                : (quantile(steps, 0.75) - quantile(steps, 0.25)) / QUARTILE_RANGE;
    }

    private static boolean isTied(double[] sorted, double share) {
        int i = (int) (share * (sorted.length - 1));
        double tolerance = 1e-9 * Math.abs(sorted[i]);
        return sorted[i + 1] - sorted[i] <= tolerance || sorted[i] - sorted[i - 1] <= tolerance;
    }

    private static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int i = (int) position;
        return sorted[i] + (position - i) * (sorted[i + 1] - sorted[i]);
    }

    /** A dynamic programme over the end of the last segment. */
    static int[] fit(double[] x, double sd, double q) {
        int n = x.length;
        double[] sums = Values.partialSums(x);
        double[] reciprocals = Values.reciprocals(n);
        double[] slack = new double[n + 1];
        for (int m = 1; m <= n; m++) {
            slack[m] = sd * Math.max(0, q + MultiscaleNull.penalty(m, n)) / Math.sqrt(m);
        }
        AcceptableLevels levels = new AcceptableLevels(sums, reciprocals, slack);
        int[] segments = new int[n + 1];
        double[] errors = new double[n + 1];
        int[] lastStarts = new int[n + 1];
        int earliest = 0;

        for (int end = 1; end <= n; end++) {
            levels.extend(earliest, end);
            // More rows never need fewer segments, so the earliest starts have the fewest, and no others are tried.
            int rest;
            do {
                rest = earliest + 1;
                while (rest < end && segments[rest] == segments[earliest]) {
                    rest++;
                }
                earliest = levels.settle(earliest, rest, end);
            } while (earliest == rest);
            segments[end] = segments[earliest] + 1;
            errors[end] = Double.MAX_VALUE;
            for (int start = earliest; start < rest; start++) {
                double sum = sums[end] - sums[start];
                double level = levels.nearest(start, sum * reciprocals[end - start]);
                // The squared error, less the sum of squares, which all fits share.
                double error = errors[start] + level * ((end - start) * level - 2 * sum);
                if (errors[end] - error > 1e-9 * sd * sd) {
                    errors[end] = error;
                    lastStarts[end] = start;
                }
            }
        }
        return Splits.traced(lastStarts);
    }
}
