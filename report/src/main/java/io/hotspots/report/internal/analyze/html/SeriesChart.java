package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.FeatureCourse;
import io.hotspots.report.internal.analyze.model.DetectionView;
import io.hotspots.report.internal.analyze.model.FeatureView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The findings that are marked on one variable's chart. */
final class SeriesChart {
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
    Fields marks() {
        return new Fields()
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

    /** The straight pieces of the mean and the SD. */
    List<double[]> levels() {
        return ChartLevels.of(
                series, steps.keySet(), episodes.stream().map(Spell::days).toList(), drifts);
    }
}
