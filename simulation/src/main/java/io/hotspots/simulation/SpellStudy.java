package io.hotspots.simulation;

import static io.hotspots.simulation.SeriesModel.PERSISTENCE;
import static io.hotspots.simulation.SeriesModel.WANDERING;
import static java.util.Objects.requireNonNull;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.Analysis;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import io.hotspots.core.PluginCatalog;
import io.hotspots.core.Recipe;
import io.hotspots.core.SeriesCourse;
import io.hotspots.core.SeriesSpell;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How often a smoother finds a planted period, and how often its spells are false. To judge a spell the true level must
 * be known, so each scenario draws the level and the noise around it as two series, whose sum is then recorded.
 */
final class SpellStudy {
    static final String NAME = "spells";

    private static final int DAYS = 120;
    private static final double ALPHA = 0.05;

    private static final Instrument HEAVY_TAILED = (state, random) -> state
            / Math.sqrt(IntStream.range(0, 3)
                    .mapToDouble(unused -> Math.pow(random.nextGaussian(), 2))
                    .average()
                    .orElseThrow());

    /** One value in fifty has lost its decimal point. */
    private static final Instrument TYPOS = (state, random) -> (5 + state) * (random.nextDouble() < 0.02 ? 10 : 1);

    /** A kind of person: the level and the noise, how their sum is recorded, and perhaps a measure. */
    private record Person(
            Scenario parts, Instrument instrument, @Nullable SeriesModel measure) {}

    private final Map<String, Person> people = new LinkedHashMap<>();
    private final Analysis alone;
    private final Analysis paired;
    private final long seed;

    private SpellStudy(Recipe recipe, PluginCatalog catalog, long seed) {
        Recipe generic = recipe.with("y", "y").with("seed", seed);
        alone = Analysis.of(generic.with("x"), catalog).withoutIntervals();
        paired = Analysis.of(generic.with("x", "x"), catalog).withoutIntervals();
        this.seed = seed;
        SeriesModel flat = noise(0, 0);
        SeriesModel white = noise(1, 0);
        add("white-noise", flat, white, Instrument.NORMAL, null);
        add("white-noise-heavy-tailed", flat, white, HEAVY_TAILED, null);
        add("white-noise-skewed", flat, white, Instrument.LOG_NORMAL, null);
        add("white-noise-yes-no", flat, white, Instrument.YES_NO, null);
        add("white-noise-typos", flat, white, TYPOS, null);
        add("white-noise-7-days-3-sd", flat.withEpisode(DAYS / 2, 7, 3), white, Instrument.NORMAL, null);
        add("white-noise-4-times-10-days-2-sd", fourTimes(flat, 2), white, Instrument.NORMAL, null);
        for (double ar : new double[] {0.3, 0.5, 0.7}) {
            add("ar-" + ar, noise(1, ar), flat, Instrument.NORMAL, null);
        }
        SeriesModel level = noise(Math.sqrt(WANDERING), PERSISTENCE);
        SeriesModel rest = noise(Math.sqrt(1 - WANDERING), 0);
        add("mood", level, rest, Instrument.NORMAL, null);
        add("likert-mood", level, rest, Instrument.answers(SeriesModel.FIVE_POINT), null);
        add("log-normal-mood", level, rest, Instrument.LOG_NORMAL, null);
        add("floored-mood", level, rest, Instrument.ZERO_INFLATED, null);
        add("yes-no-mood", level, rest, Instrument.YES_NO, null);
        add("mood-14-days-2-sd", level.withEpisode(DAYS / 2, 14, 2), rest, Instrument.NORMAL, null);
        SeriesModel repeated = fourTimes(level, 3);
        add("mood-4-times-10-days-3-sd", repeated, rest, Instrument.NORMAL, null);
        SeriesModel mood = white.madeOf(SeriesModel.MOOD);
        add("measure-white-noise", repeated, rest, Instrument.NORMAL, white);
        add("measure-mood", repeated, rest, Instrument.NORMAL, mood);
        add("measure-log-normal-mood", repeated, rest, Instrument.NORMAL, mood.exponentiated());
        add("measure-ar-0.9", repeated, rest, Instrument.NORMAL, noise(1, 0.9));
        add("measure-slow-wandering", level, rest, Instrument.NORMAL, white.madeOf(Noise.wandering(0.97, 0.5)));
        add("measure-falls-2-sd", repeated, rest, Instrument.NORMAL, fourTimes(mood, -2));
    }

    /** The study of the default preset's smoother or, in its place, of a recipe's. */
    static Studies.Study of(PluginCatalog catalog, long seed, @Nullable Recipe own) {
        SpellStudy study = new SpellStudy(own == null ? Recipe.defaults() : own, catalog, seed);
        return new Studies.Study(
                NAME, study.people.values().stream().map(Person::parts).toList(), List.of(study::play), false);
    }

    private void add(
            String name, SeriesModel level, SeriesModel noise, Instrument instrument, @Nullable SeriesModel measure) {
        people.put(name, new Person(Scenario.of(name, level, noise), instrument, measure));
    }

    private static SeriesModel noise(double sd, double ar) {
        return SeriesModel.of(new SeriesModel.Regime(DAYS, SeriesModel.Range.of(0), SeriesModel.Range.of(sd), ar));
    }

    private static SeriesModel fourTimes(SeriesModel model, double shift) {
        return model.withEpisode(11, 10, shift)
                .withEpisode(41, 10, shift)
                .withEpisode(71, 10, shift)
                .withEpisode(101, 10, shift);
    }

    private void play(Scenario scenario, Participant parts, int replication, Tallies tallies) {
        Person person = requireNonNull(people.get(scenario.name()));
        RandomGenerator random = new SplittableRandom(new SplittableRandom(seed).nextLong() + replication).split();
        Series level = parts.series("y");
        Series noise = parts.series("x");
        double[] values = new double[level.size()];
        Arrays.setAll(values, t -> person.instrument.read(level.value(t) + noise.value(t), random));
        Series y = level.withValues(values);
        ParticipantResult result = person.measure == null
                ? alone.analyze(Participant.dated(parts.id(), List.of(y)))
                : paired.analyze(Participant.dated(parts.id(), List.of(y, person.measure.draw("x", random))));
        SeriesCourse course = result.course("y")
                .orElseThrow(() -> new SettingException("the recipe gives the scenario " + scenario.name()
                        + " no course: " + result.reason().orElse("it names no smoother")));
        Tallies.Row figures = tallies.row(result.runs().get(0).preset(), "");
        if (person.measure == null) {
            score(course.spells(), scenario.y(), level, figures);
        } else {
            List<SeriesSpell.Measure> measures = course.spells().stream()
                    .flatMap(spell -> spell.measures().stream())
                    .toList();
            figures.add(
                    "measure-differs",
                    (double) measures.stream().filter(one -> one.p() <= ALPHA).count(),
                    measures.size());
        }
    }

    private static void score(List<SeriesSpell> spells, SeriesModel model, Series level, Tallies.Row figures) {
        figures.share("any-spell", !spells.isEmpty());
        double usual = StatUtils.percentile(level.values(), 50);
        double wrong = (double) spells.stream()
                .filter(spell -> {
                    double truth = StatUtils.mean(level.within(spell.period()).values());
                    return spell.direction().sign() * (truth - usual) <= 0;
                })
                .count();
        figures.share("any-on-wrong-side", wrong > 0);
        figures.add("spells-on-wrong-side", wrong, spells.size());
        List<Interval> planted =
                model.episodes().stream().map(SeriesModel.Episode::days).toList();
        figures.add(
                "found",
                (double) planted.stream()
                        .filter(period -> isFound(period, spells))
                        .count(),
                planted.size());
    }

    /** Whether half or more of a planted rise's days lie in high spells. */
    private static boolean isFound(Interval period, List<SeriesSpell> spells) {
        long held = IntStream.rangeClosed(period.first(), period.last())
                .filter(day -> spells.stream()
                        .anyMatch(spell ->
                                spell.direction().sign() > 0 && spell.period().contains(day)))
                .count();
        return 2 * held >= period.length();
    }
}
