package io.hotspots.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.Ranks;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a {@link RecordTest} must do. */
public abstract class RecordTestContract extends PluginContract<RecordTest> {
    private static final double ALPHA = 0.05;
    private static final int DRAWS = 99;

    private final Map<String, Object> shared = new HashMap<>();

    /** For subclasses. */
    protected RecordTestContract() {}

    /** The same data and random numbers give the same result. */
    @Test
    public void isDeterministic() {
        assertEquals(test(Samples.shifted("y", 1)), test(Samples.shifted("y", 1)), "the result differs between calls");
    }

    /** Ten rows, two answers and missing days can all be tested, and findings are then dated by days and not by rows. */
    @Test
    public void handlesShortTiedAndGappedRecords() {
        Series series = Samples.shifted("y", 2);
        test(series.slice(Samples.CHANGE - 4, Samples.CHANGE + 6));
        test(series.withValues(
                Arrays.stream(series.values()).map(v -> v > 6.5 ? 1 : 0).toArray()));
        test(Series.of(
                        "y",
                        Arrays.stream(series.days())
                                .map(d -> 19_000 + 3 * d / 2)
                                .toArray(),
                        series.values())
                .dated(true));
    }

    /** The findings lie on the same days after any offset, and whatever the units. */
    @Test
    public void ignoresUnitsAndOffset() {
        Series series = Samples.shifted("y", 3);
        for (double[] units : new double[][] {{1e-9, 0}, {1e9, 0}, {1, 1000}}) {
            assertEquals(
                    periods(series),
                    periods(Samples.inUnits(series, units[0], units[1])),
                    "the findings in other units");
        }
    }

    /** A change is dated by the last day of the old regime. A huge step is not always a day late or always a day early. */
    @Test
    public void reportsTheLastDayOfTheOldRegime() {
        int[] errors = IntStream.range(0, 10)
                .mapToObj(seed -> Samples.shifted("y", seed))
                .flatMapToInt(series -> test(series).findings().stream()
                        .flatMap(finding -> finding.steps().stream())
                        .mapToInt(step -> step.day() - series.day(Samples.CHANGE)))
                .filter(error -> Math.abs(error) <= 1)
                .toArray();
        assertTrue(
                errors.length < 5 || Arrays.stream(errors).anyMatch(error -> error == 0),
                "a huge step was always placed one day off: return the last day of the old regime");
    }

    /** Of 100 diaries that only wander, at most 15 have a p-value of 0.05 or less. A valid test fails this once in 10,000. */
    @Test
    public void holdsItsLevelInWandering() {
        RandomGenerator random = new SplittableRandom(4);
        long rejected = IntStream.range(0, 100)
                .filter(i ->
                        test(Series.of("y", wandering(Samples.ROWS, random)), i).pValue() <= ALPHA)
                .count();
        assertTrue(
                rejected <= 15,
                rejected + " of 100 unchanged diaries were rejected at 0.05; take the p-value from the context");
    }

    private List<Interval> periods(Series series) {
        return test(series).findings().stream().map(Finding::period).toList();
    }

    private RecordTest.Result test(Series series) {
        return test(series, 1);
    }

    private RecordTest.Result test(Series series, long seed) {
        RecordTest.Result result =
                plugin().test(series, new Seeded(series, new SplittableRandom(seed), shared), checkedArguments());
        assertTrue(result.pValue() >= 0 && result.pValue() <= 1, "the p-value must lie from 0 to 1");
        for (Finding finding : result.findings()) {
            assertTrue(
                    series.rowOf(finding.period().first()) >= 0
                            && series.rowOf(finding.period().last()) >= 0
                            && finding.steps().stream().allMatch(step -> step.day() < series.day(series.size() - 1)),
                    "a finding must lie on observed days, with no step after the last: " + finding);
        }
        return result;
    }

    /** An AR(1) of 0.8 with 45% of the variance, plus white noise, as in a typical diary. */
    private static double[] wandering(int rows, RandomGenerator random) {
        double[] values = new double[rows];
        double state = random.nextGaussian();
        for (int t = 0; t < rows; t++) {
            state = 0.8 * state + 0.6 * random.nextGaussian();
            values[t] = Math.sqrt(0.45) * state + Math.sqrt(0.55) * random.nextGaussian();
        }
        return values;
    }

    private record Seeded(Series series, RandomGenerator random, Map<String, Object> values)
            implements RecordTest.Context {
        @Override
        public double alpha() {
            return ALPHA;
        }

        @Override
        public RecordTest.Target target() {
            return new RecordTest.Target(true, true, true);
        }

        @Override
        public Optional<Series> spreads() {
            return Optional.empty();
        }

        @Override
        public double pValue(ToDoubleFunction<Series> statistic) {
            double observed = statistic.applyAsDouble(series);
            long reached = IntStream.range(0, DRAWS)
                    .filter(i -> statistic.applyAsDouble(unchanged()) >= observed)
                    .count();
            return (reached + 1.0) / (DRAWS + 1);
        }

        @Override
        public Series unchanged() {
            int[] own = Ranks.order(series.values());
            int[] drawn = Ranks.order(wandering(own.length, random));
            double[] reordered = new double[own.length];
            for (int rank = 0; rank < own.length; rank++) {
                reordered[drawn[rank]] = series.value(own[rank]);
            }
            return series.withValues(reordered);
        }

        @Override
        @SuppressWarnings("unchecked") // The API requires one type for each key.
        public <T> T shared(String key, Function<RandomGenerator, T> compute) {
            Object value = values.get(key);
            if (value == null) {
                value = compute.apply(new SplittableRandom(key.hashCode()));
                values.put(key, value);
            }
            return (T) value;
        }
    }
}
