package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    private final double[] y = Data.shift(Data.noise(1, 150), 70, 4);
    private final double[] x = Data.shift(Data.noise(2, 150), 66, -4);

    @Test
    void aConcordantHotspotSaysWhatMovedAndWhichLed() {
        double[] steps = Arrays.stream(x).map(z -> 9000 + 1000 * z).toArray();
        Run run = Data.only(Data.of(Recipe.preset("calibrated")).analyze(y, steps));
        Hotspot.Pair pair = run.hotspots().get(0).hotspot().pair().orElseThrow();
        assertThat(List.of(pair.y().day(), pair.x().day(), pair.xLead())).containsExactly(70, 66, 4);
        assertThat(pair.y().pValue().orElseThrow()).isLessThan(0.01);
        assertThat(pair.x().shifts()).filteredOn(Shift::moved).singleElement().satisfies(shift -> {
            assertThat(shift.feature()).isEqualTo("mean");
            assertThat(shift.before())
                    .isCloseTo(Arrays.stream(steps, 0, 66).average().orElseThrow(), within(1e-6));
            assertThat(shift.after())
                    .isCloseTo(Arrays.stream(steps, 66, 150).average().orElseThrow(), within(1e-6));
        });
    }

    @Test
    void thePaperPairsRowsAndTheCalibratedPresetDoesNot() {
        IntStream.range(10, 30).forEach(t -> x[t] = Double.NaN);
        List<Run> runs = Data.of(Data.BOTH.with("windows", 20)).analyze(y, x).runs();
        assertThat(runs)
                .extracting(run -> run.preset() + " " + run.anchor().curve().size() + " " + run.unpairedDays())
                .containsExactly("calibrated 150 0", "paper 130 20");
        assertThat(runs).allSatisfy(run -> assertThat(Data.days(run.anchor())).contains(70));
    }

    @Test
    void aConstantSeriesGivesAWarningAndNoChange() {
        ParticipantResult result = Data.of(Data.BOTH).analyze(Data.shift(new double[100], 0, 3));
        assertThat(result.runs())
                .hasSize(3)
                .allSatisfy(run -> assertThat(run.anchor().changes()).isEmpty());
        assertThat(result.warnings()).singleElement().asString().contains("y is constant");
    }

    @Test
    void aStepBetweenFlatStretchesIsFoundAtItsRow() {
        for (Recipe recipe : List.of(Data.PLAIN, Recipe.preset("calibrated"))) {
            assertThat(Data.only(Data.of(recipe).analyze(Data.shift(new double[100], 47, 1)))
                            .anchor()
                            .changes())
                    .singleElement()
                    .extracting(Change::interval)
                    .isEqualTo(new Interval(47, 47));
        }
    }

    @Test
    void awkwardPairsAndExtremeUnitsWork() {
        double[] coin = Arrays.stream(y).map(value -> value > 1 ? 1 : 0).toArray();
        Analysis analysis = Data.of(Data.BOTH.with("windows", 20).with("bootstrap", 50));
        for (double[] series : List.of(
                y,
                coin,
                Arrays.copyOfRange(y, 50, 91),
                Arrays.stream(y).map(value -> value * 1e90).toArray(),
                Arrays.stream(y).map(value -> value * 1e-90).toArray())) {
            assertThat(analysis.analyze(series, series).runs())
                    .hasSize(2)
                    .allSatisfy(run -> assertThat(run.hotspots()).isNotEmpty());
        }
    }

    @Test
    void tooFewDaysAreSkippedWithAWindowThatWouldFit() {
        Analysis analysis = Data.of(Data.BOTH);
        ParticipantResult result = Data.of(Recipe.preset("paper")).analyze(Data.noise(1, 40));
        assertThat(result.status()).isEqualTo(ParticipantResult.Status.SKIPPED);
        assertThat(result.reason().orElseThrow()).contains("40 usable days", "a window of 19");
        result = analysis.analyze(Data.noise(1, 80));
        assertThat(result.runs()).extracting(Run::windows).containsExactly(List.of(20), List.of(20));
        assertThat(result.warnings()).singleElement().asString().startsWith("paper: skipped window 40");
    }

    @Test
    void yIsNeverConcordantWithItself() {
        Recipe recipe = Data.PLAIN
                .with("y", "stress")
                .with("anchor", "stress.mean")
                .with("rules", "concordant")
                .with("calibrator", "fixed:value=6");
        Run run = Data.only(Data.of(recipe).analyze(y, Data.noise(3, 150)));
        assertThat(Data.days(run.anchor())).contains(70);
        assertThat(run.detections()).extracting(Detection::name).endsWith("x.mean");
        assertThat(run.hotspots()).isEmpty();
    }

    @Test
    void anUnsuitableMeasureCostsOnlyItsOwnRun() {
        Participant person = Participant.of(
                "p", List.of(Series.of("y", y), Series.of("negative", x), Series.of("positive", Data.shift(x, 0, 20))));
        ParticipantResult result = Data.of(
                        Data.PLAIN.with("x", "negative", "positive").with("preprocess", "x=log"))
                .analyze(person);
        assertThat(Data.only(result).x()).contains("positive");
        assertThat(result.warnings()).singleElement().asString().contains("log:plus=");
    }

    @Test
    void oneOddAnswerAtTheEndIsNoChange() {
        // Every reordering has the odd answer somewhere, and those that put it near an end tie with the series.
        assertThat(Data.only(Data.of(Recipe.preset("calibrated")).analyze(Data.shift(new double[150], 149, 1)))
                        .anchor()
                        .changes())
                .isEmpty();
    }

    @Test
    void aLargeChangeSeldomBringsFalseOnesWithIt() {
        Analysis analysis = Data.of(Recipe.preset("calibrated")).withoutIntervals();
        long extra = IntStream.range(0, 200)
                .filter(i ->
                        Data.days(Data.only(analysis.analyze(Data.shift(Data.ar(i, 365, t -> 0.5), 180, 4)))
                                        .anchor())
                                .stream()
                                .anyMatch(day -> Math.abs(day - 180) > 40))
                .count();
        // Each of the two regimes is tested at 5%: 20 of 200, with a standard deviation of 4.
        assertThat(extra).isLessThan(32);
    }

    @Test
    void aChangeOnALongGapIsFlagged() {
        IntStream.range(65, 80).forEach(t -> y[t] = Double.NaN);
        assertThat(Data.only(Data.of(Data.PLAIN).analyze(y)).anchor().changes())
                .flatExtracting(Change::cautions)
                .singleElement()
                .asString()
                .contains("gap of 15 days, from 66 to 80");
    }

    @Test
    void periodsRecurWhereTwoRunsOverlap() {
        BiFunction<String, List<Interval>, Run> run = (name, periods) -> new Run(
                new Run.Setting("p", List.of(name), false, List.of(20), 0),
                List.of(),
                List.of(),
                periods.stream()
                        .map(period -> new Run.Finding("r", Hotspot.of(period)))
                        .toList(),
                List.of());
        List<Recurrence> found = Recurrence.among(List.of(
                run.apply("a", List.of(new Interval(1, 20), new Interval(50, 60), new Interval(55, 65))),
                run.apply("b", List.of(new Interval(5, 10))),
                run.apply("c", List.of(new Interval(11, 30), new Interval(80, 90)))));
        assertThat(found).singleElement().satisfies(recurrence -> {
            assertThat(recurrence.period()).isEqualTo(new Interval(5, 20));
            assertThat(recurrence.support())
                    .extracting(one -> one.x().orElseThrow())
                    .containsExactly("a", "b", "c");
        });
    }

    @Test
    void aChangeInAutocorrelationAloneIsFound() {
        Analysis analysis = Data.of(Recipe.preset("paper")
                        .with("anchor", "y.autocovariance:lag=1")
                        .with("windows", 100))
                .withoutIntervals();
        assertThat(IntStream.range(0, 200)
                        .filter(i ->
                                Data.days(Data.only(analysis.analyze(Data.ar(i, 600, t -> t < 300 ? -0.6 : 0.6)))
                                                .anchor())
                                        .stream()
                                        .anyMatch(day -> Math.abs(day - 300) <= 25)))
                .hasSizeGreaterThanOrEqualTo(180);
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-walk", "asymptotic", "fixed:value=4", "surrogate:replications=99"})
    void autocovarianceWorksWithEveryCalibratorAndRule(String calibrator) {
        Recipe recipe = Recipe.preset("paper")
                .with("anchor", "y.autocovariance")
                .with("cross", "y.autocovariance+x.autocovariance")
                .with("windows", 100)
                .with("calibrator", calibrator)
                .with("rules", "threshold", "ci", "concordant:lag=40")
                .with("bootstrap", 200);
        Run run = Data.only(Data.of(recipe)
                .analyze(Data.ar(1, 600, t -> t < 300 ? -0.7 : 0.7), Data.ar(2, 600, t -> t < 300 ? -0.7 : 0.7)));
        assertThat(run.detections()).extracting(Detection::name).endsWith("x.autocovariance");
        assertThat(run.hotspots())
                .filteredOn(found -> found.hotspot().period().contains(300))
                .extracting(Run.Finding::rule)
                .contains("threshold", "ci", "concordant");
        // Drawing single values would destroy the dependence, and spread the interval over the whole search range.
        assertThat(Collections.max(run.anchor().changes(), Comparator.comparingDouble(Change::statistic))
                        .interval()
                        .length())
                .isLessThan(120);
    }

    @Test
    void aSpellOfNonUseIsNoChangeOnceRepaired() {
        IntPredicate unused = t -> t >= 80 && t < 130;
        BiFunction<String, Integer, Series> column = (name, seed) -> {
            double[] noise = Data.noise(seed, 200);
            return Series.of(
                    name,
                    IntStream.range(0, 200)
                            .mapToDouble(t -> (10 + noise[t]) * (unused.test(t) ? 0.1 : 1))
                            .toArray());
        };
        Participant person = Participant.of(
                "p", List.of(column.apply("steps", 1), column.apply("unlocks", 2), column.apply("uploads", 3)));
        Recipe recipe = Recipe.preset("calibrated").with("y", "steps");
        assertThat(Data.days(Data.only(Data.of(recipe).analyze(person)).anchor()))
                .contains(80, 130);
        ParticipantResult repaired = Data.of(recipe.withFirstSteps(List.of("2spamh:use=unlocks:activity=uploads")))
                .analyze(person);
        // The spell is a fall of 9. What remains is noise, which has a faint finding one time in twenty.
        assertThat(Data.only(repaired).anchor().changes())
                .allMatch(change -> change.pValue().orElseThrow() > 0.01);
        assertThat(repaired.data().get(0).setAside().days())
                .contains(IntStream.rangeClosed(81, 130).toArray());
    }
}
