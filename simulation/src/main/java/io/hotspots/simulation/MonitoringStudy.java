package io.hotspots.simulation;

import io.hotspots.api.Series;
import io.hotspots.core.Monitoring;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** False alarms and delays in watching day by day: of the built-in monitors, and of the textbook EWMA chart. */
final class MonitoringStudy {
    static final String NAME = "monitoring";

    /** The watched days before a change, and those after it in which an alarm counts. */
    private static final int CALM = 42;

    private static final int WITHIN = 21;
    private static final int SOON = 8;

    /** The scenarios for watching the autocorrelation start with this, and allow it more days. */
    private static final String INERTIA = "autocorrelation-";

    private static final int SLOWLY = 45;
    private static final Set<String> NULLS_OF_INERTIA =
            Set.of("white-noise", "ar-0.5", "mood", "likert-mood", "log-normal-mood", "yes-no-0.8");

    /** The scenarios in which only falls are watched as well. */
    private static final Set<String> DOWNWARD = Set.of(
            "white-noise",
            "mood",
            "likert-mood",
            "log-normal-mood",
            "yes-no-0.8",
            "slider-floor",
            "counts",
            "skewed-fall-2-sd",
            "skewed-rise-2-sd",
            "gamma-fall",
            "skewed-mood-fall-2-sd",
            "white-noise-2-sd",
            "mood-2-sd",
            "sd-triples");

    /** The textbook chart, whose nominal run between false alarms is 370 days. */
    private static final double LAMBDA = 0.1;

    private static final double WIDTH = 2.701;

    private static final List<Double> PEAKED = List.of(1 / 24.0, 1 / 8.0, 2 / 3.0, 1 / 8.0, 1 / 24.0);
    private static final List<Double> SKEWED = List.of(2 / 3.0, 0.2, 0.08, 0.04, 1 / 75.0);

    private final int baseline;
    private final int horizon;

    private MonitoringStudy(Monitoring settings) {
        baseline = settings.baseline();
        horizon = settings.horizon();
    }

    /** The study of the built-in monitors or, in their place, of a recipe's. */
    static Studies.Study of(PluginCatalog catalog, long seed, @Nullable Recipe own) {
        List<Recipe> recipes =
                own == null ? List.of(Recipe.defaults(), Recipe.defaults().with("monitor", "ewma")) : List.of(own);
        List<Monitoring> monitors = recipes.stream()
                .map(recipe -> Monitoring.of(recipe.with("seed", seed), catalog))
                .toList();
        MonitoringStudy study = new MonitoringStudy(monitors.get(0));
        List<Contender> contenders = new ArrayList<>();
        for (Monitoring monitoring : monitors) {
            contenders.add(
                    study.scored(monitoring.plugins().get(0).plugin().name(), series -> watch(monitoring, series)));
        }
        contenders.add(study.scored("textbook-ewma", study::textbook));
        if (own == null) {
            contenders.replaceAll(
                    contender -> only(contender, scenario -> !scenario.name().startsWith(INERTIA)));
            contenders.add(only(
                    study.variant(catalog, seed, "direction", "down"), scenario -> DOWNWARD.contains(scenario.name())));
            contenders.add(only(
                    study.variant(catalog, seed, "feature", "autocorrelation"),
                    scenario -> scenario.name().startsWith(INERTIA) || NULLS_OF_INERTIA.contains(scenario.name())));
        }
        return new Studies.Study(NAME, study.scenarios(), contenders, false);
    }

    /** The default monitor with one other setting. */
    private Contender variant(PluginCatalog catalog, long seed, String key, String value) {
        Monitoring monitoring =
                Monitoring.of(Recipe.defaults().with("seed", seed).with(key, value), catalog);
        return scored(key + "=" + value, series -> watch(monitoring, series));
    }

    private static Contender only(Contender contender, Predicate<Scenario> plays) {
        return (scenario, sample, replication, tallies) -> {
            if (plays.test(scenario)) {
                contender.play(scenario, sample, replication, tallies);
            }
        };
    }

    private List<Scenario> scenarios() {
        int days = baseline + horizon;
        SeriesModel white = SeriesModel.noise(days, 0);
        SeriesModel mood = white.madeOf(SeriesModel.MOOD);
        SeriesModel answers = white.answered(SeriesModel.FIVE_POINT);
        // Long enough to hold as many observed days as the others.
        SeriesModel gappy = SeriesModel.noise(2 * days + 60, 0).withMissing(0.3);
        int change = baseline + CALM;
        SeriesModel large = SeriesModel.step(change + WITHIN, change, 2);
        SeriesModel fall = SeriesModel.step(change + WITHIN, change, -2);
        Instrument skewed = (state, random) -> Math.exp(0.6 * state);
        return List.of(
                alone("white-noise", white),
                alone("ar-0.5", SeriesModel.noise(days, 0.5)),
                alone("mood", mood),
                alone("likert-mood", mood.answered(SeriesModel.FIVE_POINT)),
                alone("log-normal", white.exponentiated()),
                alone("missing-30", gappy),
                alone("missing-30-mood", gappy.madeOf(SeriesModel.MOOD)),
                alone("likert-peaked", white.answered(PEAKED)),
                alone("likert-skewed", white.answered(SKEWED)),
                alone("likert-skewed-mood", mood.answered(SKEWED)),
                alone("repeats-0.3", answers.repeating(0.3)),
                alone("repeats-0.6", answers.repeating(0.6)),
                alone("log-normal-mood", mood.exponentiated()),
                alone("yes-no-0.5", mood.readBy((state, random) -> state > 0.5 ? 1 : 0)),
                alone("yes-no-0.8", mood.readBy((state, random) -> state > 0.8 ? 1 : 0)),
                alone("slider-floor", mood.readBy((state, random) -> Math.max(0, Math.min(100, 20 * state + 5)))),
                alone(
                        "counts",
                        SeriesModel.noise(days, 0.8)
                                .readBy((state, random) -> Instrument.COUNT.read(0.8 * state - 0.5, random))),
                alone("zero-inflated", mood.readBy(Instrument.ZERO_INFLATED)),
                alone("weekend-mood", mood.withWeekend(2)),
                alone("ar-0.9", SeriesModel.noise(days, 0.9)),
                alone("slow-wandering", white.madeOf(Noise.wandering(0.9, 0.3))),
                alone("garch", white.madeOf(Noise.garch(0.15, 0.75))),
                alone("slow-rise", white.withSlope(0.01)),
                alone("white-noise-1.5-sd", SeriesModel.step(change + WITHIN, change, 1.5)),
                alone("white-noise-2-sd", large),
                alone("mood-2-sd", large.madeOf(SeriesModel.MOOD)),
                alone("likert-mood-2-sd", large.madeOf(SeriesModel.MOOD).answered(SeriesModel.FIVE_POINT)),
                alone(
                        "weekend-2-sd",
                        SeriesModel.of(
                                        new SeriesModel.Regime(change, 0, 1),
                                        new SeriesModel.Regime(change + WITHIN, 2, 1))
                                .withWeekend(2)),
                alone("gamma-fall", gammaFall(change)),
                alone("sd-triples", spreadTimes(3, change)),
                alone("sd-falls-to-a-third", spreadTimes(1 / 3.0, change)),
                alone("skewed-fall-2-sd", fall.readBy(skewed)),
                alone("skewed-rise-2-sd", large.readBy(skewed)),
                alone("skewed-mood-fall-2-sd", fall.madeOf(SeriesModel.MOOD).readBy(skewed)),
                alone("very-skewed-fall-2-sd", fall.exponentiated()),
                alone(
                        "counts-fall-2-sd",
                        fall.readBy((state, random) -> Instrument.COUNT.read(1.5 + 0.6 * state, random))),
                alone("yes-no-mood-2-sd", large.madeOf(SeriesModel.MOOD).readBy(Instrument.YES_NO)),
                alone(INERTIA + "0-to-0.7", inertia(0, 0.7, change)),
                alone(INERTIA + "0.7-to-0", inertia(0.7, 0, change)),
                alone(INERTIA + "level-only", SeriesModel.step(change + SLOWLY, change, 2)));
    }

    private static SeriesModel inertia(double before, double after, int change) {
        SeriesModel.Range mean = SeriesModel.Range.of(0);
        SeriesModel.Range sd = SeriesModel.Range.of(1);
        return SeriesModel.of(
                new SeriesModel.Regime(change, mean, sd, before),
                new SeriesModel.Regime(change + SLOWLY, mean, sd, after));
    }

    /** Independent gamma(3) values, like steps, that fall to 0.3 of the usual for two weeks. */
    private static SeriesModel gammaFall(int change) {
        return SeriesModel.of(new SeriesModel.Regime(change, 1, 0), new SeriesModel.Regime(change + 14, 0.3, 0))
                .readBy((scale, random) ->
                        scale * (random.nextExponential() + random.nextExponential() + random.nextExponential()));
    }

    private static SeriesModel spreadTimes(double factor, int change) {
        return SeriesModel.of(new SeriesModel.Regime(change, 0, 1), new SeriesModel.Regime(change + WITHIN, 0, factor));
    }

    private static Scenario alone(String name, SeriesModel y) {
        return Scenario.of(name, y, null);
    }

    /**
     * Scores a method, which takes a series' rows in turn and says whether each raises an alarm. A false alarm before
     * a change is not excused: the change must be caught all the same.
     */
    private Contender scored(String name, Function<Series, IntPredicate> method) {
        return (scenario, sample, replication, tallies) -> {
            Series series = sample.series("y");
            IntPredicate alarms = method.apply(series);
            Tallies.Row figures = tallies.row(name, "");
            if (scenario.y().changes().isEmpty()) {
                int rows = Math.min(series.size(), baseline + horizon);
                figures.share("false-alarm", IntStream.range(0, rows).anyMatch(alarms));
                return;
            }
            int change = scenario.y().changes().get(0);
            int delay = IntStream.range(0, series.size())
                    .filter(alarms)
                    .map(row -> series.day(row) - change)
                    .filter(days -> days > 0)
                    .findFirst()
                    .orElse(0);
            figures.share("caught-in-" + (scenario.y().length() - change), delay > 0);
            figures.share("caught-in-" + SOON, delay > 0 && delay <= SOON);
            figures.add("mean-delay", delay, delay > 0 ? 1 : 0);
        };
    }

    private static IntPredicate watch(Monitoring monitoring, Series series) {
        Watch watch = monitoring.watch(series.name());
        return row -> watch.add(series.day(row), series.value(row)).isPresent();
    }

    /** Takes the baseline's mean and SD for the truth, and starts again from that mean after an alarm. */
    private IntPredicate textbook(Series series) {
        double[] first = series.slice(0, Math.min(baseline, series.size())).values();
        double mean = StatUtils.mean(first);
        double limit = WIDTH * Math.sqrt(StatUtils.variance(first) * LAMBDA / (2 - LAMBDA));
        boolean[] alarms = new boolean[series.size()];
        double average = 0;
        for (int row = baseline; row < alarms.length; row++) {
            average += LAMBDA * (series.value(row) - mean - average);
            alarms[row] = Math.abs(average) > limit;
            average = alarms[row] ? 0 : average;
        }
        return row -> alarms[row];
    }
}
