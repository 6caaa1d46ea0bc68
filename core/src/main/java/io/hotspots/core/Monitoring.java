package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.PluginException;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.monitor.Directions;
import io.hotspots.core.internal.monitor.SimulatedLimits;
import io.hotspots.core.internal.monitor.WatchPlan;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.recipe.Draft;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.RecipeYaml;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.work.OrderedWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Watches people day by day, using only the days so far. It is safe to use from several threads, and is worth keeping,
 * since it remembers the limits that it has simulated. A series' alarms depend only on the recipe and its own values.
 *
 * <p>It reads the recipe's keys {@code y}, {@code x}, {@code seed}, {@code monitor} (by default {@code glr}),
 * {@code baseline} (28), {@code alpha} (0.1), {@code horizon} (100), {@code lag} (7), {@code feature} (the
 * monitor's own: mean and variance) and {@code direction} (both). Presets and preprocessors play
 * no part, as they read the whole record.
 */
public final class Monitoring {
    private static final Settings DEFAULTS = Settings.NONE
            .with(Key.Y, List.of("y"))
            .with(Key.MONITOR, List.of("glr"))
            .with(Key.BASELINE, List.of("28"))
            .with(Key.HORIZON, List.of("100"))
            .with(Key.LAG, List.of("7"));
    private static final String DEFAULT_ALPHA = "0.1";

    private final Recipe recipe;
    private final PluginCatalog catalog;
    private final Bound<Monitor> monitor;
    private final Settings settings;
    private final List<String> columns;
    private final Directions directions;
    private final WatchPlan plan;

    private Monitoring(Recipe recipe, PluginCatalog catalog) {
        this.recipe = recipe;
        this.catalog = catalog;
        Settings given = DEFAULTS.under(recipe.study());
        monitor = catalog.registry().bind(Monitor.class, given.get(Key.MONITOR));
        settings = given.with(Key.MONITOR, List.of(monitor.toString()))
                .with(Key.ALPHA, List.of(recipe.stated(Key.ALPHA).orElse(DEFAULT_ALPHA)));
        columns = Stream.concat(Stream.of(settings.get(Key.Y)), settings.list(Key.X).stream())
                .distinct()
                .toList();
        directions = new Directions(settings.list(Key.DIRECTION), columns);
        plan = new WatchPlan(
                catalog.registry(),
                monitor,
                settings.list(Key.FEATURE),
                new SimulatedLimits.Target(baseline(), horizon(), alpha(), new Seed(recipe.seed()).child("monitor")));
        if (columns.size() == 1 && !plan.pairedFeatures().isEmpty()) {
            throw new SettingException(
                    plan.pairedFeatures().get(0) + " is a feature of two series; name the second with --x");
        }
    }

    /**
     * {@return the monitoring that a recipe states, with the plugins on the class path}
     *
     * @param recipe the recipe
     * @throws SettingException if it names an unknown monitor, feature, direction or parameter
     */
    public static Monitoring of(Recipe recipe) {
        return of(recipe, PluginCatalog.fromClassPath());
    }

    /**
     * {@return the monitoring that a recipe states}
     *
     * @param recipe the recipe
     * @param catalog the plugins that it may name
     * @throws SettingException if it names an unknown monitor, feature, direction or parameter
     */
    public static Monitoring of(Recipe recipe, PluginCatalog catalog) {
        return new Monitoring(recipe, catalog);
    }

    /** {@return the series that are watched: Y, then each X} */
    public List<String> columns() {
        return columns;
    }

    /** {@return the features that are watched, as they were written} */
    public List<String> features() {
        return plan.features();
    }

    /**
     * {@return the way in which a series' features must move to raise an alarm}
     *
     * @param series the series' name
     */
    public Monitor.Direction direction(String series) {
        return directions.of(series);
    }

    /** {@return the monitor, and the plugins of the features beyond the mean and the variance} */
    public List<PluginCatalog.Listing> plugins() {
        List<String> names = features().stream()
                .filter(feature -> Monitor.Aspect.of(feature) == Monitor.Aspect.OTHER)
                .map(feature -> feature.split(":", -1)[0])
                .toList();
        return Stream.concat(
                        Stream.of(plugin()),
                        catalog.list().stream()
                                .filter(listing -> listing.kind().equals("feature")
                                        && names.contains(listing.plugin().name())))
                .toList();
    }

    /** {@return the monitor} */
    public PluginCatalog.Listing plugin() {
        return catalog.list().stream()
                .filter(listing ->
                        listing.kind().equals("monitor") && listing.plugin().equals(monitor.plugin()))
                .findFirst()
                .orElseThrow();
    }

    /** {@return every setting that plays a part, by its key, as texts, numbers and lists} */
    public Map<String, Object> resolved() {
        return RecipeYaml.toMap(settings);
    }

    /** {@return a recipe file of those settings} */
    public String toYaml() {
        return RecipeYaml.write(new Draft(settings, List.of()));
    }

    /** {@return what the user should know about settings of the recipe that play no part} */
    public List<String> notes() {
        Recipe plain = recipe.stated(Key.ALPHA)
                .map(alpha -> Recipe.defaults().with(Key.ALPHA.text(), alpha))
                .orElseGet(Recipe::defaults);
        List<String> notes = new ArrayList<>();
        if (!recipe.analyses().equals(plain.analyses())) {
            notes.add("The recipe's settings for analyses, such as presets, windows and preprocessing, play no part"
                    + " in monitoring. The values are watched as they are read, at alpha " + settings.get(Key.ALPHA)
                    + ".");
        }
        if (!plan.usesMonitor() && !settings.get(Key.MONITOR).equals(DEFAULTS.get(Key.MONITOR))) {
            notes.add("The monitor '" + monitor.name() + "' plays no part, as it does not watch "
                    + String.join(" or ", features()) + ". The latest weeks are compared with those before instead.");
        }
        return List.copyOf(notes);
    }

    /** {@return the observed days that come before watching begins} */
    public int baseline() {
        return Integer.parseInt(settings.get(Key.BASELINE));
    }

    /** {@return the chance of a false alarm, for one series, within the horizon} */
    public double alpha() {
        return Double.parseDouble(settings.get(Key.ALPHA));
    }

    /** {@return the watched days to which alpha refers} */
    public int horizon() {
        return Integer.parseInt(settings.get(Key.HORIZON));
    }

    /** {@return the most days between the two onsets of a hotspot} */
    public int lag() {
        return Integer.parseInt(settings.get(Key.LAG));
    }

    /**
     * {@return a new watch, to be fed one day at a time} Features of two series are watched only in a replay.
     *
     * @param series the name that its alarms will bear
     */
    public Watch watch(String series) {
        return new Watch(series, "", plan.start(direction(series), false));
    }

    /**
     * {@return one person's alarms and hotspots} A plugin's failure is reported in the result, not thrown.
     *
     * @param participant the person, with series named as in {@link #columns()}
     */
    public Replay replay(Participant participant) {
        List<Alarm> alarms = new ArrayList<>();
        Map<String, Integer> baselineLeft = new LinkedHashMap<>();
        Map<String, RuntimeException> failures = new LinkedHashMap<>();
        Map<String, int[]> watchedDays = new LinkedHashMap<>();
        Series self = participant.series(columns.get(0));
        for (String name : columns) {
            Series series = participant.series(name);
            Watch watch = new Watch(name, columns.get(0), plan.start(direction(name), !name.equals(columns.get(0))));
            IntStream.Builder watched = IntStream.builder();
            try {
                for (int row = 0; row < series.size(); row++) {
                    int day = series.day(row);
                    int own = self.rowOf(day);
                    boolean watching = watch.isWatching();
                    watch.add(day, series.value(row), own < 0 ? Double.NaN : self.value(own))
                            .ifPresent(alarms::add);
                    if (watching) {
                        watched.add(day);
                    }
                }
                baselineLeft.put(name, watch.baselineLeft());
            } catch (PluginException | SettingException e) {
                failures.put(name, e);
            }
            watchedDays.put(name, watched.build().toArray());
        }
        alarms.sort(Comparator.comparingInt(Alarm::day));
        return new Replay(participant, alarms, hotspots(alarms), baselineLeft, failures, watchedDays, lag());
    }

    /**
     * Replays a cohort in parallel. Only a few participants are held at a time.
     *
     * @param cohort the people
     * @param executor where the work runs
     * @param results takes each result on the calling thread, in the cohort's order
     * @throws InterruptedException if the calling thread is interrupted
     */
    public void replay(Iterable<Participant> cohort, ExecutorService executor, Consumer<Replay> results)
            throws InterruptedException {
        Iterator<Callable<Replay>> tasks = StreamSupport.stream(cohort.spliterator(), false)
                .<Callable<Replay>>map(person -> () -> replay(person))
                .iterator();
        OrderedWork.run(tasks, executor, results);
    }

    /** Every close pair counts. Choosing the nearest would let a later alarm withdraw an earlier hotspot. */
    private List<Replay.Pair> hotspots(List<Alarm> alarms) {
        String self = columns.get(0);
        int lag = lag();
        return alarms.stream()
                .filter(y -> y.series().equals(self))
                .flatMap(y -> alarms.stream()
                        .filter(x -> Math.abs((long) x.onset() - y.onset()) <= lag
                                && !x.series().equals(self))
                        .map(x -> new Replay.Pair(y, x)))
                .sorted(Comparator.comparingInt(Replay.Pair::day))
                .toList();
    }
}
