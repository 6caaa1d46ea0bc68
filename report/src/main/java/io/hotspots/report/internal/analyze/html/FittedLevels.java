package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Episode;
import io.hotspots.api.Interval;
import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.report.internal.page.Chart;
import io.hotspots.stats.WildDays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The line that the findings fit to a series: level between them, a slope through a gradual change, and one usual level on
 * both sides of an episode.
 */
final class FittedLevels {
    private static final String KIND = "mean";

    private FittedLevels() {}

    /** The mean of a variable, within a band of one SD. */
    static List<Chart.Level> of(Series series, SeriesFindings found) {
        String label = "mean \u00b1 SD";
        List<Interval> episodes = found.episodes().stream().map(Episode::period).toList();
        Series usual = series.onDays(day -> episodes.stream().noneMatch(days -> days.contains(day)));
        TreeSet<Integer> lastDays = new TreeSet<>(List.of(series.day(series.size() - 1)));
        found.steps().forEach(step -> lastDays.add(step.day()));
        found.gradual()
                .forEach(drift -> lastDays.addAll(
                        List.of(drift.period().first() - 1, drift.period().last())));

        List<Chart.Level> levels = new ArrayList<>();
        int first = series.day(0);
        for (int last : lastDays.tailSet(first, true)) {
            Interval days = new Interval(first, last);
            Optional<Drift> slope = found.gradual().stream()
                    .filter(drift -> drift.period().overlaps(days))
                    .findFirst();
            fitted(usual.within(days), days, slope.filter(drift -> moves(drift, series)), label)
                    .ifPresent(whole -> without(days, episodes).forEach(part -> levels.add(cut(whole, part))));
            first = last + 1;
        }
        episodes.forEach(days ->
                fitted(series.within(days), days, Optional.empty(), label).ifPresent(levels::add));
        return levels;
    }

    /** The level of a tracked feature. */
    static List<Chart.Level> of(FeatureView view) {
        List<Chart.Level> levels = new ArrayList<>();
        List<Interval> sloped = new ArrayList<>();
        String label = "level between findings";
        for (Drift drift : Drift.in(view.found())) {
            drift.shift().filter(view::describes).map(Shift::display).ifPresent(shown -> {
                Interval days = drift.period();
                sloped.add(days);
                levels.add(new Chart.Level(
                        KIND, label, days.first() - 0.5, days.last() + 0.5, shown.before(), shown.after(), 0, 0));
            });
        }
        for (FeatureCourse.Level level : view.course().levels()) {
            without(level.period(), sloped)
                    .forEach(days -> levels.add(Chart.Level.over(days, KIND, label, level.value())));
        }
        return levels;
    }

    private static boolean moves(Drift drift, Series series) {
        return drift.shift()
                .filter(shift -> shift.series().equals(series.name()))
                .isPresent();
    }

    /** A gradual change runs between the values that its sentence gives. A wild day counts as it does in the findings. */
    private static Optional<Chart.Level> fitted(Series part, Interval days, Optional<Drift> slope, String label) {
        if (part.size() == 0) {
            return Optional.empty();
        }
        double[] values = WildDays.tamed(part).values();
        double mean = Arrays.stream(values).average().orElseThrow();
        DoubleUnaryOperator level = along(slope, Monitor.Aspect.MEAN).orElse(day -> mean);
        double squares = IntStream.range(0, values.length)
                .mapToDouble(row -> Math.pow(values[row] - level.applyAsDouble(part.day(row)), 2))
                .sum();
        DoubleUnaryOperator spread = along(slope, Monitor.Aspect.VARIANCE)
                .orElse(day -> Math.sqrt(squares / Math.max(1, values.length - 1)));
        double from = days.first() - 0.5;
        double to = days.last() + 0.5;
        return Optional.of(new Chart.Level(
                KIND,
                label,
                from,
                to,
                level.applyAsDouble(from),
                level.applyAsDouble(to),
                spread.applyAsDouble(from),
                spread.applyAsDouble(to)));
    }

    /** The straight line of a gradual change in one feature, as a reader is shown it. */
    private static Optional<DoubleUnaryOperator> along(Optional<Drift> slope, Monitor.Aspect aspect) {
        return slope.flatMap(drift -> drift.shift()
                .filter(shift -> Monitor.Aspect.of(shift.feature()) == aspect)
                .map(Shift::display)
                .map(shown -> line(
                        drift.period().first() - 0.5,
                        shown.before(),
                        drift.period().last() + 0.5,
                        shown.after())));
    }

    private static DoubleUnaryOperator line(double from, double start, double to, double end) {
        return day -> start + (end - start) * (day - from) / (to - from);
    }

    private static Chart.Level cut(Chart.Level whole, Interval days) {
        DoubleUnaryOperator level = line(whole.from(), whole.start(), whole.to(), whole.end());
        DoubleUnaryOperator spread = line(whole.from(), whole.startSpread(), whole.to(), whole.endSpread());
        double from = days.first() - 0.5;
        double to = days.last() + 0.5;
        return new Chart.Level(
                KIND,
                whole.label(),
                from,
                to,
                level.applyAsDouble(from),
                level.applyAsDouble(to),
                spread.applyAsDouble(from),
                spread.applyAsDouble(to));
    }

    private static List<Interval> without(Interval days, List<Interval> holes) {
        List<Interval> parts = new ArrayList<>();
        int first = days.first();
        for (Interval hole :
                Interval.union(holes.stream().filter(days::overlaps).toList())) {
            if (first < hole.first()) {
                parts.add(new Interval(first, hole.first() - 1));
            }
            first = hole.last() + 1;
        }
        if (first <= days.last()) {
            parts.add(new Interval(first, days.last()));
        }
        return parts;
    }
}
