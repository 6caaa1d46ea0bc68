package io.hotspots.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data of the built-in studies. */
final class Scenarios {
    private static final int N = 100;
    private static final int DIARY = 120;
    private static final int YEAR = 365;
    private static final List<Double> EVEN = List.of(0.2, 0.2, 0.2, 0.2, 0.2);
    private static final List<Double> PEAKED = List.of(1 / 24.0, 1 / 8.0, 2 / 3.0, 1 / 8.0, 1 / 24.0);

    private Scenarios() {}

    static List<Scenario> univariate() {
        List<Scenario> scenarios = new ArrayList<>();
        addCases(scenarios, "1", new int[] {50}, null);
        addCases(scenarios, "2", new int[] {40, 60}, null);
        addCases(scenarios, "3", new int[] {25, 50, 75}, null);
        return scenarios;
    }

    static List<Scenario> bivariate() {
        List<Scenario> scenarios = new ArrayList<>();
        addCases(scenarios, "1+1", new int[] {40}, new int[] {60});
        addCases(scenarios, "1+2", new int[] {50}, new int[] {40, 60});
        addCases(scenarios, "2+2", new int[] {40, 60}, new int[] {30, 70});
        return scenarios;
    }

    static List<Scenario> hotspots() {
        List<Scenario> scenarios = new ArrayList<>();
        for (int[] x : List.of(new int[] {50}, new int[] {40, 60})) {
            for (int delta : new int[] {0, 5}) {
                addCases(
                        scenarios,
                        x.length + "@" + delta,
                        IntStream.of(x).map(day -> day + delta).toArray(),
                        x);
            }
        }
        return scenarios;
    }

    /** Pairs that hold no hotspot. Beside Likert answers, X is continuous, as passive measures are. */
    static List<Scenario> nulls() {
        List<Scenario> scenarios = new ArrayList<>();
        for (int n : new int[] {N, DIARY, YEAR}) {
            String at = "@" + n;
            SeriesModel white = SeriesModel.noise(n, 0);
            scenarios.add(twice("white-noise" + at, white));
            scenarios.add(twice("log-normal" + at, white.exponentiated()));
            for (double ar : new double[] {0.3, 0.5, 0.7}) {
                scenarios.add(twice("ar-" + ar + at, SeriesModel.noise(n, ar)));
            }
            scenarios.add(Scenario.of("likert-even" + at, white.answered(EVEN), white));
            scenarios.add(Scenario.of("likert-peaked" + at, white.answered(PEAKED), white));
            for (double ar : new double[] {0.5, 0.7}) {
                scenarios.add(Scenario.of(
                        "likert-ar-" + ar + at, SeriesModel.noise(n, ar).answered(EVEN), SeriesModel.noise(n, ar)));
            }
            scenarios.add(twice("missing-30" + at, white.withMissing(0.3)));
            scenarios.add(
                    twice("missing-30-ar-0.5" + at, SeriesModel.noise(n, 0.5).withMissing(0.3)));
            scenarios.add(Scenario.of("only-y" + at, SeriesModel.signal(1, n, n / 2), white));
            scenarios.add(Scenario.of("only-x" + at, white, SeriesModel.signal(1, n, n / 2)));
            scenarios.add(Scenario.of(
                    "40-days-apart" + at, SeriesModel.signal(1, n, n / 2 - 20), SeriesModel.signal(1, n, n / 2 + 20)));
        }
        IntStream.of(DIARY, YEAR).forEach(n -> addDiaries(scenarios, n));
        for (int n : new int[] {21, 30}) {
            SeriesModel white = SeriesModel.noise(n, 0);
            SeriesModel mood = white.madeOf(SeriesModel.MOOD);
            scenarios.add(twice("white-noise@" + n, white));
            scenarios.add(twice("ar-0.5@" + n, SeriesModel.noise(n, 0.5)));
            scenarios.add(twice("mood@" + n, mood));
            scenarios.add(Scenario.of("likert-mood@" + n, mood.answered(SeriesModel.FIVE_POINT), mood));
        }
        return scenarios;
    }

    /** Series without an abrupt change that no AR(1) describes. */
    private static void addDiaries(List<Scenario> scenarios, int n) {
        String at = "@" + n;
        SeriesModel white = SeriesModel.noise(n, 0);
        SeriesModel mood = white.madeOf(SeriesModel.MOOD);
        SeriesModel answers = white.answered(SeriesModel.FIVE_POINT);
        scenarios.add(twice("mood" + at, mood));
        scenarios.add(Scenario.of("likert-mood" + at, mood.answered(SeriesModel.FIVE_POINT), mood));
        scenarios.add(twice("missing-30-mood" + at, mood.withMissing(0.3)));
        scenarios.add(twice("slow-wandering" + at, white.madeOf(Noise.wandering(0.9, 0.3))));
        scenarios.add(twice("ar2" + at, white.madeOf(Noise.secondOrder(0.3, 0.3))));
        scenarios.add(twice("garch" + at, white.madeOf(Noise.garch(0.15, 0.75))));
        scenarios.add(twice("long-memory" + at, white.madeOf(Noise.longMemory(0.25))));
        scenarios.add(Scenario.of("repeats-0.3" + at, answers.repeating(0.3), white));
        scenarios.add(Scenario.of("repeats-0.6" + at, answers.repeating(0.6), white));
        scenarios.add(Scenario.of("dwindling" + at, answers.dwindlingFrom(5), white));
        scenarios.add(Scenario.of("weekly-mood" + at, mood.withWeekend(3), mood));
        scenarios.add(twice("exp-mood" + at, mood.exponentiated()));
        scenarios.add(Scenario.of("slider-floor" + at, mood(n, 5, 20).readBy(Instrument.NORMAL.heldTo(0, 100)), mood));
        for (double cut : new double[] {0.5, 0.8}) {
            scenarios.add(Scenario.of("yes-no-" + cut + at, mood(n, -cut, 1).readBy(Instrument.YES_NO), mood));
        }
        scenarios.add(twice(
                "counts" + at,
                SeriesModel.of(regime(n, -0.5, 0.8))
                        .madeOf(Noise.secondOrder(0.8, 0))
                        .readBy(Instrument.COUNT)));
        scenarios.add(twice("zero-inflated" + at, mood.readBy(Instrument.ZERO_INFLATED)));
        scenarios.add(twice("steady-rise" + at, white.withSlope(10.0 / n)));
    }

    /** One step or episode in mid-record, or a line through the whole record. */
    static List<Scenario> steps() {
        List<Scenario> scenarios = new ArrayList<>();
        for (int n : new int[] {DIARY, YEAR}) {
            String at = "@" + n;
            SeriesModel mood = SeriesModel.step(n, n / 2, 2).madeOf(SeriesModel.MOOD);
            scenarios.add(Scenario.of("white-noise-1.5-sd" + at, SeriesModel.step(n, n / 2, 1.5), null));
            scenarios.add(Scenario.of("likert-mood-2-sd" + at, mood.answered(SeriesModel.FIVE_POINT), null));
            scenarios.add(Scenario.of(
                    "log-normal-1.5-sd" + at, SeriesModel.step(n, n / 2, 1.5).exponentiated(), null));
            scenarios.add(Scenario.of(
                    "sd-triples" + at,
                    SeriesModel.of(new SeriesModel.Regime(n / 2, 0, 1), new SeriesModel.Regime(n, 0, 3)),
                    null));
            scenarios.add(
                    Scenario.of("mood-3-sd" + at, SeriesModel.step(n, n / 2, 3).madeOf(SeriesModel.MOOD), null));
            // A standard normal value is above 0.8416 on a fifth of the days.
            scenarios.add(Scenario.of(
                    "yes-no-0.2-to-0.8" + at,
                    SeriesModel.step(n, n / 2, 2 * 0.8416).readBy(Instrument.YES_NO),
                    null));
            scenarios.add(Scenario.of(
                    "weekly-rhythm-1.8-sd" + at, SeriesModel.step(n, n / 2, 1.8).withWeekend(3), null));
            addEpisodesAndLines(scenarios, n);
        }
        return scenarios;
    }

    private static void addEpisodesAndLines(List<Scenario> scenarios, int n) {
        BiConsumer<String, SeriesModel> add = (name, y) -> scenarios.add(Scenario.of(name + "@" + n, y, null));
        SeriesModel white = SeriesModel.noise(n, 0);
        SeriesModel mood = mood(n, 0, 1);
        add.accept("episode-white-noise-7-days-3-sd", white.withEpisode(n / 2, 7, 3));
        add.accept(
                "episode-log-normal-7-days-fall-3-sd",
                white.withEpisode(n / 2, 7, -3).exponentiated());
        add.accept("episode-white-noise-14-days-2-sd", white.withEpisode(n / 2, 14, 2));
        add.accept("episode-mood-10-days-3-sd", mood.withEpisode(n / 2, 10, 3));
        add.accept("episode-mood-7-days-5-sd", mood.withEpisode(n / 2, 7, 5));
        add.accept("line-mood-2-sd", mood.withSlope(2.0 / n));
        add.accept("line-mood-3-sd", mood.withSlope(3.0 / n));
    }

    /** A plain finding in Y, beside an X that moves a little at the same time, later, or never. */
    static List<Scenario> pairs() {
        List<Scenario> scenarios = new ArrayList<>();
        for (int n : new int[] {DIARY, YEAR}) {
            addPairs(scenarios, "white-noise", Noise.WHITE, n, 1);
            addPairs(scenarios, "mood", SeriesModel.MOOD, n, 1.5);
        }
        return scenarios;
    }

    private static void addPairs(List<Scenario> scenarios, String kind, Noise noise, int n, double size) {
        String end = "-" + kind + "@" + n;
        SeriesModel steady = SeriesModel.noise(n, 0).madeOf(noise);
        SeriesModel step = SeriesModel.step(n, n / 2, 3).madeOf(noise);
        SeriesModel episode = steady.withEpisode(n / 2, 10, 4);
        scenarios.add(Scenario.of(
                "step-together" + end, step, SeriesModel.step(n, n / 2, size).madeOf(noise)));
        scenarios.add(Scenario.of(
                "step-15-days-later" + end,
                step,
                SeriesModel.step(n, n / 2 + 15, size).madeOf(noise)));
        scenarios.add(Scenario.of("step-unrelated" + end, step, steady));
        scenarios.add(Scenario.of("episode-together" + end, episode, steady.withEpisode(n / 2, 10, 1.5)));
        scenarios.add(Scenario.of("episode-unrelated" + end, episode, steady));
    }

    /** The paper gives the days and kinds of change in its two worked examples; the sizes are ours. */
    static List<Scenario> illustrations() {
        List<Double> bell = List.of(0.07, 0.24, 0.38, 0.24, 0.07);
        return List.of(
                Scenario.of(
                        "mean",
                        SeriesModel.of(regime(50, -0.8, 0.7), regime(N, 0.8, 0.7))
                                .answered(bell),
                        SeriesModel.of(regime(45, 8, 0.5), regime(N, 6.5, 1.2))),
                Scenario.of(
                        "variance",
                        SeriesModel.of(regime(40, 0, 0.35), regime(60, 0, 2), regime(N, 0, 0.35))
                                .answered(bell),
                        SeriesModel.of(regime(35, 8, 0.5), regime(55, 6.5, 1.5), regime(N, 8, 0.5))));
    }

    private static SeriesModel.Regime regime(int until, double mean, double sd) {
        return new SeriesModel.Regime(until, mean, sd);
    }

    private static SeriesModel mood(int n, double mean, double sd) {
        return SeriesModel.of(regime(n, mean, sd)).madeOf(SeriesModel.MOOD);
    }

    private static Scenario twice(String name, SeriesModel model) {
        return Scenario.of(name, model, model);
    }

    private static void addCases(List<Scenario> scenarios, String name, int[] y, int @Nullable [] x) {
        for (int signal = 1; signal <= 6; signal++) {
            scenarios.add(Scenario.of(
                    name,
                    signal,
                    SeriesModel.signal(signal, N, y),
                    x == null ? null : SeriesModel.signal(signal, N, x)));
        }
    }
}
