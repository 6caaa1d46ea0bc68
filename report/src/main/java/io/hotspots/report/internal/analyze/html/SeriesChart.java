package io.hotspots.report.internal.analyze.html;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.core.Drift;
import io.hotspots.core.Regime;
import io.hotspots.core.Run;
import io.hotspots.report.internal.format.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** How one variable's chart runs: level between changes, a step at an abrupt one, and a slope through a drift. */
final class SeriesChart {
    private final Series series;
    private final NavigableMap<Integer, Change> changes = new TreeMap<>();
    private final Map<Integer, Interval> drifts = new HashMap<>();

    /** Y's changes are the anchor's. Another variable's are those of its own detector, or those put down to it. */
    SeriesChart(Series series, boolean isY, List<Run> runs) {
        this.series = series;
        runs.stream()
                .flatMap(run -> (isY ? List.of(run.anchor()) : run.detections()).stream())
                .distinct()
                .filter(found -> found.series().contains(series.name()))
                .forEach(this::add);
    }

    private void add(Detection found) {
        List<Drift> gradual = Drift.in(found);
        for (Change change : found.changes()) {
            if ((found.series().size() == 1 || isPutDownToUs(change))
                    && changes.putIfAbsent(change.day(), change) == null) {
                gradual.stream()
                        .filter(drift -> drift.changes().contains(change))
                        .forEach(drift -> drifts.put(change.day(), drift.period()));
            }
        }
    }

    /** A change that blames no feature is shown on every series that its detector read. */
    private boolean isPutDownToUs(Change change) {
        List<String> moved =
                change.shifts().stream().filter(Shift::moved).map(Shift::series).toList();
        String name = series.name();
        return moved.isEmpty()
                || moved.stream()
                        .anyMatch(one -> one.equals(name) || one.startsWith(name + "~") || one.endsWith("~" + name));
    }

    /** Steps are a day and its interval; drifts, two days; levels, two days, a mean, an SD and 1 after a slope. */
    Json.Fields data() {
        return Json.object()
                .put(
                        "steps",
                        changes.values().stream()
                                .filter(change -> !drifts.containsKey(change.day()))
                                .map(change -> new int[] {
                                    change.day(),
                                    change.interval().first(),
                                    change.interval().last()
                                })
                                .toList())
                .put(
                        "drifts",
                        changes.keySet().stream()
                                .filter(drifts::containsKey)
                                .map(drifts::get)
                                .distinct()
                                .map(period -> new int[] {period.first(), period.last()})
                                .toList())
                .put("levels", levels());
    }

    /** A regime is level outside the drifts beside it, and only at its middle where they leave it no room. */
    private List<double[]> levels() {
        List<double[]> levels = new ArrayList<>();
        for (Regime regime : Regime.in(series, List.copyOf(changes.values()))) {
            Interval days = regime.period();
            Optional<Interval> before =
                    Optional.ofNullable(changes.lowerKey(days.first())).map(drifts::get);
            Optional<Interval> after =
                    Optional.ofNullable(changes.ceilingKey(days.last())).map(drifts::get);
            double from = before.map(drift -> drift.last() + 0.5).orElse(days.first() - 0.5);
            double to = after.map(drift -> drift.first() - 0.5).orElse(days.last() + 0.5);
            if (from > to) {
                from = to = (days.first() + days.last()) / 2.0;
            }
            levels.add(new double[] {from, to, regime.mean(), regime.sd().orElse(0), before.isPresent() ? 1 : 0});
        }
        return levels;
    }
}
