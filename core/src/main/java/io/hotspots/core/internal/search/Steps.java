package io.hotspots.core.internal.search;

import io.hotspots.api.Preprocessor;
import io.hotspots.api.Series;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A chain of preprocessors for one series of one person. */
public final class Steps {
    private final List<Bound<Preprocessor>> steps;
    private final Function<String, Series> columns;

    public Steps(List<Bound<Preprocessor>> steps, Function<String, Series> columns) {
        this.steps = steps;
        this.columns = columns;
    }

    public static Preprocessor.Kind kind(Bound<Preprocessor> step) {
        return step.call((plugin, arguments) -> plugin.kind());
    }

    /**
     * A series after its repairs.
     *
     * @param observed its days whose values were neither filled in nor estimated
     */
    public record Repaired(Series whole, Series observed) {}

    /** Runs a chain of repairs. */
    public Repaired repair(Series input, RandomGenerator random, Consumer<String> warnings) {
        Series series = input;
        Set<Integer> guessed = new HashSet<>();
        for (Bound<Preprocessor> step : steps) {
            Series before = series;
            series = new Steps(List.of(step), columns).apply(before, random, warnings);
            boolean estimates = step.call((plugin, arguments) -> plugin.estimates());
            for (int row = 0; row < series.size(); row++) {
                int was = before.rowOf(series.day(row));
                if (was < 0 || (estimates && before.value(was) != series.value(row))) {
                    guessed.add(series.day(row));
                }
            }
        }
        return new Repaired(series, guessed.isEmpty() ? series : series.onDays(day -> !guessed.contains(day)));
    }

    /** Runs the chain. */
    public Series apply(Series input, RandomGenerator random, Consumer<String> warnings) {
        Series series = input;
        for (Bound<Preprocessor> step : steps) {
            if (series.size() == 0) {
                break;
            }
            Series before = series;
            Context context = new Context(step, before.name(), columns, random, warnings);
            series = step.call((plugin, arguments) -> plugin.apply(before, context, arguments));
            if (!series.hasSameDays(before)) {
                checkDays(step, before, series);
            }
            if (!series.name().equals(before.name())) {
                series =
                        Series.of(before.name(), series.days(), series.values()).withTieShare(series.tieShare());
            }
            series = series.dated(before.isDated());
        }
        return series;
    }

    private static void checkDays(Bound<Preprocessor> step, Series before, Series after) {
        Guard.require(
                kind(step) == Preprocessor.Kind.REPAIR,
                step.name(),
                (after.size() == before.size()
                                ? "returned other days"
                                : "returned the wrong length, " + after.size() + " rows for " + before.size()
                                        + " (NaN drops a row)")
                        + ", though it is not of the kind REPAIR");
        Guard.require(
                after.size() == 0
                        || (after.day(0) >= before.day(0)
                                && after.day(after.size() - 1) <= before.day(before.size() - 1)),
                step.name(),
                "returned days outside the span of the series");
    }

    /** The steps that serve a test of the whole record, which takes ranks and allows for dependence by itself. */
    Steps beforeRanks() {
        int ranked = (int) steps.stream()
                .takeWhile(step -> kind(step) != Preprocessor.Kind.RANK_TRANSFORM)
                .count();
        return new Steps(
                Stream.concat(
                                steps.stream().limit(ranked),
                                steps.stream().skip(ranked).filter(step -> kind(step) == Preprocessor.Kind.TRANSFORM))
                        .toList(),
                columns);
    }

    /** Whether the outcome depends on nothing but the ranks of the values. */
    boolean readsRanksOnly() {
        return !steps.isEmpty()
                && kind(steps.get(0)) == Preprocessor.Kind.RANK_TRANSFORM
                && steps.stream().noneMatch(step -> kind(step) == Preprocessor.Kind.TRANSFORM);
    }

    @Override
    public String toString() {
        return steps.toString();
    }

    private record Context(
            Bound<Preprocessor> step,
            String series,
            Function<String, Series> columns,
            RandomGenerator random,
            Consumer<String> warnings)
            implements Preprocessor.Context {
        @Override
        public Series column(String name) {
            Guard.require(
                    step.arguments().columns().contains(name),
                    step.name(),
                    "asked for the column '" + name + "', which none of its parameters names");
            return columns.apply(name);
        }

        @Override
        public void warn(String message) {
            warnings.accept(series + ", " + step.name() + ": " + message);
        }
    }
}
