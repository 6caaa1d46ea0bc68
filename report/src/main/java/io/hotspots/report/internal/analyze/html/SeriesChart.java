package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.internal.Vectors;
import io.hotspots.core.Drift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.FeatureView;
import io.hotspots.report.internal.format.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one variable's chart runs: level between findings, a step at an abrupt change, a slope through a gradual one, and
 * one usual level on both sides of an episode.
 */
final class SeriesChart {
    /** The mean absolute deviation of a normal variable, in standard deviations. */
    private static final double MEAN_DEVIATION = Math.sqrt(2 / Math.PI);

    private final Series series;
    private final Map<Integer, Step> steps = new TreeMap<>();
    private final List<Spell> episodes = new ArrayList<>();
    private final List<Interval> drifts = new ArrayList<>();
    private final Set<String> moved = new HashSet<>();

    private record Step(Change change, boolean prompted) {}

    private record Spell(Interval days, boolean prompted) {}

    /** The findings are those of the searches that read the variable alone, or that are put down to it. */
    SeriesChart(Series series, List<Detection> searches) {
        this.series = series;
        searches.stream()
                .filter(found -> found.series().contains(series.name()))
                .forEach(this::add);
    }

    private void add(Detection found) {
        DetectionView view = new DetectionView(found);
        Predicate<Stream<Shift>> ours = shifts -> found.series().size() == 1 || isPutDownToUs(shifts);
        view.steps().stream()
                .filter(step -> ours.test(step.shifts().stream()))
                .forEach(step -> steps.putIfAbsent(step.day(), new Step(step, found.isPrompted(step))));
        view.episodes().stream()
                .filter(episode ->
                        ours.test(Stream.concat(Stream.of(episode.shift()), episode.onset().shifts().stream())))
                .filter(episode -> episodes.stream().noneMatch(other -> other.days.overlaps(episode.period())))
                .forEach(episode -> episodes.add(new Spell(episode.period(), found.isPrompted(episode.onset()))));
        view.drifts().stream()
                .filter(drift -> ours.test(drift.shift().stream()) && !drifts.contains(drift.period()))
                .forEach(drift -> drifts.add(drift.period()));
        view.moves().filter(shift -> shift.series().equals(series.name())).forEach(shift -> moved.add(shift.feature()));
    }

    /** A finding that blames no feature is shown on every series that its detector read. */
    private boolean isPutDownToUs(Stream<Shift> shifts) {
        List<String> blamed = shifts.filter(Shift::moved).map(Shift::series).toList();
        String name = series.name();
        return blamed.isEmpty()
                || blamed.stream()
                        .anyMatch(one -> one.equals(name) || one.startsWith(name + "~") || one.endsWith("~" + name));
    }

    /** Where only other features are tracked, the mean is not drawn: that of a bedtime, say, would mislead. */
    boolean showsMean(List<FeatureView> tracked) {
        List<String> own = tracked.stream()
                .map(FeatureView::course)
                .filter(course -> course.series().equals(series.name()))
                .map(FeatureCourse::feature)
                .toList();
        return series.size() > 0 && (own.isEmpty() || !own.containsAll(moved));
    }

    /** A step is its day and its interval, and a period its first and last day; a last 1 says that it was prompted. */
    Json.Fields marks() {
        return Json.object()
                .put(
                        "steps",
                        steps.values().stream()
                                .map(step -> new int[] {
                                    step.change.day(),
                                    step.change.interval().first(),
                                    step.change.interval().last(),
                                    step.prompted ? 1 : 0
                                })
                                .toList())
                .put(
                        "episodes",
                        episodes.stream()
                                .map(spell -> new int[] {spell.days.first(), spell.days.last(), spell.prompted ? 1 : 0})
                                .toList())
                .put(
                        "drifts",
                        drifts.stream()
                                .map(period -> new int[] {period.first(), period.last()})
                                .toList());
    }

    /** A tracked feature's straight pieces, each a day and a value at its start, and the same at its end. */
    static List<double[]> levels(FeatureView view) {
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
    List<double[]> levels() {
        NavigableSet<Integer> lastDays = new TreeSet<>(steps.keySet());
        lastDays.add(series.day(series.size() - 1));
        List<Interval> spells = episodes.stream().map(Spell::days).toList();
        List<double[]> levels = new ArrayList<>();
        int first = series.day(0);
        for (int last : lastDays.tailSet(first, true)) {
            Interval days = new Interval(first, last);
            Series usual = spells.isEmpty() ? within(days) : within(days).onDays(day -> !inEpisode(day));
            levels.addAll(pieces(usual, drifts.stream().filter(days::overlaps).toList(), without(days, spells)));
            first = last + 1;
        }
        spells.forEach(days -> levels.addAll(pieces(within(days), List.of(), List.of(days))));
        return levels;
    }

    private Series within(Interval days) {
        return series.slice(series.rowFrom(days.first()), series.rowUpTo(days.last()) + 1);
    }

    private boolean inEpisode(int day) {
        for (Spell spell : episodes) {
            if (spell.days.contains(day)) {
                return true;
            }
        }
        return false;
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
