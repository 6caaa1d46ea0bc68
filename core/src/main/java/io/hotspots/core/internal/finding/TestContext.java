package io.hotspots.core.internal.finding;

import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.core.internal.search.Levels;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.stats.SimulatedNull;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What one test sees of one series. */
final class TestContext implements RecordTest.Context {
    /** A p-value needs no more diaries once this many have reached the statistic. */
    private static final int ENOUGH = 50;

    private final Bound<RecordTest> test;
    private final TestedSeries tested;
    private final double alpha;
    private final RandomGenerator random;
    private final SharedValues shared;
    private @Nullable Supplier<double[]> diaries;

    TestContext(
            Bound<RecordTest> test, TestedSeries tested, double alpha, RandomGenerator random, SharedValues shared) {
        this.test = test;
        this.tested = tested;
        this.alpha = alpha;
        this.random = random;
        this.shared = shared;
    }

    @Override
    public double alpha() {
        return alpha;
    }

    @Override
    public RecordTest.Target target() {
        return tested.target();
    }

    @Override
    public Optional<Series> spreads() {
        return tested.spreads();
    }

    @Override
    public double pValue(ToDoubleFunction<Series> statistic) {
        ToDoubleFunction<Series> checked = series -> {
            double value = statistic.applyAsDouble(series);
            Guard.require(!Double.isNaN(value), test.name(), "has a statistic that is NaN");
            return value;
        };
        return new SimulatedNull(() -> checked.applyAsDouble(unchanged()))
                .pValue(checked.applyAsDouble(tested.series()), alpha, ENOUGH);
    }

    @Override
    public Series unchanged() {
        if (diaries == null) {
            diaries = Levels.unchanged(tested.series(), random);
        }
        return tested.series().withValues(diaries.get());
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public <T> T shared(String key, Function<RandomGenerator, T> compute) {
        return shared.get(test.toString(), key, compute);
    }
}
