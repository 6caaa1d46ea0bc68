package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.api.Shift;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other features, detectors, segmenters and rules get results as honest as the built-in ones. */
class ExtensionTest {
    private static final Recipe ALONE =
            Data.CALIBRATED.with("cross").with("rules").with("calibrator", "surrogate:replications=99");

    private static Analysis of(Recipe recipe) {
        return Analysis.of(recipe, Outsiders.CATALOG);
    }

    private static long count(int trials, IntPredicate test) {
        return IntStream.range(0, trials).filter(test).count();
    }

    private static boolean near(Detection found, int day, int tolerance) {
        return Data.days(found).stream().anyMatch(other -> Math.abs(other - day) <= tolerance);
    }

    /** X, with one correlation to Y up to day 150 and another after it. */
    private static double[] tied(double[] y, long seed, int lag, double before, double after) {
        double[] e = Data.noise(-1 - seed, y.length);
        return Data.of(y.length, t -> {
            double r = t < 150 ? before : after;
            return r * y[(t + lag) % y.length] + Math.sqrt(1 - r * r) * e[t];
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"y.mean+y.variance", "mean-gap/y", "pelt/y"})
    void intervalsCoverWhateverTheSearch(String anchor) {
        Analysis analysis = of(ALONE.with("anchor", anchor).with("bootstrap", 100));
        List<Change> found = IntStream.range(0, 150)
                .boxed()
                .flatMap(seed -> Data.only(analysis.analyze(Data.shift(Data.noise(seed, 120), 60, 1.5)))
                        .anchor()
                        .changes()
                        .stream()
                        .min(Comparator.comparingInt(change -> Math.abs(change.day() - 60)))
                        .stream())
                .toList();
        assertThat(found).hasSizeGreaterThan(100);
        assertThat(found)
                .filteredOn(change -> change.interval().contains(60))
                .hasSizeGreaterThan(found.size() * 9 / 10);
        assertThat(found.stream()
                        .mapToInt(change -> change.interval().length())
                        .average()
                        .orElseThrow())
                .isLessThan(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y.autocovariance:lag=1", "y.autocorrelation", "y.variance"})
    void aStepInLevelIsNoChangeInAFeatureThatIgnoresIt(String anchor) {
        Analysis analysis = of(ALONE.with("anchor", anchor)).withoutIntervals();
        // 10% of 200 series, and two standard deviations.
        assertThat(count(
                        200,
                        seed -> near(
                                Data.only(analysis.analyze(Data.shift(Data.noise(seed, 200), 100, 2)))
                                        .anchor(),
                                100,
                                100)))
                .isLessThan(28);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aChangeOfCorrelationIsFoundAndAConstantOneIsNot(int lag) {
        Analysis analysis = of(ALONE.with("x", "x")
                        .with("anchor", "y~x.correlation:lag=" + lag)
                        .with("windows", 50))
                .withoutIntervals();
        BiFunction<Integer, Double, Detection> run = (seed, after) -> Data.only(
                        analysis.analyze(Data.noise(seed, 300), tied(Data.noise(seed, 300), seed, lag, 0.6, after)))
                .anchor();
        assertThat(count(100, seed -> near(run.apply(seed, 0.6), 150, 150))).isLessThan(14);
        assertThat(count(100, seed -> near(run.apply(seed, -0.3), 150, 25))).isGreaterThan(83);
        assertThat(run.apply(1, -0.6).changes().get(0).shifts()).singleElement().satisfies(shift -> {
            assertThat(shift.series()).isEqualTo("y~x");
            assertThat(shift.before()).isCloseTo(0.6, within(0.2));
            assertThat(shift.after()).isCloseTo(-0.6, within(0.2));
        });
    }

    @Test
    void aDetectorDescribesItsOwnChangeOrElseNothingIsBlamed() {
        Recipe recipe = ALONE.with("x", "x").with("calibrator", "fixed:value=5").with("windows", 50);
        BiFunction<String, Integer, List<Shift>> moved = (anchor, seed) -> Data.only(of(recipe.with("anchor", anchor))
                        .withoutIntervals()
                        .analyze(Data.noise(seed, 300), tied(Data.noise(seed, 300), seed, 0, 0.8, -0.8)))
                .anchor()
                .changes()
                .get(0)
                .shifts()
                .stream()
                .filter(Shift::moved)
                .toList();
        assertThat(moved.apply("told-tie/y+x", 1)).extracting(Shift::feature).containsExactly("tie");
        assertThat(count(50, seed -> !moved.apply("tie/y+x", seed).isEmpty())).isLessThan(8);
    }

    @Test
    void aSegmentersChangesStayWhereItPutThem() {
        Run run = Data.only(of(Data.CALIBRATED.with("anchor", "middle/y"))
                .analyze(Data.shift(Data.noise(1, 120), 62, 5), Data.shift(Data.noise(2, 120), 60, 5)));
        assertThat(run.anchor().hasCurve()).isFalse();
        assertThat(Data.abrupt(run.anchor())).singleElement().satisfies(change -> {
            assertThat(change.day()).isEqualTo(60);
            assertThat(change.interval()).isEqualTo(new Interval(60, 62));
            assertThat(change.shifts().get(0).moved()).isTrue();
        });
        assertThat(run.hotspots()).hasSize(1);
        assertThatThrownBy(() -> run.anchor().exceeds(60)).hasMessageContaining("no curve");
    }

    @Test
    void aRuleCanAskForAllMeasuresAndNameThoseThatSupportIt() {
        Participant person = Participant.of(
                "p",
                List.of(
                        Series.of("y", Data.shift(Data.noise(1, 120), 60, 5)),
                        Series.of("steps", Data.shift(Data.noise(2, 120), 57, 5)),
                        Series.of("talk", Data.shift(Data.noise(3, 120), 25, 5)),
                        Series.of("sleep", Data.shift(Data.noise(4, 120), 62, 5))));
        Recipe recipe = Data.CALIBRATED.with("x", "steps", "talk", "sleep").with("bootstrap", 50);
        List<Run> runs =
                of(recipe.with("rules", "consensus:of=2")).analyze(person).runs();
        assertThat(runs).extracting(run -> run.hotspots().size()).containsExactly(0, 0, 0, 1);
        Run joint = runs.get(3);
        assertThat(joint.concordances(joint.hotspots().get(0).hotspot()))
                .extracting(Concordance::measure)
                .containsExactly("steps", "sleep");
        assertThat(of(recipe.with("rules", "consensus:of=3")).analyze(person).runs())
                .allMatch(run -> run.hotspots().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y: a, x: a | both the self-report and a passive measure",
                "x: a, anchor: middle/y, rules: threshold | threshold needs a curve",
                "x: a, rules: consensus | needs 2 or more measures",
                "anchor: middle/y+x | reads one series",
                "anchor: y.correlation | write y~x.correlation",
                "anchor: y~y.correlation | two different series",
                "anchor: y~x.mean | feature of one series",
                "anchor: midle/y | Did you mean"
            })
    void whatWouldSayWhatIsNotSoIsRefused(String keys, String message) {
        assertThatThrownBy(() -> of(Recipe.parse("{version: 1, " + keys + "}")))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "preset: calibrated, x: [a, b], cross: likelihood/a | No detector reads b",
                "preset: calibrated, detector: mean-gap | has no effect, as each detector names its own plugin",
                "preset: calibrated, y: a, x: steps, anchor: likelihood/steps | does not read the self-report",
                "calibrator: asymptotic | No test of the whole record runs",
                "preset: paper, x: a, anchor: middle/y | that rule is left out",
                "preset: paper, anchor: middle/y, windows: 30 | a segmenter finds its own changes",
                "preset: paper, describe: mean | names its own features",
                "preset: paper, rules: ci | no passive measure",
                "preset: paper, preprocess: x=log | steps for x have no effect",
                "preset: paper, x: a, anchor: y.mean+x.mean | reads a passive measure too"
            })
    void aSettingThatMisleadsGetsANote(String keys, String note) {
        assertThat(of(Recipe.parse("{version: 1, " + keys + "}")).notes())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void aMeasureIsNeverConcordantWithItself() {
        Run run = Data.only(of(Data.CALIBRATED.with("anchor", "likelihood/x"))
                .withoutIntervals()
                .analyze(Data.noise(1, 120), Data.shift(Data.noise(2, 120), 60, 5)));
        assertThat(Data.days(run.anchor())).contains(60);
        assertThat(run.hotspots()).isEmpty();
    }

    @Test
    void aDetectorThatReadsOnlyYStillRunsBesideX() {
        Run run = Data.only(of(Data.PLAIN.with("anchor", "mean-gap/y"))
                .withoutIntervals()
                .analyze(Data.shift(Data.noise(1, 120), 60, 5), Data.noise(2, 120)));
        assertThat(run.hotspots()).isNotEmpty();
        assertThat(run.passive()).isEmpty();
    }

    @Test
    void aJointAnchorPairsOnlyWhereYMovedToo() {
        Analysis analysis = of(Data.CALIBRATED.with("x", "x").with("anchor", "e-divisive/y+x"))
                .withoutIntervals();
        double[] x = Data.shift(Data.noise(2, 120), 60, 5);
        assertThat(Data.only(analysis.analyze(Data.noise(1, 120), x)).hotspots())
                .isEmpty();
        assertThat(Data.only(analysis.analyze(Data.shift(Data.noise(1, 120), 60, 5), x))
                        .hotspots())
                .hasSize(1);
    }

    @Test
    void peltSeesTheTiesThatPrewhiteningParts() {
        Analysis analysis = of(ALONE.with("anchor", "pelt/y")).withoutIntervals();
        assertThat(count(100, seed -> {
                    double[] e = Data.noise(seed, 150);
                    return near(
                            Data.only(analysis.analyze(Data.of(150, t -> e[t] > 1.3 ? 1 : 0)))
                                    .anchor(),
                            0,
                            150);
                }))
                .isLessThan(6);
    }

    @Test
    void thePresetsAndTheirSavedRecipeGetNoNote() {
        assertThat(of(Data.BOTH).notes()).isEmpty();
        assertThat(of(Data.BOTH.withFirstSteps(List.of("log"))).notes()).isEmpty();
        assertThat(of(Recipe.parse(Data.BOTH.with("x", "a").with("windows", 15).toYaml()))
                        .notes())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"f:steps:allday", "Steps (count, daily)", "km/h", "a+b", "a=b", "a~b.mean"})
    void anyColumnCanBeNamedInADetectorAndAStep(String name) {
        Participant person = Participant.of(
                "p",
                List.of(Series.of("y", Data.noise(1, 100)), Series.of(name, Data.without(Data.noise(2, 100), 50, 50))));
        for (Recipe recipe : List.of(
                Data.PLAIN
                        .with("x", name)
                        .with("preprocess", name + "=interpolate")
                        .with("cross", "likelihood/" + name, name + "~y.correlation:lag=1"),
                Data.PLAIN
                        .with("preprocess", "`" + name + "`=interpolate")
                        .with("cross", "y.mean+`" + name + "`.mean"))) {
            Run run = Data.only(of(recipe).withoutIntervals().analyze(person));
            assertThat(run.x()).contains(name);
            assertThat(run.anchor().curve().size()).isEqualTo(100);
        }
        assertThat(of(Data.PLAIN.with("preprocess", "2spamh:use=`" + name + "`+b:activity=c"))
                        .columns())
                .containsExactly("y", name, "b", "c");
    }

    @Test
    void anyTextIsUnderstoodOrClearlyRefused() {
        String[] pieces = {
            "y",
            "x",
            "y.mean",
            "x.variance",
            "y~x.correlation",
            "likelihood/",
            "middle/",
            "log",
            "concordant",
            "surrogate",
            "a:b",
            "lag",
            ":lag=",
            "1",
            "-1",
            "1e999",
            "",
            " ",
            ".",
            "+",
            "/",
            ":",
            "=",
            ",",
            "~",
            "`",
            "$1",
            "\\",
            "\n",
            "\u00e9"
        };
        Random random = new Random(1);
        int understood = 0;
        for (int i = 0; i < 1500; i++) {
            String text = random.ints(1 + random.nextInt(5), 0, pieces.length)
                    .mapToObj(piece -> pieces[piece])
                    .collect(Collectors.joining());
            String key = List.of("anchor", "cross", "preprocess", "rules", "calibrator", "detector", "describe")
                    .get(i % 7);
            try {
                of(Data.CALIBRATED.with("x", "a:b").with(key, text));
                understood++;
            } catch (SettingException e) {
                assertThat(e.getMessage()).as(text).isNotBlank().doesNotContainPattern("[\\uFDD0-\\uFDEF]|Exception");
            }
        }
        assertThat(understood).isBetween(30, 1200);
    }
}
