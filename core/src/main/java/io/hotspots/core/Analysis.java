package io.hotspots.core;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.Plugin;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.internal.names.ColumnNames;
import io.hotspots.core.internal.cohort.CohortAnalysis;
import io.hotspots.core.internal.plan.MethodSentences;
import io.hotspots.core.internal.plan.Plan;
import io.hotspots.core.internal.plan.PlanReview;
import io.hotspots.core.internal.recipe.Key;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.search.SharedValues;
import io.hotspots.core.internal.summary.StudyDesign;
import io.hotspots.core.internal.work.OrderedWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A recipe that is ready to run. It is safe to use from several threads, and is worth keeping, since it remembers the
 * thresholds that it has simulated. A person's result depends only on the recipe, their id and their data, as the
 * {@link Screening} leaves them.
 */
public final class Analysis {

    private final Recipe recipe;
    private final PluginCatalog catalog;
    private final List<Plan> plans;
    private final String y;
    private final List<String> xs;
    private final Map<Plan, StudyDesign> designs = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Screening screening;
    private final Seed seed;
    private final SharedValues shared;

    private Analysis(Recipe recipe, PluginCatalog catalog, boolean intervals) {
        this.recipe = recipe;
        this.catalog = catalog;
        y = recipe.study().find(Key.Y).orElse(Plan.Y);
        xs = recipe.study().list(Key.X).stream().distinct().toList();
        if (xs.contains(y)) {
            throw new SettingException(
                    "'" + y
                            + "' is both the self-report and a passive measure, and would always change with itself; take it out of --x");
        }
        try {
            plans = recipe.analyses().stream()
                    .map(settings -> new Plan(settings, y, xs, catalog.registry(), intervals))
                    .toList();
        } catch (SettingException e) {
            throw new SettingException(ColumnNames.unmask(String.valueOf(e.getMessage())));
        }
        plans.forEach(plan -> designs.put(
                plan, StudyDesign.of(y, plan.measures(xs), recipe.study(), plan.settings, catalog.registry())));
        CourseStage.requireOneSmoother(plans);
        notes.addAll(catalog.notes());
        plans.forEach(plan -> notes.addAll(PlanReview.of(plan, xs)));
        // Arrays of X go by the role's name.
        screening = Screening.ofAll(
                recipe,
                Stream.of(variables(), recipe.study().list(Key.ADJUST), xs.isEmpty() ? List.of(Plan.X) : xs)
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        seed = new Seed(recipe.seed());
        shared = new SharedValues(seed.child("shared"));
        plans.forEach(plan -> plan.preprocessing.checkTargets(variables()));
        for (String covariate : recipe.study().list(Key.ADJUST)) {
            if (variables().contains(covariate)) {
                throw new SettingException("'" + covariate
                        + "' is analysed, and nothing would be left of it as a covariate; take it out of --adjust");
            }
        }
    }

    /**
     * {@return the analysis that a recipe states, with the plugins on the class path}
     *
     * @param recipe the recipe
     * @throws SettingException if it names an unknown plugin or parameter, or a value is out of range
     */
    public static Analysis of(Recipe recipe) {
        return of(recipe, PluginCatalog.fromClassPath());
    }

    /**
     * {@return the analysis that a recipe states}
     *
     * @param recipe the recipe
     * @param catalog the plugins that it may name
     * @throws SettingException if it names an unknown plugin or parameter, or a value is out of range
     */
    public static Analysis of(Recipe recipe, PluginCatalog catalog) {
        return new Analysis(recipe, catalog, true);
    }

    /** {@return the same analysis without the bootstrap, for simulations: each interval is just its change's day} */
    public Analysis withoutIntervals() {
        return new Analysis(recipe, catalog, false);
    }

    /** {@return the recipe} */
    public Recipe recipe() {
        return recipe;
    }

    /**
     * {@return what a user should know about the recipe, such as that a setting has no effect or a plugin hides ours}
     */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /**
     * {@return Y, then the further self-reports} Those are the columns that an anchor reads, and that are not named as X.
     */
    public List<String> selfReports() {
        return plans.stream()
                .flatMap(plan -> plan.selfReports.stream())
                .distinct()
                .toList();
    }

    /** {@return every column that the analysis reads: Y, each X, the covariates, and those that detectors and preprocessors name} */
    public List<String> columns() {
        Stream<String> auxiliary = plans.stream()
                .flatMap(plan -> plan.preprocessing.all().stream())
                .flatMap(step -> step.arguments().columns().stream());
        return Stream.of(variables().stream(), auxiliary, recipe.study().list(Key.ADJUST).stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /**
     * {@return the sentences of the methods paragraph that tell how one analysis made its findings and hotspots} Each plugin
     * that shaped them supplies its own.
     *
     * @param name the name of one of the recipe's analyses
     */
    public List<String> methods(String name) {
        return plans.stream()
                .filter(plan -> plan.name.equals(name))
                .flatMap(plan -> MethodSentences.of(plan, !xs.isEmpty()).stream())
                .toList();
    }

    /** {@return the plugins that take part, by the name of each analysis, in the recipe's order} */
    public Map<String, List<PluginCatalog.Listing>> plugins() {
        Map<String, List<PluginCatalog.Listing>> byName = new LinkedHashMap<>();
        for (Plan plan : plans) {
            List<Plugin> used = new ArrayList<>(plan.plugins(!xs.isEmpty()));
            requireNonNull(designs.get(plan)).summaries().forEach(summary -> used.add(summary.plugin()));
            byName.put(
                    plan.name,
                    used.stream()
                            .distinct()
                            .flatMap(plugin -> catalog.list().stream()
                                    .filter(listing -> listing.plugin().equals(plugin)))
                            .toList());
        }
        return byName;
    }

    /**
     * {@return the changes in one series}
     *
     * @param y a value for each of the days 1, 2, 3 and so on; NaN marks a missing day
     */
    public ParticipantResult analyze(double[] y) {
        return analyze(Participant.of("1", List.of(Series.of(this.y, y))), List.of());
    }

    /**
     * {@return the changes and hotspots of a pair}
     *
     * @param y the self-report on the days 1, 2, 3 and so on; NaN marks a missing day
     * @param x the passive measure on the same days
     */
    public ParticipantResult analyze(double[] y, double[] x) {
        if (y.length != x.length) {
            throw new IllegalArgumentException(
                    "y has " + y.length + " days but x has " + x.length + "; mark missing days with NaN");
        }
        String name = xs.isEmpty() ? Plan.X : xs.get(0);
        return analyze(Participant.of("1", List.of(Series.of(this.y, y), Series.of(name, x))), List.of(name));
    }

    /**
     * {@return one person's changes and hotspots} A plugin's failure is reported in the result, not thrown.
     *
     * @param participant the person, with series named as in the recipe's keys {@code y} and {@code x}
     */
    public ParticipantResult analyze(Participant participant) {
        return analyze(participant, xs);
    }

    private ParticipantResult analyze(Participant participant, List<String> passive) {
        if (passive.isEmpty()
                && plans.stream().anyMatch(plan -> plan.anchor.series().contains(Plan.X))) {
            throw new SettingException("the anchor reads x, but no X is given; name one with --x");
        }
        return new ParticipantAnalysis(
                        screening.apply(participant), seed.child("participant").child(participant.id()), shared)
                .run(plans, passive);
    }

    /**
     * Analyses a cohort in parallel. Only a few participants are held at a time.
     *
     * @param cohort the people
     * @param executor where the work runs
     * @param results takes each result on the calling thread, in the cohort's order
     * @throws InterruptedException if the calling thread is interrupted
     */
    public void analyze(Iterable<Participant> cohort, ExecutorService executor, Consumer<ParticipantResult> results)
            throws InterruptedException {
        analyze(cohort, executor, Function.identity(), results);
    }

    /**
     * Analyses a cohort in parallel, and digests each result on the thread that made it.
     *
     * @param <T> what is kept of a result
     * @param cohort the people
     * @param executor where the work runs
     * @param digest turns a result into what is kept; it is called from several threads
     * @param results takes each digest on the calling thread, in the cohort's order
     * @throws InterruptedException if the calling thread is interrupted
     */
    public <T> void analyze(
            Iterable<Participant> cohort,
            ExecutorService executor,
            Function<ParticipantResult, T> digest,
            Consumer<T> results)
            throws InterruptedException {
        Iterator<Callable<T>> tasks = StreamSupport.stream(cohort.spliterator(), false)
                .<Callable<T>>map(person -> () -> digest.apply(analyze(person)))
                .iterator();
        OrderedWork.run(tasks, executor, results);
    }

    /** The cohort's stage of each analysis. The first that tests shapes, or else the first, leads. */
    List<CohortAnalysis> cohortAnalyses() {
        Plan leading = plans.stream().filter(plan -> plan.shapes).findFirst().orElse(plans.get(0));
        return plans.stream()
                .map(plan -> new CohortAnalysis(
                        plan, requireNonNull(designs.get(plan)), seed.child("cohort"), plan.equals(leading)))
                .toList();
    }

    private List<String> variables() {
        Stream<String> named = plans.stream()
                .flatMap(plan -> plan.passiveSeries(!xs.isEmpty()).stream())
                .filter(role -> !role.equals(Plan.X));
        return Stream.of(selfReports().stream(), xs.stream(), named)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
