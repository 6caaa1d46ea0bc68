package io.hotspots.simulation;

import io.hotspots.api.SettingException;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sets the scenarios of each study against its methods: the built-in ones, or a user's recipe in their place. */
final class Studies {
    static final List<String> NAMES = List.of(
            "univariate",
            "bivariate",
            "hotspots",
            "false-alarms",
            "steps",
            "pairs",
            "illustration",
            SpellStudy.NAME,
            MonitoringStudy.NAME,
            AssociationStudy.NAME);

    /** A study that is ready to run. */
    record Study(String name, List<Scenario> scenarios, List<Contender> contenders, boolean showsData) {}

    private final PluginCatalog catalog;
    private final long seed;
    private final @Nullable Recipe own;

    Studies(PluginCatalog catalog, long seed, @Nullable Recipe own) {
        this.catalog = catalog;
        this.seed = seed;
        this.own = own;
    }

    Study named(String name) {
        return switch (name) {
            case "univariate" ->
                study(
                        name,
                        Scenarios.univariate(),
                        Scorings::changesAndIntervals,
                        () -> List.of(
                                quick(paper("joint-mosum"), false, Scorings::changes),
                                quick(Comparisons.univariate(), false, Scorings::changes),
                                full(calibrated(), false, Scorings::changesAndIntervals)));
            case "bivariate" ->
                study(
                        name,
                        Scenarios.bivariate(),
                        Scorings::pooledChanges,
                        () -> List.of(
                                quick(paper("bi-mosum"), true, Scorings::pooledChanges),
                                quick(Comparisons.bivariate(), true, Comparisons::joinedChanges),
                                quick(calibrated(), true, Scorings::pooledChanges)));
            case "hotspots" ->
                study(
                        name,
                        Scenarios.hotspots(),
                        Scorings.hotspots(true),
                        () -> List.of(full(bothPresets(), true, Scorings.hotspots(false))));
            case "false-alarms" ->
                study(
                        name,
                        Scenarios.nulls(),
                        Scorings::alarms,
                        () -> List.of(
                                quick(calibrated(), true, Scorings::alarms),
                                new RecipeContender(
                                        calibrated().with("alpha", Scorings.STRICT_ALPHA),
                                        catalog,
                                        seed,
                                        false,
                                        false,
                                        Scorings::strictAlarms),
                                quick(paper("paper").with("rules", "threshold"), true, Scorings::alarms)));
            case "steps" ->
                study(
                        name,
                        Scenarios.steps(),
                        Scorings::planted,
                        () -> List.of(full(calibrated(), false, Scorings::planted)));
            case "pairs" ->
                study(
                        name,
                        Scenarios.pairs(),
                        Scorings::pairs,
                        () -> List.of(full(calibrated(), true, Scorings::pairs)));
            case "illustration" -> open(name, Scenarios.illustrations(), bothPresets());
            case SpellStudy.NAME -> SpellStudy.of(catalog, seed, own);
            case MonitoringStudy.NAME -> MonitoringStudy.of(catalog, seed, own);
            case AssociationStudy.NAME -> AssociationStudy.of(catalog, seed, own);
            default -> throw SettingException.unknown("study", name, NAMES);
        };
    }

    /** A user's scenario, and beside it the same without changes. */
    Study custom(Scenario scenario) {
        return open(
                "custom",
                scenario.isSteady() ? List.of(scenario) : List.of(scenario, scenario.withoutChanges()),
                Recipe.defaults());
    }

    private Study open(String name, List<Scenario> scenarios, Recipe builtIn) {
        Contender contender = full(own == null ? builtIn : own, scenarios.get(0).x() != null, Scorings::everything);
        return new Study(name, scenarios, List.of(contender), true);
    }

    private Study study(
            String name, List<Scenario> scenarios, RecipeContender.Scoring scoring, Supplier<List<Contender>> builtIn) {
        return own == null
                ? new Study(name, scenarios, builtIn.get(), false)
                : new Study(name, scenarios, List.of(full(own, scenarios.get(0).x() != null, scoring)), false);
    }

    private Contender quick(Recipe recipe, boolean paired, RecipeContender.Scoring scoring) {
        return new RecipeContender(recipe, catalog, seed, paired, false, Scorings.withAnyFinding(scoring));
    }

    private Contender quick(List<Recipe> recipes, boolean paired, RecipeContender.Scoring scoring) {
        List<Contender> all =
                recipes.stream().map(recipe -> quick(recipe, paired, scoring)).toList();
        return (scenario, sample, replication, tallies) ->
                all.forEach(contender -> contender.play(scenario, sample, replication, tallies));
    }

    private Contender full(Recipe recipe, boolean paired, RecipeContender.Scoring scoring) {
        return new RecipeContender(recipe, catalog, seed, paired, true, Scorings.withAnyFinding(scoring));
    }

    private static Recipe paper(String name) {
        return Recipe.preset("paper").with("name", name);
    }

    private static Recipe bothPresets() {
        return Recipe.defaults().with("preset", "calibrated", "paper");
    }

    private static Recipe calibrated() {
        return Recipe.preset("calibrated");
    }
}
