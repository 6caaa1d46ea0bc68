package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Segmenter;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link Segmenter} must do. It is tried on one series and, if it takes more, on two. */
public abstract class SegmenterContract extends PluginContract<Segmenter> {
    /** For subclasses. */
    protected SegmenterContract() {}

    /** The same data and random numbers give the same changes. */
    @Test
    public void isDeterministic() {
        for (int count : counts()) {
            assertArrayEquals(
                    changes(count, this::shifted), changes(count, this::shifted), "the changes differ between calls");
        }
    }

    /** A constant series has no change, and does no harm beside one that varies. */
    @Test
    public void findsNothingInFlatInput() {
        for (int count : counts()) {
            assertArrayEquals(
                    new int[0], changes(count, i -> Samples.flat("s" + i, rows())), "the changes of a constant series");
            changes(count, i -> i == 0 ? shifted(i) : Samples.flat("s" + i, rows()));
        }
    }

    /** The fewest rows that it declares can be searched. */
    @Test
    public void handlesShortInput() {
        int fewest = plugin().fewestRows(checkedArguments());
        assertTrue(fewest >= 2, "fewestRows() must be 2 or more");
        for (int count : counts()) {
            changes(count, i -> Samples.noise("s" + i, fewest, i));
            changes(count, i -> Samples.noise("s" + i, fewest + 1, i));
        }
    }

    /** Series of two answers, full of ties, can be searched. */
    @Test
    public void handlesTies() {
        for (int count : counts()) {
            changes(count, i -> {
                Series series = shifted(i);
                return series.withValues(Arrays.stream(series.values())
                        .map(value -> value > 6.5 ? 1 : 0)
                        .toArray());
            });
        }
    }

    /** The changes are the same after any offset, and whatever the units of each series. */
    @Test
    public void ignoresUnitsAndOffset() {
        for (int count : counts()) {
            int[] expected = changes(count, this::shifted);
            for (double[] units : new double[][] {{1e-9, 0}, {1e9, 0}, {1, 1000}}) {
                assertArrayEquals(
                        expected,
                        changes(count, i -> i == 0 ? Samples.inUnits(shifted(i), units[0], units[1]) : shifted(i)),
                        "the changes in other units");
            }
        }
    }

    /**
     * A change is the last row of the old regime, counted from 0. Where a huge step is found to within a row, in
     * several series, it is not always a row late or always a row early.
     */
    @Test
    public void reportsTheLastRowOfTheOldRegime() {
        int[] errors = IntStream.range(0, 10)
                .flatMap(seed -> Arrays.stream(changes(1, i -> shifted(seed))))
                .map(row -> row - lastOldRow())
                .filter(error -> Math.abs(error) <= 1)
                .toArray();
        assertTrue(
                errors.length < 5 || Arrays.stream(errors).anyMatch(error -> error == 0),
                "a huge step was always placed one row off: return the last row of the old regime, from 0");
    }

    private int rows() {
        return Math.max(Samples.ROWS, plugin().fewestRows(checkedArguments()));
    }

    private int lastOldRow() {
        return rows() / 2 - 1;
    }

    /** Noise whose mean and spread both jump, halfway. */
    private Series shifted(int seed) {
        double[] values = Samples.noise("", rows(), seed).values();
        for (int row = lastOldRow() + 1; row < values.length; row++) {
            values[row] *= 3;
        }
        return Series.of("s" + seed, values).dated(true);
    }

    private List<Integer> counts() {
        assertTrue(plugin().mostSeries() >= 1, "mostSeries() must be 1 or more");
        return plugin().mostSeries() == 1 ? List.of(1) : List.of(1, 2);
    }

    private int[] changes(int count, IntFunction<Series> column) {
        List<Series> series = IntStream.range(0, count).mapToObj(column).toList();
        int[] changes = plugin().changes(series, new Seeded(0.05, new SplittableRandom(1)), checkedArguments());
        int previous = -1;
        for (int change : changes) {
            assertTrue(
                    change > previous && change < series.get(0).size() - 1,
                    "the changes must ascend from row 0, and never be the last row: " + Arrays.toString(changes));
            previous = change;
        }
        return changes;
    }

    private record Seeded(double alpha, RandomGenerator random) implements Segmenter.Context {
        @Override
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            return compute.apply(new SplittableRandom(key.hashCode()));
        }
    }
}
