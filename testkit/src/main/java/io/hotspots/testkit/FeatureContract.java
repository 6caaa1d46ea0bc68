package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.internal.RowScores;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a {@link Feature} must do. */
public abstract class FeatureContract extends PluginContract<Feature> {
    /** For subclasses. */
    protected FeatureContract() {}

    /**
     * {@return some typical values of a series, if its units matter to the feature; by default none} The share of days
     * at 4 or above might give 1, 2, 3, 4 and 5. The checks then use these values, and demand that the feature asks for
     * its units.
     */
    protected List<Double> valuesInOwnUnits() {
        return List.of();
    }

    private static final class Point {
        final double value;
        final double[] gradient;

        Point(double value, double[] gradient) {
            this.value = value;
            this.gradient = gradient;
        }
    }

    /** The same data give the same value, whether a window comes alone or among others. */
    @Test
    public void isDeterministic() {
        double[] means = means(sample(1));
        assertArrayEquals(means, means(sample(1)), "the terms differ between calls");
        double[] other = means(sample(2));
        double[][] both = IntStream.range(0, means.length)
                .mapToObj(a -> new double[] {other[a], means[a]})
                .toArray(double[][]::new);
        assertEquals(at(means).value, evaluate(both, 1).value, "the value differs between calls, or between windows");
        assertArrayEquals(
                at(means).gradient,
                evaluate(both, 1).gradient,
                "the gradient differs between calls, or between windows");
    }

    /** A flat window and a window of two rows give finite values. Centred, a flat window is all zeros. */
    @Test
    public void isFiniteOnFlatAndShortInput() {
        Series flat = valuesInOwnUnits().isEmpty()
                ? Samples.flat("y", Samples.ROWS)
                : sample(3).slice(0, 1);
        for (Series series :
                List.of(flat, Samples.inUnits(flat, 0, 0), sample(3).slice(0, 2))) {
            Point point = at(means(series));
            assertTrue(Double.isFinite(point.value), "the value is not finite");
            assertTrue(Arrays.stream(point.gradient).allMatch(Double::isFinite), "the gradient is not finite");
        }
    }

    /** The gradient agrees with central differences of the value. */
    @Test
    public void gradientIsTheDerivative() {
        double[] means = means(valuesInOwnUnits().isEmpty() ? Samples.inUnits(sample(4), 1, -5) : sample(4));
        double[] gradient = at(means).gradient;
        for (int a = 0; a < means.length; a++) {
            double step = 1e-6 * (1 + Math.abs(means[a]));
            double[] up = means.clone();
            double[] down = means.clone();
            up[a] += step;
            down[a] -= step;
            Samples.assertClose(
                    (at(up).value - at(down).value) / (2 * step), gradient[a], 1e-5, "the gradient by term " + a);
        }
    }

    /** A constant added to the series does to the feature what {@link Feature.Formula#offset()} says. */
    @Test
    public void respondsToOffsetAsDeclared() {
        Series series = sample(5);
        Feature.Offset offset = formula().offset();
        if (offset != Feature.Offset.OTHER) {
            double expected = at(means(series)).value + (offset == Feature.Offset.FOLLOWED ? -4 : 0);
            Samples.assertClose(
                    expected,
                    at(means(Samples.inUnits(series, 1, -4))).value,
                    1e-7,
                    "the value after an offset, declared " + offset);
        }
    }

    /** A feature with {@link #valuesInOwnUnits()} is handed its series in those units, and responds to such values. */
    @Test
    public void isHandedItsUnits() {
        if (!valuesInOwnUnits().isEmpty()) {
            assertTrue(formula().needsUnits(), "units matter to the feature, so its needsUnits() must return true");
            assertTrue(
                    new RowScores(formula(), lagged(sample(7))).variance() > 0,
                    "the feature does not tell the values in its own units apart");
        }
    }

    /** Unless the feature needs units, the difference between two windows in standard errors is the same in any. */
    @Test
    public void ignoresUnits() {
        if (formula().needsUnits()) {
            return;
        }
        Series series = Samples.shifted("y", 6);
        for (double factor : new double[] {1e-9, 1e9}) {
            Samples.assertClose(
                    score(series),
                    score(Samples.inUnits(series, factor, 0)),
                    1e-6,
                    "units matter to the feature, but its needsUnits() is false: the statistic in units of " + factor);
        }
    }

    /** Noise, or the feature's own values in a random order. */
    private Series sample(long seed) {
        List<Double> own = valuesInOwnUnits();
        return own.isEmpty()
                ? Samples.noise("y", Samples.ROWS, seed)
                : Series.of(
                        "y",
                        new SplittableRandom(seed)
                                .ints(Samples.ROWS, 0, own.size())
                                .mapToDouble(own::get)
                                .toArray());
    }

    private double score(Series series) {
        double difference = 0;
        double variance = 0;
        for (Series window : List.of(series.slice(0, Samples.ROWS / 2), series.slice(Samples.ROWS / 2, Samples.ROWS))) {
            RowScores scores = new RowScores(formula(), lagged(window));
            difference = scores.value() - difference;
            variance += scores.variance();
        }
        return variance == 0 ? 0 : difference / Math.sqrt(variance);
    }

    private Feature.Formula formula() {
        return plugin().formula(checkedArguments());
    }

    /** Lags wrap around, so that any lag can be tested on any length. A second series is a blend of the first. */
    private double[][] lagged(Series series) {
        int n = series.size();
        IntToDoubleFunction first = row -> series.value(Math.floorMod(row, n));
        IntToDoubleFunction second = row -> (first.applyAsDouble(row) + first.applyAsDouble(n / 3 - row)) / 2;
        BiFunction<IntToDoubleFunction, Integer, double[]> column = (value, lag) ->
                IntStream.range(-lag, n - lag).mapToDouble(value).toArray();
        return Stream.concat(
                        formula().lags().stream().map(lag -> column.apply(first, lag)),
                        formula().partnerLags().stream().map(lag -> column.apply(second, lag)))
                .toArray(double[][]::new);
    }

    private double[][] terms(Series series) {
        Feature.Formula formula = formula();
        int n = series.size();
        assertEquals(0, formula.lags().get(0), "the first lag");
        double[][] x = lagged(series);
        double[][] added = unwritten(formula.addedTerms(), n);
        formula.terms(x, added, n);
        assertArrayEquals(lagged(series), x, "terms() altered its input");
        return Stream.concat(Stream.of(x), Stream.of(added)).toArray(double[][]::new);
    }

    private double[] means(Series series) {
        return Stream.of(terms(series))
                .mapToDouble(term -> Arrays.stream(term).average().orElseThrow())
                .toArray();
    }

    private Point at(double[] means) {
        return evaluate(
                Arrays.stream(means).mapToObj(mean -> new double[] {mean}).toArray(double[][]::new), 0);
    }

    private Point evaluate(double[][] means, int window) {
        int count = means[0].length;
        double[][] given = Stream.of(means).map(double[]::clone).toArray(double[][]::new);
        double[] value = unwritten(1, count)[0];
        double[][] gradient = unwritten(means.length, count);
        formula().evaluate(given, value, gradient, count);
        assertArrayEquals(means, given, "evaluate() altered its input");
        return new Point(
                value[window], Stream.of(gradient).mapToDouble(by -> by[window]).toArray());
    }

    private static double[][] unwritten(int arrays, int length) {
        double[][] outputs = new double[arrays][length];
        Stream.of(outputs).forEach(output -> Arrays.fill(output, Double.NaN));
        return outputs;
    }
}
