package io.hotspots.simulation;

import static java.util.Objects.requireNonNull;

import io.hotspots.core.Analysis;
import io.hotspots.core.Association;
import io.hotspots.core.CohortResult;
import io.hotspots.core.Estimate;
import io.hotspots.core.EventCourse;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.simulation.TrialModel.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * False claims, power and coverage of the answers to a study's further questions: groups, lags, covariates, measures
 * together, spells, missing answers and events. Each replication is a cohort of 30. Nobody's findings enter those answers,
 * so they are not sought.
 */
final class TrialStudy {
    /** The true values are taken from a cohort of this size. */
    private static final int POPULATION = 4500;

    private static final double LEVEL = 0.05;
    private static final Map<String, TrialModel> MODELS = new LinkedHashMap<>();

    static {
        MODELS.put("trial-wandering", new TrialModel(2, 2, Set.of()));
        MODELS.put("trial-season", new TrialModel(2, 2, Set.of(Trait.SEASON)));
        MODELS.put("trial-uneven-unequal", new TrialModel(5, 2, Set.of(Trait.UNEVEN)));
        MODELS.put("trial-trend", new TrialModel(2, 2, Set.of(Trait.TREND)));
        MODELS.put("trial-teams", new TrialModel(3, 2, Set.of(Trait.TEAMS)));
        MODELS.put("trial-confounded", new TrialModel(2, 2, Set.of(Trait.CONFOUNDED)));
        MODELS.put("trial-eight-measures", new TrialModel(2, 8, Set.of()));
        MODELS.put("trial-same-day", new TrialModel(2, 2, Set.of(Trait.SAME_DAY, Trait.EPISODE)));
        MODELS.put("trial-lagged-benefit", new TrialModel(4, 2, Set.of(Trait.LAGGED, Trait.BENEFIT)));
    }

    private final PluginCatalog catalog;
    private final Recipe recipe;
    private final Seed seed;
    private final Map<String, Analysis> analyses = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Estimate>> truths = new ConcurrentHashMap<>();

    TrialStudy(PluginCatalog catalog, Recipe recipe, Seed seed) {
        this.catalog = catalog;
        this.recipe = recipe.with("shape", false)
                .with("calibrator", "fixed:value=1000")
                .with("preprocess", "none")
                .with("windows", 10);
        this.seed = seed;
    }

    static Set<String> names() {
        return MODELS.keySet();
    }

    void play(String name, int replication, Tallies tallies) {
        TrialModel model = requireNonNull(MODELS.get(name));
        CohortResult result = cohort(name, Integer.toString(replication), CohortModel.PEOPLE);
        Tallies.Row row = tallies.row(result.associations().get(0).preset(), "");
        Map<String, Estimate> truth = model.has(Trait.SAME_DAY) || model.has(Trait.LAGGED)
                ? truths.computeIfAbsent(name, unused -> estimates(cohort(name, "population", POPULATION)))
                : Map.of();
        estimates(result).forEach((figure, estimate) -> {
            if (!Double.isNaN(estimate.p())) {
                row.share(figure + "-p-at-most-" + LEVEL, estimate.p() <= LEVEL);
            }
            Optional.ofNullable(truth.get(figure))
                    .map(Estimate::value)
                    .ifPresent(value ->
                            row.share(figure + "-covered", estimate.from() <= value && value <= estimate.to()));
        });
        for (String group : List.of("arm", "age")) {
            row.share(
                    group + "-claimed",
                    result.contrasts().stream()
                            .anyMatch(one ->
                                    one.group().equals(group) && one.estimate().isClear()));
        }
        row.share(
                "lead-claimed",
                result.associations().stream().anyMatch(one -> one.lead().isPresent()));
        result.associations()
                .get(0)
                .between()
                .ifPresent(test -> row.share("between-p-at-most-" + LEVEL, test.p() <= LEVEL));
        result.index().ifPresent(index -> {
            row.share("index-above-0", index.validation().from() > 0);
            row.share("index-usable", index.isUsable());
        });
    }

    /** The estimates of the first measure, of Y around the events, and of Y's contrasts. */
    private static Map<String, Estimate> estimates(CohortResult result) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        Association first = result.associations().get(0);
        for (String summary :
                List.of("days", "weeks", "size", "daily", "slow", "inHighSpells", "inLowSpells", "unanswered")) {
            first.summary(summary).ifPresent(estimate -> estimates.put(summary, estimate));
        }
        first.partial().ifPresent(estimate -> estimates.put("partial", estimate));
        first.lags().stream()
                .filter(lag -> lag.lag() == 0 || lag.lag() == 2)
                .forEach(lag -> estimates.put("lag-" + lag.lag(), lag.estimate()));
        result.contrasts().stream()
                .filter(one ->
                        Set.of("y change", "y highSpellShare", "x1 daily").contains(one.series() + " " + one.summary()))
                .forEach(one -> estimates.put(one.group() + "-" + one.summary(), one.estimate()));
        EventCourse events = result.events().get(0);
        add("event-week-1", events.weeks().get(1), estimates);
        add("event-week-3-in-units", events.weeksInUnits().get(3), estimates);
        result.groupCourses().get(1).weeks().stream()
                .filter(week -> week.day() == 57)
                .forEach(week -> estimates.put(
                        "arm-course",
                        new Estimate(
                                week.mean(), week.from(), week.to(), Double.NaN, Double.NaN, week.participants())));
        return estimates;
    }

    private static void add(String figure, EventCourse.Point week, Map<String, Estimate> estimates) {
        week.p()
                .ifPresent(p -> estimates.put(
                        figure,
                        new Estimate(
                                week.estimate().orElseThrow(),
                                week.from().orElseThrow(),
                                week.to().orElseThrow(),
                                p,
                                p,
                                week.participants())));
    }

    private CohortResult cohort(String name, String draw, int people) {
        TrialModel model = requireNonNull(MODELS.get(name));
        Analysis analysis = analyses.computeIfAbsent(name, unused -> {
            Recipe asked = recipe.with("x", model.measureNames().toArray()).with("group", "arm", "age");
            asked = model.has(Trait.TEAMS) ? asked.with("strata", "site") : asked;
            asked = model.has(Trait.CONFOUNDED) ? asked.with("adjust", TrialModel.COVARIATE) : asked;
            return Analysis.of(asked, catalog).withoutIntervals();
        });
        return AssociationStudy.cohort(
                analysis, model.draw(people, seed.child(name + "/" + draw).random()).stream());
    }
}
