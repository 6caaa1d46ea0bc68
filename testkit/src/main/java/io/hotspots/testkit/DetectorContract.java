package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.api.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link Detector} must do. */
public abstract class DetectorContract extends PluginContract<Detector> {
    /** For subclasses. */
    protected DetectorContract() {}

    /** {@return the series to test the detector on; by default {@code y}} */
    protected List<String> series() {
        return List.of("y");
    }

    /** {@return the terms for a detector that takes features; by default the mean of each series} */
    protected List<Term> terms() {
        Feature.Formula mean = new Feature.Formula() {
            @Override
            public Feature.Offset offset() {
                return Feature.Offset.FOLLOWED;
            }

            @Override
            public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
                System.arraycopy(means[0], 0, value, 0, count);
                Arrays.fill(gradient[0], 1);
            }
        };
        return series().stream().map(name -> new Term(name, "mean", mean)).toList();
    }

    /** The same data give the same curve. */
    @Test
    public void isDeterministic() {
        assertArrayEquals(
                curve(shifted(), Samples.WINDOW), curve(shifted(), Samples.WINDOW), "the curve differs between calls");
    }

    /** A constant series shows no evidence of change. */
    @Test
    public void findsNothingInFlatInput() {
        assertArrayEquals(
                new double[Samples.ROWS],
                curve(columns(i -> Samples.flat("y", Samples.ROWS)), Samples.WINDOW),
                1e-9,
                "D on a constant series");
    }

    /** The fewest rows that a scan is given, 2G, yield a finite value for each row. */
    @Test
    public void handlesShortInput() {
        int window = scan().smallestWindow();
        for (int rows = 2 * window; rows <= 2 * window + 1; rows++) {
            int n = rows;
            curve(columns(i -> Samples.noise("y", n, i)), window);
        }
    }

    /** The curve is the same in any units, and after any offset. */
    @Test
    public void ignoresUnitsAndOffset() {
        double[] expected = curve(shifted(), Samples.WINDOW);
        for (double[] units : new double[][] {{1e-9, 0}, {1e9, 0}, {1, 1000}}) {
            double[] actual = curve(
                    shifted().stream()
                            .map(column -> Samples.inUnits(column, units[0], units[1]))
                            .toList(),
                    Samples.WINDOW);
            for (int row = 0; row < expected.length; row++) {
                Samples.assertClose(expected[row], actual[row], 1e-5, "D at row " + row + " in other units");
            }
        }
    }

    /** A scan that says it does not read the days gives the same curve on other days. */
    @Test
    public void readsDaysOnlyAsDeclared() {
        if (!scan().readsDays()) {
            int[] days = IntStream.range(0, Samples.ROWS).map(row -> row * row).toArray();
            List<Series> spaced = shifted().stream()
                    .map(column ->
                            Series.of(column.name(), days, column.values()).dated(true))
                    .toList();
            assertArrayEquals(
                    curve(shifted(), Samples.WINDOW), curve(spaced, Samples.WINDOW), "the curve on other days");
        }
    }

    /** The bootstrap's shortcuts, {@code isLocal} and {@code curves}, and the surrogates' {@code largest}, agree with the whole curve. */
    @Test
    public void partsOfTheCurveAgreeWithTheWhole() {
        List<Series> columns = shifted();
        double[] whole = curve(columns, Samples.WINDOW);
        Samples.assertClose(
                Arrays.stream(whole, 0, whole.length - 1).max().orElseThrow(),
                scan().largest(columns, Samples.WINDOW),
                1e-9,
                "largest()");
        Detector.Replicates copies = new Detector.Replicates() {
            @Override
            public List<Series> original() {
                return columns;
            }

            @Override
            public int count() {
                return 3;
            }

            @Override
            public void read(int row, double[][] into) {
                for (int c = 0; c < columns.size(); c++) {
                    Arrays.fill(into[c], 0, count(), columns.get(c).value(row));
                }
            }
        };
        for (int[] range : new int[][] {{0, 30}, {45, 75}, {90, Samples.ROWS}, {3, 8}, {110, 115}}) {
            Map<Integer, Double> part = new HashMap<>();
            scan().curves(
                            copies,
                            Samples.WINDOW,
                            range[0],
                            range[1],
                            (row, statistics) -> part.put(row, statistics[2]));
            assertEquals(range[1] - range[0], part.size(), "the number of rows that curves() delivered");
            part.forEach((row, statistic) ->
                    Samples.assertClose(whole[row], statistic, 1e-7, "D at row " + row + " from curves()"));
        }
    }

    private Detector.Scan scan() {
        return plugin().scan(series(), plugin().takesFeatures() ? terms() : List.of(), checkedArguments());
    }

    private List<Series> shifted() {
        return columns(i -> Samples.shifted("y", i));
    }

    private List<Series> columns(IntFunction<Series> column) {
        return IntStream.range(0, scan().inputs().size()).mapToObj(column).toList();
    }

    private double[] curve(List<Series> columns, int window) {
        double[] curve = scan().curve(columns, window);
        assertEquals(columns.get(0).size(), curve.length, "the length of the curve");
        assertTrue(Arrays.stream(curve).allMatch(d -> d >= 0 && Double.isFinite(d)), "D must be finite, and 0 or more");
        return curve;
    }
}
