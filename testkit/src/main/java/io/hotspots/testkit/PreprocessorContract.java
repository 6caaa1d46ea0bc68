package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Interval;
import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link Preprocessor} must do. Any other column that it asks for holds noise. */
public abstract class PreprocessorContract extends PluginContract<Preprocessor> {
    /** For subclasses. */
    protected PreprocessorContract() {}

    /** The same data and random numbers give the same result, on continuous and on ordinal data. */
    @Test
    public void isDeterministic() {
        for (Series series : List.of(gappy(), ordinal())) {
            assertEquals(apply(series), apply(series), "the result differs between calls");
        }
    }

    /** A constant series stays constant, so that no change can be found in it. */
    @Test
    public void keepsFlatInputFlat() {
        assertTrue(apply(Samples.flat("y", Samples.ROWS)).isConstant(), "a constant series no longer is");
    }

    /** One, two or three rows are handled. */
    @Test
    public void handlesShortInput() {
        for (int rows = 1; rows <= 3; rows++) {
            apply(gappy().slice(0, rows));
        }
    }

    /** Other units leave the days as they are, and alter the values by no more than a factor and an offset. */
    @Test
    public void ignoresUnits() {
        for (Series series : List.of(gappy(), ordinal())) {
            Series expected = apply(series);
            Series actual = apply(Samples.inUnits(series, 1e-6, 0));
            assertTrue(expected.hasSameDays(actual), "other units gave other days");
            assertArrayEquals(
                    standardised(expected), standardised(actual), 1e-6, "the standardised result in other units");
        }
    }

    /** The promises of {@link Preprocessor#kind()} hold. */
    @Test
    public void isOfItsKind() {
        Preprocessor.Kind kind = plugin().kind();
        double[] result = apply(gappy()).values();
        if (kind == Preprocessor.Kind.VALUE_TRANSFORM || kind == Preprocessor.Kind.RANK_TRANSFORM) {
            assertArrayEquals(
                    result,
                    apply(Series.of("y", gappy().values()).dated(true)).values(),
                    "the result depends on the days");
        }
        if (kind == Preprocessor.Kind.RANK_TRANSFORM) {
            Series bent = gappy().withValues(
                            Arrays.stream(gappy().values()).map(Math::exp).toArray());
            assertArrayEquals(result, apply(bent).values(), "the result depends on more than the ranks");
        }
    }

    private static Series gappy() {
        return Samples.shifted("y", 1).onDays(day -> day % 11 != 1 && (day < 30 || day > 40));
    }

    private static Series ordinal() {
        return gappy().withValues(Arrays.stream(gappy().values())
                .map(value -> 1 + Math.floor(value * 7) % 5)
                .toArray());
    }

    private static double[] standardised(Series series) {
        DoubleSummaryStatistics summary = Arrays.stream(series.values()).summaryStatistics();
        double range = summary.getMax() - summary.getMin();
        return Arrays.stream(series.values())
                .map(value -> range == 0 ? 0 : (value - summary.getMin()) / range)
                .toArray();
    }

    private Series apply(Series series) {
        Series result = plugin().apply(series, new Quiet(new SplittableRandom(1)), checkedArguments());
        assertTrue(
                plugin().kind() == Preprocessor.Kind.REPAIR || result.hasSameDays(series),
                "only a REPAIR may alter the days");
        assertTrue(
                IntStream.of(result.days())
                        .allMatch(new Interval(series.day(0), series.day(series.size() - 1))::contains),
                "a day lies outside the span of the series");
        return result;
    }

    private record Quiet(RandomGenerator random) implements Preprocessor.Context {
        @Override
        public Series column(String name) {
            return Samples.noise(name, Samples.ROWS, name.hashCode());
        }

        @Override
        public void warn(String message) {
            assertFalse(message.isBlank(), "a warning is blank");
        }
    }
}
