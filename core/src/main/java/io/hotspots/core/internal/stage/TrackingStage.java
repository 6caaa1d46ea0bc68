package io.hotspots.core.internal.stage;

import io.hotspots.api.Feature;
import io.hotspots.api.Interval;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.core.internal.finding.Boundaries;
import io.hotspots.core.internal.plugin.BoundSearch;
import io.hotspots.core.internal.search.SearchResult;
import io.hotspots.core.internal.stats.Terms;
import io.hotspots.stats.Regimes;
import io.hotspots.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Follows through the record whatever a search tracked, so that it can be drawn. The mean and the variance are left
 * out, since a chart of the series shows them.
 */
public final class TrackingStage {
    /** The window for a segmenter, which has none of its own. */
    private static final int FOUR_WEEKS = 28;

    private final SearchResult found;
    private final BoundSearch search;
    private final List<Series> series;

    /** The rows from first to end - 1 have all their lagged values. */
    private final int first;

    private final int end;

    /** One feature's course. The running values bear the name of its series. */
    public record Tracked(
            String feature, String label, int window, Series running, List<Map.Entry<Interval, Double>> levels) {}

    /** A feature over the rows from..to-1, as a reader is shown it; NaN where it has no value. */
    @FunctionalInterface
    private interface Reading {
        double over(int from, int to);
    }

    private TrackingStage(SearchResult found) {
        this.found = found;
        search = found.search();
        series = found.searched();
        first = search.largestLag();
        end = series.get(0).size();
    }

    /** The courses of what the plugin describes in its own terms, or else of the features that describe its changes. */
    public static List<Tracked> apply(SearchResult found) {
        TrackingStage stage = new TrackingStage(found);
        List<Shift> own = stage.described(stage.first, stage.end);
        return own.isEmpty()
                ? found.search().described().stream()
                        .filter(term -> term.formula().moment() == 0)
                        .map(stage::ofFeature)
                        .toList()
                : own.stream().map(stage::ofDescription).toList();
    }

    private Tracked ofFeature(Term term) {
        Feature.Formula formula = term.formula();
        return track(
                Terms.variables(term, this::role),
                term.feature(),
                formula.label().orElse(term.feature()),
                (from, to) -> orElse(
                        Double.NaN,
                        () -> formula.display(
                                Terms.value(term, Terms.scores(term, this::role, from, to), this::role, from))));
    }

    private Tracked ofDescription(Shift like) {
        return track(
                like.series(),
                like.feature(),
                like.display().label(),
                (from, to) -> described(from, to).stream()
                        .filter(shift -> shift.series().equals(like.series())
                                && shift.feature().equals(like.feature()))
                        .mapToDouble(shift -> shift.display().before())
                        .findFirst()
                        .orElse(Double.NaN));
    }

    /** What the plugin says of some rows, when they are both sides of a change. */
    private List<Shift> described(int from, int to) {
        List<Series> rows = series.stream().map(one -> one.slice(from, to)).toList();
        return orElse(List.of(), () -> search.describe(rows, rows));
    }

    /** A plugin that has served the search may still have nothing to say of a short stretch. That leaves a gap. */
    private static <T> T orElse(T nothing, Supplier<T> plugin) {
        try {
            return plugin.get();
        } catch (PluginException | SettingException e) {
            return nothing;
        }
    }

    private Tracked track(String name, String feature, String label, Reading reading) {
        Series rows = series.get(0);
        int window = Math.min(
                end - first,
                found.windows().isEmpty() ? FOUR_WEEKS : found.windows().get(0));
        double[] running = Vectors.of(end, row -> {
            int from = Math.max(first, Math.min(row - window / 2, end - window));
            return reading.over(from, from + window);
        });
        List<Map.Entry<Interval, Double>> levels = new ArrayList<>();
        Regimes regimes = new Regimes(Boundaries.of(found.detection()).rows(), end);
        for (int r = 0; r < regimes.count(); r++) {
            int from = Math.max(first, regimes.start(r));
            int to = regimes.start(r + 1);
            double level = from < to ? reading.over(from, to) : Double.NaN;
            if (!Double.isNaN(level)) {
                levels.add(Map.entry(new Interval(rows.day(regimes.start(r)), rows.day(to - 1)), level));
            }
        }
        return new Tracked(
                feature, label, window, Series.of(name, rows.days(), running).dated(rows.isDated()), levels);
    }

    private Series role(String role) {
        return series.get(search.series().indexOf(role));
    }
}
