package io.hotspots.core.internal.monitor;

import io.hotspots.api.Feature;
import io.hotspots.api.Monitor;
import io.hotspots.api.Monitor.Aspect;
import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.Monitor.Focus;
import io.hotspots.api.Monitor.Signal;
import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.plugin.Guard;
import io.hotspots.core.internal.plugin.GuardedFormula;
import io.hotspots.core.internal.plugin.Registry;
import io.hotspots.core.internal.suspect.RevisedSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/**
 * Decides which statistic watches each feature. The monitor takes those that it declares. Any other has a chart of its
 * own: a {@link FeatureComparison} if it ignores units and offset, and else the monitor on its {@linkplain RowScorePlan
 * row scores}.
 */
public final class WatchPlan {
    private final Registry registry;
    private final Bound<Monitor> monitor;
    private final SimulatedLimits.Target target;
    private final List<String> declared;
    private final List<String> monitored = new ArrayList<>();
    private final List<WatchedFeature> others = new ArrayList<>();
    private final Map<String, WatchedFeature> bound = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<ChartPlan>> plans = new ConcurrentHashMap<>();

    /** Plans to watch the features that a recipe names or, if it names none, those of the monitor. */
    WatchPlan(Registry registry, Bound<Monitor> monitor, List<String> features, SimulatedLimits.Target target) {
        this.registry = registry;
        this.monitor = monitor;
        this.target = target;
        declared = monitor.call((plugin, arguments) -> List.copyOf(plugin.features(arguments)));
        Guard.require(!declared.isEmpty(), monitor.name(), "must watch at least one feature");
        Map<String, String> declaredByKey = new LinkedHashMap<>();
        declared.forEach(name -> declaredByKey.put(key(name), name));
        Map<String, String> wanted = new LinkedHashMap<>();
        (features.isEmpty() ? declared : features).forEach(name -> wanted.putIfAbsent(key(name), name));
        wanted.forEach((key, name) -> {
            if (declaredByKey.containsKey(key)) {
                monitored.add(declaredByKey.get(key));
            } else if (Aspect.of(name) == Aspect.OTHER
                    && (isCompared(feature(name))
                            || declared.stream().anyMatch(own -> Aspect.of(own) == Aspect.MEAN))) {
                others.add(feature(name));
            } else {
                throw new SettingException(
                        "the monitor '" + monitor.name() + "' watches " + String.join(" and ", declared)
                                + ", and cannot watch " + name + "; choose another --monitor or --feature");
            }
        });
    }

    /** The features that are watched, as they were written. */
    public List<String> features() {
        List<String> names = new ArrayList<>(monitored);
        others.forEach(feature -> names.add(feature.name()));
        return List.copyOf(names);
    }

    /** The features that read two series. */
    List<String> pairedFeatures() {
        return others.stream()
                .filter(WatchedFeature::isPaired)
                .map(WatchedFeature::name)
                .toList();
    }

    /** Whether the monitor plays any part. */
    public boolean usesMonitor() {
        return !monitored.isEmpty() || !others.stream().allMatch(WatchPlan::isCompared);
    }

    /** A new watch over one series. Features of two series are among its charts only if it has a partner. */
    SeriesWatch start(
            String name,
            RevisedSeries series,
            Direction direction,
            double alpha,
            Optional<IntToDoubleFunction> partnerOn) {
        boolean partnered = partnerOn.isPresent() && !pairedFeatures().isEmpty();
        return new SeriesWatch(
                name,
                plans.computeIfAbsent(List.of(direction, partnered), key -> plan(direction, partnered)),
                alpha,
                series,
                partnerOn.orElse(day -> Double.NaN));
    }

    private List<ChartPlan> plan(Direction direction, boolean partnered) {
        List<WatchedFeature> apart = others.stream()
                .filter(feature -> partnered || !feature.isPaired())
                .toList();
        List<ChartPlan> charts = new ArrayList<>();
        if (!monitored.isEmpty()) {
            charts.add(byMonitor(new Focus(monitored, direction)));
        }
        for (WatchedFeature feature : apart) {
            charts.add(
                    isCompared(feature)
                            ? byComparison(feature, direction)
                            : new RowScorePlan(feature, byMonitor(new Focus(List.of("mean"), direction))));
        }
        return charts;
    }

    private ChartPlan byMonitor(Focus focus) {
        Optional<Predicate<Movement>> counts = focus.features().size() == declared.size()
                ? inDirection(focus.direction())
                : Optional.of(movement -> focus.features().contains(movement.feature())
                        && focus.direction().admits(movement.change()));
        return new SimulatedPlan(
                baseline -> guardedChart(baseline, focus),
                focus,
                counts,
                this::signalled,
                false,
                new SimulatedLimits(target));
    }

    private ChartPlan byComparison(WatchedFeature feature, Direction direction) {
        return new SimulatedPlan(
                baseline -> new FeatureComparison(feature, direction, baseline),
                new Focus(List.of(feature.name()), direction),
                inDirection(direction),
                name -> feature,
                feature.isPaired(),
                new SimulatedLimits(target.after(FeatureComparison.baseline(feature))));
    }

    private static Optional<Predicate<Movement>> inDirection(Direction direction) {
        return direction == Direction.BOTH
                ? Optional.empty()
                : Optional.of(movement -> direction.admits(movement.change()));
    }

    /** The monitor's chart, held to its contract. */
    private DayChart guardedChart(GrowingSeries baseline, Focus focus) {
        Monitor.Chart chart = monitor.call(
                (plugin, arguments) -> plugin.start(baseline.values(0, baseline.size()), arguments, focus));
        return new DayChart() {
            private int rows = baseline.size();

            @Override
            public Signal next(double value, double partner) {
                Signal signal = monitor.guarded(() -> chart.next(value));
                Guard.require(
                        signal.days() < ++rows,
                        monitor.name(),
                        "put a change before the first value that it was given");
                return signal;
            }
        };
    }

    private static boolean isCompared(WatchedFeature feature) {
        return feature.formula().offset() == Feature.Offset.IGNORED;
    }

    private String key(String name) {
        return Aspect.of(name) == Aspect.OTHER ? feature(name).key() : name;
    }

    /** A feature that the monitor names in a signal. */
    private WatchedFeature signalled(String name) {
        try {
            WatchedFeature feature = feature(name);
            Guard.require(
                    feature.reach() < target.baseline(),
                    monitor.name(),
                    "named " + name + ", which needs a longer --baseline");
            Guard.require(!feature.isPaired(), monitor.name(), "named " + name + ", which is a feature of two series");
            return feature;
        } catch (SettingException e) {
            throw new PluginException(monitor.name(), "named a feature that cannot be told: " + e.getMessage(), e);
        }
    }

    private WatchedFeature feature(String text) {
        return bound.computeIfAbsent(text, name -> {
            Bound<Feature> plugin = registry.bind(Feature.class, name);
            return new WatchedFeature(name, plugin.toString(), new GuardedFormula(plugin));
        });
    }
}
