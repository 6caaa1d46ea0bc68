package io.hotspots.core;

import io.hotspots.api.Monitor;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.internal.monitor.PersonWatch;
import io.hotspots.core.internal.monitor.StudyPlan;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.recipe.Draft;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.recipe.RecipeYaml;
import io.hotspots.core.internal.recipe.Settings;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.internal.suspect.PersonScreen;
import io.hotspots.core.internal.suspect.SeriesScreen;
import io.hotspots.core.internal.work.OrderedWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Watches people day by day, using only the days so far. It is safe to use from several threads, and is worth keeping,
 * since it remembers the limits that it has simulated. A person's alarms depend only on the recipe and their own values,
 * as the {@link Screening} leaves them.
 *
 * <p>It reads the recipe's keys {@code y}, {@code x}, {@code index}, {@code keep}, {@code seed}, {@code monitor} (by default
 * {@code glr}), {@code baseline} (28), {@code alpha} (0.1), {@code alpha-per} (person), {@code horizon} (100), {@code lag}
 * (7), {@code feature} (the monitor's own: mean and variance) and {@code direction} (both). Presets and preprocessors play
 * no part, as they read the whole record.
 */
public final class Monitoring {
    private static final Settings DEFAULTS = Settings.NONE
            .with(Key.MONITOR, List.of("glr"))
            .with(Key.BASELINE, List.of("28"))
            .with(Key.ALPHA_PER, List.of("person"))
            .with(Key.HORIZON, List.of("100"))
            .with(Key.LAG, List.of("7"));
    private static final String DEFAULT_ALPHA = "0.1";

    /** Simulating a limit takes about as long as replaying so many people. */
    private static final int QUEUE_PER_PROCESSOR = 64;

    private final Recipe recipe;
    private final PluginCatalog catalog;
    private final Bound<Monitor> monitor;
    private final Settings settings;
    private final StudyPlan plan;
    private final Screening screening;

    private Monitoring(Recipe recipe, PluginCatalog catalog) {
        this.recipe = recipe;
        this.catalog = catalog;
        Settings study = recipe.study();
        Settings given = (study.list(Key.INDEX).isEmpty() ? DEFAULTS.with(Key.Y, List.of("y")) : DEFAULTS).under(study);
        monitor = catalog.registry().bind(Monitor.class, given.get(Key.MONITOR));
        settings = given.with(Key.MONITOR, List.of(monitor.toString()))
                .with(Key.ALPHA, List.of(recipe.stated(Key.ALPHA).orElse(DEFAULT_ALPHA)));
        plan = new StudyPlan(settings, catalog.registry(), monitor, new Seed(recipe.seed()).child("monitor"));
        screening = Screening.ofAll(recipe, plan.columns());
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

    /** {@return the columns that are read: Y, each X, then the other measures of the index} */
    public List<String> columns() {
        return plan.columns();
    }

    /** {@return the series that are watched: Y, each X, then {@code index} if the recipe has one} */
    public List<String> watched() {
        return plan.watched();
    }

    /** {@return Y, which may be left out where an index is watched} */
    public Optional<String> selfReport() {
        return plan.y;
    }

    /** {@return the weight of each measure in the index; none where there is no index} */
    public Map<String, Double> index() {
        return Collections.unmodifiableMap(plan.weights);
    }

    /** {@return the features that are watched, as they were written} */
    public List<String> features() {
        return plan.charts.features();
    }

    /**
     * {@return the way in which a series' features must move to raise an alarm}
     *
     * @param series the series' name
     */
    public Monitor.Direction direction(String series) {
        return plan.direction(series);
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

    private PluginCatalog.Listing plugin() {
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
        if (!plan.charts.usesMonitor() && !settings.get(Key.MONITOR).equals(DEFAULTS.get(Key.MONITOR))) {
            notes.add("The monitor '" + monitor.name() + "' plays no part, as it does not watch "
                    + String.join(" or ", features()) + ". The latest weeks are compared with those before instead.");
        }
        return List.copyOf(notes);
    }

    /** {@return the observed days that come before watching begins} */
    public int baseline() {
        return Integer.parseInt(settings.get(Key.BASELINE));
    }

    /**
     * {@return one series' chance of a false alarm within the horizon}
     *
     * @param series one of {@link #watched()}; any other counts as Y
     */
    public double alpha(String series) {
        return plan.alpha(series);
    }

    /** {@return the chance of a false alarm within the horizon, for a person or, if the recipe says so, for a series} */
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
     * {@return a new watch, to be fed one day at a time} The index and features of two series are watched only in a replay.
     *
     * @param series the name that its alarms will bear
     */
    public Watch watch(String series) {
        SeriesScreen screen = new SeriesScreen(DayReadings.of(Series.of(series)), screening.kept());
        return new Watch(screen, plan.start(series, screen, y -> Optional.empty()));
    }

    /**
     * {@return one person's alarms and hotspots} A plugin's failure is reported in the result, not thrown.
     *
     * @param participant the person, with series named as in {@link #columns()}
     */
    public Replay replay(Participant participant) {
        PersonScreen screen = screening.start(participant);
        PersonWatch watch = new PersonWatch(plan, screen);
        return new Replay(participant.screenedBy(screen.series()), watch, plan.y, lag());
    }

    /**
     * Replays a cohort in parallel. Only a bounded number of participants are held at a time.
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
        OrderedWork.run(tasks, QUEUE_PER_PROCESSOR, executor, results);
    }
}
