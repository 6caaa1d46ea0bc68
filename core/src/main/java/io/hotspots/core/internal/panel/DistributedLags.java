package io.hotspots.core.internal.panel;

import io.hotspots.core.internal.inference.Jackknife;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The regression of Y on a measure's values from some days before to as many after, within people. Each person gives the
 * covariances of Y(t) with X(t - k), and of X with itself, each over the days that have both values. Their means over
 * people make the normal equations, and the jackknife over people gives the errors.
 *
 * <p>Wandering that the two series share makes every lag a little positive, and equally so on both sides. So only a
 * difference between a lag and its mirror image shows that one series comes first.
 */
public final class DistributedLags {
    /** The furthest lag that can be fitted. */
    public static final int FURTHEST = 4;

    private static final int CELLS = 2 * FURTHEST + 1;
    private static final int FEWEST_DAYS = 5;

    private final Jackknife moments;
    private final double worth;

    /**
     * A fitted regression.
     *
     * @param coefficients by lag, ascending; a lag is positive where X comes first
     * @param asymmetries each lag less its mirror image, by whichever of the two has the larger coefficient
     */
    public record Fit(Map<Integer, StudentTest> coefficients, Map<Integer, StudentTest> asymmetries) {}

    private DistributedLags(Jackknife moments, double worth) {
        this.moments = moments;
        this.worth = worth;
    }

    /** Takes each series' residual scores on its own days. There is none where too few people have every lag. */
    public static Optional<DistributedLags> of(Map<PanelMember, Residuals> ys, Map<PanelMember, Residuals> xs) {
        List<double[]> people = new ArrayList<>();
        ys.forEach((person, own) -> {
            Residuals measure = xs.get(person);
            if (measure != null) {
                DailyValues y = own.variables.get(0);
                DailyValues x = measure.variables.get(0);
                people.add(Vectors.of(
                        2 * CELLS,
                        cell -> cell < CELLS
                                ? y.meanProduct(x, cell - FURTHEST, FEWEST_DAYS)
                                : x.meanProduct(x, cell - CELLS, FEWEST_DAYS)));
            }
        });
        people.removeIf(cells -> Double.isNaN(Vectors.sum(cells)));
        return people.size() < StudentTest.FEWEST_PAIRS
                ? Optional.empty()
                : Optional.of(new DistributedLags(new Jackknife(people), Residuals.worth(ys.values())));
    }

    /** The regression on the lags from -reach to reach. */
    public Fit fit(int reach) {
        int width = 2 * reach + 1;
        List<StudentTest> tests = moments
                .test(
                        means -> {
                            double[] b = solve(means, reach);
                            return Vectors.of(
                                    width + reach, k -> k < width ? b[k] : b[k - width] - b[2 * width - 1 - k]);
                        },
                        unused -> moments.people(0))
                .stream()
                .map(test -> test.worth(worth))
                .toList();
        Fit fit = new Fit(new TreeMap<>(), new TreeMap<>());
        for (int lag = -reach; lag <= reach; lag++) {
            fit.coefficients.put(lag, tests.get(reach + lag));
        }
        for (int lag = 1; lag <= reach; lag++) {
            boolean xFirst = Math.abs(tests.get(reach + lag).estimate())
                    >= Math.abs(tests.get(reach - lag).estimate());
            fit.asymmetries.put(xFirst ? lag : -lag, tests.get(width + reach - lag));
        }
        return fit;
    }

    private static double[] solve(double[] means, int reach) {
        int width = 2 * reach + 1;
        double[][] toeplitz = IntStream.range(0, width)
                .mapToObj(j -> Vectors.of(width, k -> means[CELLS + Math.abs(j - k)]))
                .toArray(double[][]::new);
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(toeplitz))
                .getSolver()
                .solve(new ArrayRealVector(means, FURTHEST - reach, width))
                .toArray();
    }
}
