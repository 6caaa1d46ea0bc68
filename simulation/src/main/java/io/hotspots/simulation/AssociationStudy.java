package io.hotspots.simulation;

import io.hotspots.api.Arguments;
import io.hotspots.api.SettingException;
import io.hotspots.api.Summary;
import io.hotspots.core.Analysis;
import io.hotspots.core.Association;
import io.hotspots.core.CohortResult;
import io.hotspots.core.CohortStage;
import io.hotspots.core.Estimate;
import io.hotspots.core.Participant;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.internal.plugin.Bound;
import io.hotspots.core.internal.search.Seed;
import io.hotspots.core.internal.summary.StudyAnswers;
import io.hotspots.core.internal.summary.StudyDesign;
import io.hotspots.core.internal.summary.SummaryStage;
import io.hotspots.simulation.CohortModel.Pair;
import io.hotspots.simulation.CohortModel.Person;
import io.hotspots.simulation.CohortModel.Records;
import io.hotspots.simulation.CohortModel.Shared;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * False alarms, power and coverage of the cohort's three figures. Each replication is a whole cohort of 30. In some
 * scenarios every fifth adds a cohort of 300, in which a small bias shows. The scenarios of {@link TrialStudy} follow.
 */
final class AssociationStudy implements Contender {
    static final String NAME = "association";

    private static final double LEVEL = 0.05;
    private static final int LARGE = 300;
    private static final int LARGE_EVERY = 5;

    /** The true value of a part is taken from a cohort of this size. */
    private static final int POPULATION = 12_000;

    /** What a scenario measures besides the share of cohorts of 30 that each figure rejects. */
    private enum Extra {
        LARGE_COHORTS,
        COVERAGE
    }

    private record Kind(CohortModel model, List<Extra> extras) {}

    private static final Map<String, Kind> KINDS = new LinkedHashMap<>();

    static {
        for (Pair pair : List.of(Pair.X_WHITE, Pair.BOTH_MOOD)) {
            String x = pair == Pair.BOTH_MOOD ? "-x-mood" : "";
            add("no-changes" + x, pair, Records.EVEN, all(Person.STEADY), Shared.NOTHING, Extra.LARGE_COHORTS);
            add("unrelated" + x, pair, Records.EVEN, all(Person.UNRELATED), Shared.NOTHING, Extra.LARGE_COHORTS);
            add("unrelated-in-10" + x, pair, Records.EVEN, ten(Person.UNRELATED), Shared.NOTHING);
            add(
                    "tie-0.45" + x,
                    pair,
                    Records.EVEN,
                    all(Person.STEADY),
                    Shared.TIE,
                    Extra.LARGE_COHORTS,
                    Extra.COVERAGE);
            add(
                    "tie-0.7" + x,
                    pair,
                    Records.EVEN,
                    all(Person.STEADY),
                    Shared.CLOSE_TIE,
                    Extra.LARGE_COHORTS,
                    Extra.COVERAGE);
            add("linked-in-10" + x, pair, Records.EVEN, linked(10), Shared.NOTHING);
            add("linked-in-6" + x, pair, Records.EVEN, linked(6), Shared.NOTHING);
            add("unrelated-episodes" + x, pair, Records.EVEN, all(Person.UNRELATED_EPISODE), Shared.NOTHING);
            add("episodes-in-10" + x, pair, Records.EVEN, ten(Person.LINKED_EPISODE), Shared.NOTHING);
            add("faint-steps" + x, pair, Records.EVEN, all(Person.FAINT_STEP), Shared.NOTHING, Extra.COVERAGE);
            add("faint-episodes" + x, pair, Records.EVEN, all(Person.FAINT_EPISODE), Shared.NOTHING, Extra.COVERAGE);
        }
        IntFunction<Person> steady = all(Person.STEADY);
        add("tie-0.45-white", Pair.BOTH_WHITE, Records.EVEN, steady, Shared.TIE, Extra.LARGE_COHORTS, Extra.COVERAGE);
        add(
                "tie-0.7-white",
                Pair.BOTH_WHITE,
                Records.EVEN,
                steady,
                Shared.CLOSE_TIE,
                Extra.LARGE_COHORTS,
                Extra.COVERAGE);
        add(
                "tie-0.7-uneven",
                Pair.X_WHITE,
                Records.UNEVEN,
                steady,
                Shared.CLOSE_TIE,
                Extra.LARGE_COHORTS,
                Extra.COVERAGE);
        add("tie-next-day", Pair.BOTH_WHITE, Records.EVEN, steady, Shared.NEXT_DAY);
        add("tie-unrelated-in-10", Pair.X_WHITE, Records.EVEN, ten(Person.UNRELATED), Shared.CLOSE_TIE);
        add("tie-linked-in-10", Pair.X_WHITE, Records.EVEN, linked(10), Shared.TIE);
        add("tied-wandering", Pair.BOTH_MOOD, Records.EVEN, steady, Shared.ALL_NOISE, Extra.COVERAGE);
        add("weekend", Pair.X_WHITE, Records.STAGGERED, steady, Shared.WEEKEND, Extra.LARGE_COHORTS);
        add("season", Pair.X_WHITE, Records.STAGGERED, steady, Shared.SEASON, Extra.LARGE_COHORTS);
        add("season-uneven", Pair.X_WHITE, Records.UNEVEN, steady, Shared.SEASON, Extra.LARGE_COHORTS);
        add("season-rolling", Pair.X_WHITE, Records.ROLLING, steady, Shared.SEASON, Extra.LARGE_COHORTS);
        add("settling", Pair.X_WHITE, Records.STAGGERED, steady, Shared.SETTLING);
        add("no-changes-uneven", Pair.X_WHITE, Records.UNEVEN, steady, Shared.NOTHING);
        add(
                "unrelated-uneven",
                Pair.X_WHITE,
                Records.UNEVEN,
                all(Person.UNRELATED),
                Shared.NOTHING,
                Extra.LARGE_COHORTS);
        add("unrelated-in-10-uneven", Pair.X_WHITE, Records.UNEVEN, ten(Person.UNRELATED), Shared.NOTHING);
        add("early-uneven", Pair.X_WHITE, Records.UNEVEN, all(Person.EARLY), Shared.NOTHING, Extra.LARGE_COHORTS);
        add("shared-gaps", Pair.X_WHITE, Records.GAPPED, all(Person.UNRELATED), Shared.NOTHING);
        add("shared-spells-x-mood", Pair.BOTH_MOOD, Records.PATCHY, steady, Shared.NOTHING);
        add("event", Pair.X_WHITE, Records.STAGGERED, all(Person.STRUCK), Shared.NOTHING);
        add("event-in-10", Pair.X_WHITE, Records.STAGGERED, ten(Person.STRUCK), Shared.NOTHING);
    }

    private final Map<String, Map<String, Double>> truths = new ConcurrentHashMap<>();
    private final Analysis analysis;

    private final TrialStudy trials;
    private final Seed seed;

    private AssociationStudy(Analysis analysis, PluginCatalog catalog, Seed seed) {
        this.analysis = analysis;
        this.seed = seed;
        trials = new TrialStudy(catalog, analysis.recipe(), seed);
    }

    /** The study of the preset calibrated, or of a recipe. */
    static Studies.Study of(PluginCatalog catalog, long seed, @Nullable Recipe own) {
        Recipe recipe = own == null ? Recipe.preset("calibrated") : own;
        Analysis analysis = Analysis.of(recipe.with("y", "y").with("x", "x").with("seed", seed), catalog)
                .withoutIntervals();
        if (!analysis.columns().equals(List.of("y", "x"))) {
            throw new SettingException(
                    "the recipe reads the columns " + analysis.columns() + ", but simulated data has only y and x");
        }
        // A scenario describes one person, so here it only names a cohort, which is drawn when it is played.
        List<Scenario> scenarios = Stream.concat(KINDS.keySet().stream(), TrialStudy.names().stream())
                .map(name -> Scenario.of(name, SeriesModel.noise(1, 0), null))
                .toList();
        return new Studies.Study(
                NAME, scenarios, List.of(new AssociationStudy(analysis, catalog, new Seed(seed))), false);
    }

    private static void add(
            String name, Pair pair, Records records, IntFunction<Person> people, Shared shared, Extra... extras) {
        KINDS.put(name, new Kind(new CohortModel(pair, records, people, shared), List.of(extras)));
    }

    private static IntFunction<Person> all(Person kind) {
        return place -> kind;
    }

    private static IntFunction<Person> ten(Person kind) {
        return place -> place < 10 ? kind : Person.STEADY;
    }

    /** Half of the others have unrelated changes. */
    private static IntFunction<Person> linked(int count) {
        return place -> place < count ? Person.LINKED : place % 2 == 0 ? Person.UNRELATED : Person.STEADY;
    }

    @Override
    public void play(Scenario scenario, Participant unused, int replication, Tallies tallies) {
        String name = scenario.name();
        Kind kind = KINDS.get(name);
        if (kind == null) {
            trials.play(name, replication, tallies);
            return;
        }
        Map<String, Double> truth = kind.extras.contains(Extra.COVERAGE)
                ? truths.computeIfAbsent(name, key -> truth(name, kind.model))
                : Map.of();
        score(cohort(analysis, people(name + "/" + replication, kind.model, CohortModel.PEOPLE)), truth, "", tallies);
        if (kind.extras.contains(Extra.LARGE_COHORTS) && (replication + 1) % LARGE_EVERY == 0) {
            score(
                    cohort(analysis, people(name + "/large/" + replication, kind.model, LARGE)),
                    truth,
                    "-of-" + LARGE,
                    tallies);
        }
    }

    private static void score(CohortResult result, Map<String, Double> truth, String size, Tallies tallies) {
        for (Association association : result.associations()) {
            Tallies.Row row = tallies.row(association.preset(), "");
            row.share(Tallies.SKIPPED, association.p().isEmpty());
            association.whyUntested().ifPresent(tallies::skip);
            Tallies.Row figures = (metric, part, whole) -> row.add(metric + size, part, whole);
            association.p().ifPresent(p -> {
                figures.share("p-at-most-" + LEVEL, p <= LEVEL);
                figures.add("hotspots", association.hotspots(), 1);
                figures.add("expected", association.expected().orElseThrow(), 1);
                figures.share(
                        "shared-week",
                        result.sharedWeeks().stream()
                                .anyMatch(week -> week.preset().equals(association.preset())));
            });
            association.daily().ifPresent(part -> score("daily", part, truth, figures));
            association.slow().ifPresent(part -> score("slow", part, truth, figures));
        }
    }

    private static void score(String name, Estimate part, Map<String, Double> truth, Tallies.Row figures) {
        figures.add(name, part.value(), 1);
        figures.share(name + "-p-at-most-" + LEVEL, part.p() <= LEVEL);
        Optional.ofNullable(truth.get(name))
                .ifPresent(value -> figures.share(name + "-covered", part.from() <= value && value <= part.to()));
    }

    /** The summaries' means in the population, by name. They need no search for changes. */
    private Map<String, Double> truth(String name, CohortModel model) {
        List<Bound<Summary>> summaries = analysis.plugins().values().stream()
                .flatMap(List::stream)
                .map(PluginCatalog.Listing::plugin)
                .distinct()
                .filter(Summary.class::isInstance)
                .map(plugin -> new Bound<>((Summary) plugin, plugin.name(), Arguments.of(plugin, Map.of())))
                .toList();
        SummaryStage stage =
                new SummaryStage(new StudyDesign("y", List.of("x"), summaries, List.of(), List.of(), Optional.empty()));
        people(name + "/population", model, POPULATION)
                .map(person -> stage.prepare(
                        new StudyAnswers.Person(person.id(), Map.of()),
                        new Summary.Person(
                                person.series("y"), List.of(person.series("x")), List.of(), Optional.empty()),
                        List.of()))
                .forEachOrdered(Runnable::run);
        Map<String, Double> means = new HashMap<>();
        stage.finish()
                .means()
                .forEach(mean -> mean.test()
                        .ifPresent(
                                one -> means.put(mean.column().name, one.test().estimate())));
        return means;
    }

    private Stream<Participant> people(String name, CohortModel model, int count) {
        RandomGenerator random = seed.child(name).random();
        return IntStream.range(0, count).mapToObj(place -> model.draw(name + "/" + place, place, random));
    }

    /** Analyses people in their order. A plugin's failure ends the study. */
    static CohortResult cohort(Analysis analysis, Stream<Participant> people) {
        CohortStage stage = CohortStage.of(analysis);
        people.map(analysis::analyze).forEachOrdered(result -> {
            if (result.failure().orElse(null) instanceof RuntimeException failure) {
                throw failure;
            }
            stage.add(result);
        });
        CohortResult result = stage.finish();
        if (!result.failures().isEmpty()) {
            throw result.failures().get(0);
        }
        return result;
    }
}
