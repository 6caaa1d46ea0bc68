package io.hotspots.preprocess.internal;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.util.MathArrays;

/**
 * Judges each day of a series as version 0.1.0 of the R package TwoSpamH does. The first principal components of device use and of sensor
 * activity choose the prototypes. The other days take the vote of the nearest ones in the standardised device columns,
 * without those that mostly repeat another column. A missing device value is its column's mean.
 */
final class UseVote {
    /** Of two columns that correlate more than this, one is left out of the vote. */
    private static final double REDUNDANT = 0.8;

    private final double[] use;
    private final double[] activity;
    private final List<double[]> voting;

    UseVote(Series judged, List<Series> useColumns, List<Series> activityColumns) {
        int[] days = judged.days();
        List<double[]> uses = standardised(useColumns, days);
        List<double[]> activities = standardised(activityColumns, days);
        use = firstComponent(uses, days.length);
        activity = firstComponent(activities, days.length);
        List<double[]> device =
                Stream.concat(uses.stream(), activities.stream()).toList();
        List<double[]> all = Stream.concat(device.stream(), standardised(List.of(judged), days).stream())
                .toList();
        List<double[]> distinct = IntStream.range(0, device.size())
                .filter(column -> !isRedundant(all, column))
                .mapToObj(device::get)
                .toList();
        voting = distinct.isEmpty() ? device : distinct;
    }

    /** For each day, whether it was one of non-use; empty where either kind of prototype is lacking. */
    Optional<boolean[]> nonUse(double share, int neighbours) {
        int[] byUse = tails(use, share);
        int[] byActivity = tails(activity, share);
        int[] label = new int[use.length];
        Arrays.setAll(label, day -> byUse[day] == byActivity[day] ? byUse[day] : 0);
        int[] prototypes =
                IntStream.range(0, label.length).filter(day -> label[day] != 0).toArray();
        if (Arrays.stream(prototypes).map(day -> label[day]).distinct().count() < 2) {
            return Optional.empty();
        }
        boolean[] nonUse = new boolean[label.length];
        for (int day = 0; day < label.length; day++) {
            nonUse[day] = (label[day] != 0 ? label[day] : vote(day, prototypes, label, neighbours)) < 0;
        }
        return Optional.of(nonUse);
    }

    private int vote(int day, int[] prototypes, int[] label, int neighbours) {
        double[] distances = Arrays.stream(prototypes)
                .mapToDouble(other -> voting.stream()
                        .mapToDouble(column -> Math.pow(column[other] - column[day], 2))
                        .sum())
                .toArray();
        // Prototypes as near as the last one that counts vote too.
        double farthest = distances[Ranks.order(distances)[Math.min(neighbours, distances.length) - 1]] * (1 + 1e-9);
        return IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= farthest)
                .map(i -> label[prototypes[i]])
                .sum();
    }

    /** -1 in the lowest share, +1 in the highest, 0 in neither or both. */
    private static int[] tails(double[] scores, double share) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double low = percentile.evaluate(scores, 100 * share);
        double high = percentile.evaluate(scores, 100 * (1 - share));
        return Arrays.stream(scores)
                .mapToInt(score -> (score >= high ? 1 : 0) - (score <= low ? 1 : 0))
                .toArray();
    }

    /** Each column on some days, with mean 0 and variance 1. One that does not vary is left out. */
    private static List<double[]> standardised(List<Series> columns, int[] days) {
        return columns.stream()
                .map(column -> {
                    double mean = Arrays.stream(days)
                            .map(column::rowOf)
                            .filter(row -> row >= 0)
                            .mapToDouble(column::value)
                            .average()
                            .orElse(0);
                    return Arrays.stream(days)
                            .map(column::rowOf)
                            .mapToDouble(row -> row < 0 ? mean : column.value(row))
                            .toArray();
                })
                .filter(values -> StatUtils.max(values) - StatUtils.min(values) > 1e-12 * Math.abs(values[0]))
                .map(StatUtils::normalize)
                .toList();
    }

    /** Whether a column is close to another one that is, on average, less correlated with the rest. */
    private static boolean isRedundant(List<double[]> columns, int column) {
        IntFunction<double[]> correlations = a -> columns.stream()
                .mapToDouble(
                        other -> Math.abs(MathArrays.linearCombination(columns.get(a), other)) / (other.length - 1))
                .toArray();
        double[] own = correlations.apply(column);
        return IntStream.range(0, own.length)
                .filter(other -> other != column && own[other] > REDUNDANT)
                .anyMatch(other -> {
                    double excess = StatUtils.sum(own) - StatUtils.sum(correlations.apply(other));
                    return Math.abs(excess) > 1e-9 ? excess > 0 : column > other;
                });
    }

    /** Signed so that more use is higher. */
    private static double[] firstComponent(List<double[]> standardised, int days) {
        if (standardised.isEmpty()) {
            return new double[days];
        }
        RealMatrix data = MatrixUtils.createRealMatrix(standardised.toArray(double[][]::new));
        RealVector loadings = new EigenDecomposition(data.multiply(data.transpose())).getEigenvector(0);
        double total = StatUtils.sum(loadings.toArray());
        // Two columns that pull against each other sum to 0; the first then sets the direction.
        double direction = Math.abs(total) > 1e-9 ? total : loadings.getEntry(0);
        return data.preMultiply(loadings.mapMultiply(direction < 0 ? -1 : 1).toArray());
    }
}
