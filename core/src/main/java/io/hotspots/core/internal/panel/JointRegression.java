package io.hotspots.core.internal.panel;

import static java.util.Objects.requireNonNull;

import io.hotspots.core.internal.inference.Jackknife;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.stats.Correlations;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The regression of Y on all the measures at once, within people. S is the mean of people's covariance matrices, each cell
 * over the days that have both values. The partial associations solve S_xx b = S_xy, and the weights of the index are the
 * ridge estimate (S_xx + 0.1 I)^-1 S_xy.
 */
public final class JointRegression {
    private static final double RIDGE = 0.1;
    private static final int FEWEST_DAYS = 10;

    /** A measure of whose variance the earlier ones leave less than this cannot be told from them. */
    private static final double TOLERANCE = 0.01;

    /** The measures that enough people have together with Y. Y is variable 0, and these follow. */
    private final List<String> measures;

    /** For each person, the variables that they have, by number. */
    private final List<Map<Integer, DailyValues>> people;

    private final Jackknife moments;
    private final double worth;

    private JointRegression(List<String> measures, List<Map<Integer, DailyValues>> people, double worth) {
        this.measures = measures;
        this.people = people;
        this.worth = worth;
        moments = new Jackknife(people.stream().map(this::covariances).toList());
    }

    /** Takes each series' residual scores on its own days. There is none where too few people have any measure. */
    public static Optional<JointRegression> of(
            Map<PanelMember, Residuals> ys, Map<String, Map<PanelMember, Residuals>> xs) {
        Map<PanelMember, Map<Integer, DailyValues>> people = new LinkedHashMap<>();
        ys.forEach((person, y) -> people.put(person, new TreeMap<>(Map.of(0, y.variables.get(0)))));
        List<String> measures = new ArrayList<>();
        xs.forEach((name, residuals) -> {
            Map<PanelMember, DailyValues> paired = new LinkedHashMap<>();
            residuals.forEach((person, x) -> {
                Residuals y = ys.get(person);
                if (y != null && !Double.isNaN(y.variables.get(0).meanProduct(x.variables.get(0), 0, FEWEST_DAYS))) {
                    paired.put(person, x.variables.get(0));
                }
            });
            if (paired.size() >= StudentTest.FEWEST_PAIRS) {
                measures.add(name);
                paired.forEach((person, x) -> requireNonNull(people.get(person)).put(measures.size(), x));
            }
        });
        return measures.isEmpty()
                ? Optional.empty()
                : Optional.of(new JointRegression(
                        measures,
                        people.values().stream().filter(own -> own.size() > 1).toList(),
                        Residuals.worth(ys.values())));
    }

    private double[] covariances(Map<Integer, DailyValues> own) {
        double[] cells = Vectors.of(cell(measures.size(), measures.size()) + 1, unused -> Double.NaN);
        own.forEach((j, a) -> own.forEach((k, b) -> {
            if (k <= j) {
                cells[cell(j, k)] = a.meanProduct(b, 0, FEWEST_DAYS);
            }
        }));
        return cells;
    }

    /** The place of two variables in the lower triangle. */
    private static int cell(int j, int k) {
        return j < k ? cell(k, j) : j * (j + 1) / 2 + k;
    }

    public List<String> measures() {
        return measures;
    }

    /** The partial association of each measure, but for any that is nearly a copy of those before it. */
    public Map<String, StudentTest> partials() {
        double[] means = moments.means();
        List<Integer> kept = new ArrayList<>();
        for (int j = 1; j <= measures.size(); j++) {
            double[] slopes = kept.isEmpty() ? new double[0] : solve(means, j, kept, 0);
            double left = means[cell(j, j)];
            for (int k = 0; k < slopes.length; k++) {
                left -= slopes[k] * means[cell(j, kept.get(k))];
            }
            if (left > TOLERANCE * Math.max(TOLERANCE, means[cell(j, j)])) {
                kept.add(j);
            }
        }
        Map<String, StudentTest> partials = new LinkedHashMap<>();
        if (!kept.isEmpty()) {
            List<StudentTest> tests =
                    moments.test(some -> solve(some, 0, kept, 0), k -> moments.people(cell(0, kept.get(k))));
            for (int k = 0; k < kept.size(); k++) {
                partials.put(measures.get(kept.get(k) - 1), tests.get(k).worth(worth));
            }
        }
        return partials;
    }

    /** The weights of the index, by measure. */
    public Map<String, Double> weights() {
        double[] weights = weights(moments.means());
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, weights.length).forEach(k -> named.put(measures.get(k), weights[k]));
        return named;
    }

    /** The mean over people of the correlation between their weekly means of Y and of the index that the others give. */
    public Optional<StudentTest> validation() {
        return StudentTest.ofMean(IntStream.range(0, people.size())
                        .mapToDouble(i -> weeklyCorrelation(people.get(i), weights(moments.meansWithout(i))))
                        .filter(Double::isFinite)
                        .toArray())
                .map(test -> test.worth(worth));
    }

    private double[] weights(double[] means) {
        return solve(means, 0, IntStream.rangeClosed(1, measures.size()).boxed().toList(), RIDGE);
    }

    /** On a day with Y and any measure, a missing measure counts as usual. */
    private static double weeklyCorrelation(Map<Integer, DailyValues> own, double[] weights) {
        DailyValues y = requireNonNull(own.get(0));
        double[] index = Vectors.of(y.values.length, unused -> Double.NaN);
        own.forEach((j, x) -> {
            for (int t = 0; t < index.length && j > 0; t++) {
                double value = x.on((long) y.span.first() + t);
                if (!Double.isNaN(value)) {
                    index[t] = (Double.isNaN(index[t]) ? 0 : index[t]) + weights[j - 1] * value;
                }
            }
        });
        return Correlations.ofWeeklyMeans(y.centred(), y.series(t -> index[t])).orElse(Double.NaN);
    }

    /** The slopes of one variable on some others. */
    private static double[] solve(double[] means, int response, List<Integer> regressors, double ridge) {
        int count = regressors.size();
        double[][] matrix = IntStream.range(0, count)
                .mapToObj(j -> Vectors.of(
                        count, k -> means[cell(regressors.get(j), regressors.get(k))] + (j == k ? ridge : 0)))
                .toArray(double[][]::new);
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0)
                .getSolver()
                .solve(new ArrayRealVector(Vectors.of(count, k -> means[cell(response, regressors.get(k))]), false))
                .toArray();
    }
}
