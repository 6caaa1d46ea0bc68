package io.hotspots.preprocess.internal;

import io.hotspots.api.Ranks;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Each day as a point: the first principal components of device use and of sensor activity. */
final class UsePlane {
    private final double[] use;
    private final double[] activity;

    UsePlane(List<Series> use, List<Series> activity, int[] days) {
        this.use = firstComponent(use, days);
        this.activity = firstComponent(activity, days);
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
                .mapToDouble(other -> Math.hypot(use[other] - use[day], activity[other] - activity[day]))
                .toArray();
        return Arrays.stream(Ranks.order(distances))
                .limit(neighbours)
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

    /** Signed so that more use is higher. A constant column adds nothing. */
    private static double[] firstComponent(List<Series> columns, int[] days) {
        double[][] standardised = columns.stream()
                .map(column -> Arrays.stream(days)
                        .mapToDouble(day -> column.value(column.rowOf(day)))
                        .toArray())
                .filter(values -> StatUtils.min(values) < StatUtils.max(values))
                .map(StatUtils::normalize)
                .toArray(double[][]::new);
        if (standardised.length == 0) {
            return new double[days.length];
        }
        RealMatrix data = MatrixUtils.createRealMatrix(standardised);
        RealVector loadings = new EigenDecomposition(data.multiply(data.transpose())).getEigenvector(0);
        double total = StatUtils.sum(loadings.toArray());
        // Two columns that pull against each other sum to 0; the first then sets the direction.
        double direction = Math.abs(total) > 1e-9 ? total : loadings.getEntry(0);
        return data.preMultiply(loadings.mapMultiply(direction < 0 ? -1 : 1).toArray());
    }
}
