package io.hotspots.core.internal.inference;

import io.hotspots.stats.Vectors;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The means of some moments over people, and the error of any statistic of those means by leaving each person out in turn
 * (Tukey's jackknife). NaN marks a moment that a person lacks, and one that nobody has counts as 0.
 */
public final class Jackknife {
    private final List<double[]> people;
    private final double[] sums;
    private final int[] counts;

    /** Takes the moments of two people or more. */
    public Jackknife(List<double[]> people) {
        this.people = people;
        sums = new double[people.get(0).length];
        counts = new int[sums.length];
        for (double[] own : people) {
            for (int cell = 0; cell < sums.length; cell++) {
                if (!Double.isNaN(own[cell])) {
                    sums[cell] += own[cell];
                    counts[cell]++;
                }
            }
        }
    }

    /** How many people have a moment. */
    public int people(int cell) {
        return counts[cell];
    }

    public double[] means() {
        return Vectors.of(sums.length, cell -> sums[cell] / Math.max(1, counts[cell]));
    }

    public double[] meansWithout(int person) {
        double[] own = people.get(person);
        return Vectors.of(
                sums.length,
                cell -> Double.isNaN(own[cell])
                        ? sums[cell] / Math.max(1, counts[cell])
                        : (sums[cell] - own[cell]) / Math.max(1, counts[cell] - 1));
    }

    /**
     * Tests each number of a statistic.
     *
     * @param resting how many people the number at an index rests on
     */
    public List<StudentTest> test(UnaryOperator<double[]> statistic, IntUnaryOperator resting) {
        int n = people.size();
        double[] estimates = statistic.apply(means());
        double[][] leftOut = IntStream.range(0, n)
                .mapToObj(person -> statistic.apply(meansWithout(person)))
                .toArray(double[][]::new);
        return IntStream.range(0, estimates.length)
                .mapToObj(k -> new StudentTest(
                        resting.applyAsInt(k),
                        estimates[k],
                        Math.sqrt((n - 1) * StatUtils.populationVariance(Vectors.of(n, person -> leftOut[person][k]))),
                        resting.applyAsInt(k) - 1))
                .toList();
    }
}
