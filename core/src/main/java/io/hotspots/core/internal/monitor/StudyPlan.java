package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Registry;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.suspect.RevisedSeries;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Which series of a person are watched, each in which direction and with what share of alpha. */
public final class StudyPlan {
    /** The self-report, which a study with an index may lack. */
    public final Optional<String> y;

    /** The columns that are watched themselves: Y, then each X. */
    final List<String> own;

    /** The weight of each measure of the index; none where there is no index. */
    public final Map<String, Double> weights;

    /** How the columns are watched. */
    public final WatchPlan charts;

    final int baseline;
    private final WatchPlan indexCharts;
    private final Settings settings;
    private final Directions directions;

    /** The settings have a value for every key that has a default. */
    public StudyPlan(Settings settings, Registry registry, Bound<Monitor> monitor, Seed seed) {
        this.settings = settings;
        y = settings.find(Key.Y);
        own = Stream.concat(y.stream(), settings.list(Key.X).stream())
                .distinct()
                .toList();
        weights = IndexWeights.read(settings.list(Key.INDEX));
        if (!weights.isEmpty() && columns().contains(IndexSeries.NAME)) {
            throw new SettingException("a column is called 'index', as the index itself is; rename the column");
        }
        directions = new Directions(
                settings.list(Key.DIRECTION),
                Stream.concat(watched().stream(), settings.find(Key.INDEX_OF).stream())
                        .distinct()
                        .toList());
        baseline = Integer.parseInt(settings.get(Key.BASELINE));
        SimulatedLimits.Target target =
                new SimulatedLimits.Target(baseline, Integer.parseInt(settings.get(Key.HORIZON)), seed);
        charts = new WatchPlan(registry, monitor, settings.list(Key.FEATURE), target);
        indexCharts = weights.isEmpty() ? charts : new WatchPlan(registry, monitor, List.of("mean"), target);
        if ((y.isEmpty() || own.size() == 1) && !charts.pairedFeatures().isEmpty()) {
            throw new SettingException(charts.pairedFeatures().get(0) + " is a feature of two series; name the "
                    + (y.isEmpty() ? "first with --y, and the " : "") + "second with --x");
        }
    }

    /** The columns that are read: those that are watched, then the other measures of the index. */
    public List<String> columns() {
        return Stream.concat(own.stream(), weights.keySet().stream()).distinct().toList();
    }

    /** The series that are watched: Y, each X, then the index. */
    public List<String> watched() {
        return Stream.concat(own.stream(), Stream.of(IndexSeries.NAME).filter(this::isIndex))
                .toList();
    }

    /** The index goes the way of the self-report that it follows, and up unless a way is given. */
    public Direction direction(String series) {
        return isIndex(series)
                ? directions
                        .own(series)
                        .or(() -> directions.given(settings.find(Key.INDEX_OF).orElse(series)))
                        .orElse(Direction.UP)
                : directions.given(series).orElse(Direction.BOTH);
    }

    /**
     * A series' chance of a false alarm. Where alpha is a person's, Y has half of it and the others share the rest
     * equally, which by Bonferroni's inequality holds however the series depend on each other.
     */
    public double alpha(String series) {
        double alpha = Double.parseDouble(settings.get(Key.ALPHA));
        long others = watched().size() - y.stream().count();
        if (others == 0 || settings.get(Key.ALPHA_PER).equals("series")) {
            return alpha;
        }
        double theirs = y.isPresent() ? alpha / 2 : alpha;
        return watched().contains(series) && !y.equals(Optional.of(series)) ? theirs / others : theirs;
    }

    /** A new watch over one series, which may have Y's value of each day for a partner. */
    public SeriesWatch start(
            String name, RevisedSeries series, Function<String, Optional<IntToDoubleFunction>> values) {
        Optional<IntToDoubleFunction> partner =
                y.filter(self -> !self.equals(name)).flatMap(values);
        return (isIndex(name) ? indexCharts : charts).start(name, series, direction(name), alpha(name), partner);
    }

    private boolean isIndex(String series) {
        return !weights.isEmpty() && series.equals(IndexSeries.NAME);
    }
}
