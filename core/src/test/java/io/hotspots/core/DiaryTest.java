package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real diaries do to the preset calibrated: drift, gaps, short records, repairs and odd values. */
class DiaryTest {
    private static final Analysis ANALYSIS = Data.of(Data.CALIBRATED.with("bootstrap", 200));

    private static Detection anchor(double[] y) {
        return Data.only(ANALYSIS.analyze(y)).anchor();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.3})
    void aSmoothCurveIsAFewDriftsAndNoStaircase(double noise) {
        double[] e = Data.noise(1, 365);
        Map<IntToDoubleFunction, Integer> curves = Map.of(
                t -> t / 36.5,
                1,
                t -> 10 / (1 + Math.exp((180 - t) / 25.0)),
                1,
                t -> Math.exp(t / 150.0),
                1,
                t -> 5 * Math.sin(t / 58.0),
                3);
        curves.forEach((curve, turns) -> {
            Detection found = anchor(Data.of(365, t -> curve.applyAsDouble(t) + noise * e[t]));
            assertThat(Data.abrupt(found)).isEmpty();
            assertThat(Drift.in(found)).hasSizeBetween(Math.min(2, turns), turns + 2);
            assertThat(Drift.in(found).stream().flatMap(drift -> drift.changes().stream()))
                    .containsExactlyElementsOf(found.changes());
        });
    }

    @Test
    void aStepOnASlopeIsAbruptAndTheRestIsDrift() {
        double[] e = Data.shift(Data.noise(2, 300), 150, 5);
        Detection found = anchor(Data.of(300, t -> t / 30.0 + e[t]));
        assertThat(Data.abrupt(found)).extracting(Change::day).containsExactly(150);
        assertThat(Drift.in(found)).hasSize(2).allSatisfy(drift -> {
            Shift shift = drift.shift().orElseThrow();
            assertThat(shift.after() - shift.before()).isBetween(4.5, 5.5);
        });
    }

    @Test
    void aChangeBeforeAGapPairsWithOneInItAndHasNoLeader() {
        double[] y = Data.shift(Data.noise(1, 120), 60, 6);
        Run run = Data.only(ANALYSIS.analyze(y, Data.without(Data.shift(Data.noise(2, 120), 60, 6), 50, 60)));
        Concordance pair = run.concordances(run.hotspots().get(0).hotspot()).get(0);
        assertThat(pair.pair().xLead()).isEqualTo(11);
        assertThat(pair.firm()).contains(true);
        assertThat(pair.orderKnown()).isFalse();
        assertThat(pair.leader()).isEmpty();

        run = Data.only(ANALYSIS.analyze(y, Data.shift(Data.noise(2, 120), 55, 6)));
        pair = run.concordances(run.hotspots().get(0).hotspot()).get(0);
        assertThat(pair.leader()).contains("x");
        // Of 120 shifts of the one change, those from 5 days before to 5 days after are as close.
        assertThat(pair.chance()).hasValue(11 / 120.0);
    }

    @Test
    void aPeriodIsToldByItsObservedDays() {
        Run run = Data.only(ANALYSIS.analyze(Data.without(Data.without(Data.noise(1, 400), 51, 350), 45, 46)));
        assertThat(run.observed(new Interval(40, 355))).containsExactly(new Interval(40, 50), new Interval(351, 355));
        assertThat(run.observed(new Interval(100, 355))).containsExactly(new Interval(351, 355));
        assertThat(run.observed(new Interval(40, 100))).containsExactly(new Interval(40, 50));
    }

    @Test
    void aShortRecordGetsTheLargestWindowThatFits() {
        ParticipantResult result = ANALYSIS.analyze(Data.shift(Data.noise(1, 21), 11, 8));
        assertThat(Data.only(result).windows()).containsExactly(10);
        assertThat(Data.abrupt(Data.only(result).anchor()))
                .extracting(Change::day)
                .containsExactly(11);
        assertThat(result.warnings()).singleElement().asString().contains("21 usable days", "window is 10");

        assertThat(ANALYSIS.analyze(Data.noise(1, 20)).reason().orElseThrow()).contains("needs 21");
        assertThat(Data.of(Data.CALIBRATED.with("windows", 20))
                        .analyze(Data.noise(1, 30))
                        .status())
                .isEqualTo(ParticipantResult.Status.SKIPPED);
        assertThat(Data.of(Recipe.parse(Data.CALIBRATED.toYaml()))
                        .analyze(Data.noise(1, 30))
                        .status())
                .isEqualTo(ParticipantResult.Status.OK);
    }

    @Test
    void anObviousStepIsDatedByItsValues() {
        Analysis analysis = Data.of(Data.CALIBRATED.with("windows", 8)).withoutIntervals();
        assertThat(IntStream.range(0, 100)
                        .boxed()
                        .flatMap(seed -> Data.only(analysis.analyze(Data.shift(Data.noise(seed, 30), 15, 12)))
                                .anchor()
                                .changes()
                                .stream()
                                .min(Comparator.comparingInt(change -> Math.abs(change.day() - 15)))
                                .stream())
                        .map(Change::day))
                .hasSizeGreaterThan(60)
                .containsOnly(15);
    }

    @Test
    void aFilledDayIsNoEvidence() {
        double[] whole = Data.shift(Data.noise(1, 150), 70, 2);
        double[] y = Data.of(150, t -> t % 7 < 2 ? Double.NaN : whole[t]);
        ParticipantResult filled = Data.of(ANALYSIS.recipe().withFirstSteps(List.of("interpolate")))
                .analyze(y);
        assertThat(filled.data().get(0).filled().size()).isEqualTo(42);
        assertThat(Data.only(filled).anchor().changes())
                .isNotEmpty()
                .isEqualTo(anchor(y).changes());
    }

    @Test
    void aSmallAlphaGetsTheSurrogatesThatItNeeds() {
        Detection found = Data.only(Data.of(Data.CALIBRATED.with("alpha", 0.0005))
                        .withoutIntervals()
                        .analyze(Data.shift(Data.noise(1, 60), 30, 5)))
                .anchor();
        assertThat(found.changes())
                .singleElement()
                .satisfies(change -> assertThat(change.pValue().orElseThrow()).isLessThanOrEqualTo(0.0005));
    }

    @Test
    void theOrderOfDescribeChangesNoThreshold() {
        double[] y = Data.noise(1, 90);
        assertThat(Data.only(Data.of(Data.CALIBRATED.with("describe", "variance", "mean"))
                                .analyze(y))
                        .anchor()
                        .threshold())
                .isEqualTo(anchor(y).threshold());
    }

    @Test
    void aChangeThatRestsOnOneDaySaysSo() {
        Run run = Data.only(Data.of(Data.PLAIN).analyze(Data.shift(Data.noise(1, 100), 99, 30)));
        Change last = run.anchor().changes().get(run.anchor().changes().size() - 1);
        assertThat(last.cautions()).singleElement().asString().contains("one day, day 100");
    }

    @Test
    void fewerAnswersADayAreNoChange() {
        Series counts = Series.of("y", Data.of(120, t -> t < 60 ? 9 : 1));
        List<Run> runs = IntStream.range(0, 50)
                .mapToObj(seed -> Data.noise(seed, 120))
                .map(e -> Participant.of(
                                "p", List.of(Series.of("y", Data.of(120, t -> e[t] / Math.sqrt(counts.value(t))))))
                        .withReadings(List.of(counts)))
                .map(person -> Data.only(ANALYSIS.analyze(person)))
                .toList();
        assertThat(runs)
                .filteredOn(run -> !run.anchor().changes().isEmpty()
                        || !run.anchor().trends().isEmpty())
                .hasSizeLessThan(5);
        Run shifted = Data.only(ANALYSIS.analyze(Participant.of(
                        "p", List.of(Series.of("y", Data.shift(Data.noise(1, 120), 60, 4))))
                .withReadings(List.of(counts))));
        assertThat(shifted.anchor().changes().get(0).cautions())
                .singleElement()
                .asString()
                .contains("9.0 readings a day before");
    }

    @Test
    void aChangeAcrossMonthsWithoutAnswersIsNotCalledAbrupt() {
        Run run = Data.only(ANALYSIS.analyze(Data.without(Data.shift(Data.noise(1, 400), 200, 6), 61, 340)));
        assertThat(Data.days(run.anchor())).containsExactly(60);
        assertThat(Data.abrupt(run.anchor())).isEmpty();
        assertThat(run.anchor().changes().get(0).cautions())
                .singleElement()
                .asString()
                .contains("gap of 280 days");
    }

    @Test
    void theEndOfWeeksOfZerosHasACaution() {
        double[] e = Data.noise(1, 100);
        Run run = Data.only(ANALYSIS.analyze(Data.of(100, t -> t < 40 ? 0 : Math.rint(5 + e[t]))));
        assertThat(run.anchor().changes().get(0).cautions())
                .singleElement()
                .asString()
                .contains("is 0 on every day");
    }
}
