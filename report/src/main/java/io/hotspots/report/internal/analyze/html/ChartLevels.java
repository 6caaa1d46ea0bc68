package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How the line of a chart runs: level between findings, a step at an abrupt change, a slope through a gradual one, and
 * one usual level on both sides of an episode.
 */
final class ChartLevels {
    /** The mean absolute deviation of a normal variable, in standard deviations. */
    private static final double MEAN_DEVIATION = Math.sqrt(2 / Math.PI);

    private ChartLevels() {}

    /** A tracked feature's straight pieces, each a day and a value at its start, and the same at its end. */
    static List<double[]> of(FeatureView view) {
        List<double[]> pieces = new ArrayList<>();
        List<Interval> sloped = new ArrayList<>();
        for (Drift drift : Drift.in(view.found())) {
            drift.shift().filter(view::describes).map(Shift::display).ifPresent(shown -> {
                sloped.add(drift.period());
                pieces.add(new double[] {
                    drift.period().first() - 0.5, shown.before(), drift.period().last() + 0.5, shown.after()
                });
            });
        }
        for (FeatureCourse.Level level : view.course().levels()) {
            without(level.period(), sloped)
                    .forEach(days -> pieces.add(
                            new double[] {days.first() - 0.5, level.value(), days.last() + 0.5, level.value()}));
        }
        return pieces;
    }

    /** Straight pieces, each a day, a mean and an SD at its start, and the same at its end. */
    static List<double[]> of(Series series, Set<Integer> steps, List<Interval> episodes, List<Interval> drifts) {
        NavigableSet<Integer> lastDays = new TreeSet<>(steps);
        lastDays.add(series.day(series.size() - 1));
        Series usual = episodes.isEmpty()
                ? series
                : series.onDays(day -> episodes.stream().noneMatch(days -> days.contains(day)));
        List<double[]> levels = new ArrayList<>();
        int first = series.day(0);
        for (int last : lastDays.tailSet(first, true)) {
            Interval days = new Interval(first, last);
            levels.addAll(pieces(
                    within(usual, days), drifts.stream().filter(days::overlaps).toList(), without(days, episodes)));
            first = last + 1;
        }
        episodes.forEach(days -> levels.addAll(pieces(within(series, days), List.of(), List.of(days))));
        return levels;
    }

    private static Series within(Series series, Interval days) {
        return series.slice(series.rowFrom(days.first()), series.rowUpTo(days.last()) + 1);
    }

    private static List<Interval> without(Interval days, List<Interval> holes) {
        List<Interval> parts = new ArrayList<>();
        int first = days.first();
        for (Interval spell :
                Interval.union(holes.stream().filter(days::overlaps).toList())) {
            if (first < spell.first()) {
                parts.add(new Interval(first, spell.first() - 1));
            }
            first = spell.last() + 1;
        }
        if (first <= days.last()) {
            parts.add(new Interval(first, days.last()));
        }
        return parts;
    }

    /** With a ramp the spread may drift too, so it is then a line through the sizes of the residuals. */
    private static List<double[]> pieces(Series part, List<Interval> ramps, List<Interval> stretches) {
        int n = part.size();
        if (n == 0) {
            return List.of();
        }
        double[] ends =
                stretches.stream().flatMapToDouble(days -> ends(days, ramps)).toArray();
        double[] mean = RampFit.of(part, ramps, ends);
        double[] sizes = Vectors.of(n, row -> Math.abs(part.value(row) - mean[row]));
        double sd = Math.sqrt(Vectors.dot(sizes, sizes) / Math.max(1, n - 1));
        double[] deviation = ramps.isEmpty() ? sizes : RampFit.of(part.withValues(sizes), ramps, ends);
        IntToDoubleFunction spread = i -> ramps.isEmpty() ? sd : Math.max(0, deviation[n + i]) / MEAN_DEVIATION;
        List<double[]> pieces = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            pieces.add(new double[] {
                ends[i], mean[n + i], spread.applyAsDouble(i), ends[i + 1], mean[n + i + 1], spread.applyAsDouble(i + 1)
            });
        }
        return pieces;
    }

    /** The start and the end of each straight piece of a stretch. */
    private static DoubleStream ends(Interval days, List<Interval> ramps) {
        DoubleStream bends = ramps.stream()
                .flatMapToInt(ramp -> IntStream.of(ramp.first(), ramp.last()))
                .filter(days::contains)
                .asDoubleStream();
        return DoubleStream.concat(
                        DoubleStream.of(days.first() - 0.5, days.last() + 0.5),
                        bends.flatMap(day -> DoubleStream.of(day, day)))
                .sorted();
    }
}
