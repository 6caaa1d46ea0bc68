package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Arguments;
import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Finding;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the framework does for a stranger's test of the whole record. */
class OutsideTestsTest {
    private final double[] step = Data.shift(Data.noise(1, 120), 60, 4);

    private record Theirs(BiFunction<Series, Context, Result> code) implements RecordTest {
        @Override
        public String name() {
            return "theirs";
        }

        @Override
        public String description() {
            return "A test.";
        }

        @Override
        public Result test(Series series, Context context, Arguments arguments) {
            return code.apply(series, context);
        }
    }

    private static Analysis with(BiFunction<Series, RecordTest.Context, RecordTest.Result> code, Object... tests) {
        return Analysis.of(Data.CALIBRATED.with("test", tests), Data.CATALOG.with(new Theirs(code)));
    }

    private static RecordTest.Result stepAfter(int day, double p) {
        return new RecordTest.Result(p, List.of(Finding.abrupt(day, 5, p)));
    }

    /** The difference between the halves of a record. */
    private static RecordTest.Result halves(Series series, RecordTest.Context context) {
        return stepAfter(
                60,
                context.pValue(diary -> Math.abs(IntStream.range(0, 120)
                        .mapToDouble(t -> t < 60 ? -diary.value(t) : diary.value(t))
                        .sum())));
    }

    @Test
    void twoTestsShareAlphaAndOneChangeIsToldOnce() {
        List<Double> alphas = new ArrayList<>();
        Detection found = Data.only(with(
                                (series, context) -> {
                                    alphas.add(context.alpha());
                                    return stepAfter(62, 0.0001);
                                },
                                "likelihood-ratio",
                                "theirs")
                        .analyze(step))
                .anchor();
        assertThat(alphas).containsExactly(0.025);
        assertThat(Data.days(found)).containsExactly(62);
        assertThat(found.pValue()).hasValue(0.0002);
    }

    @Test
    void aRecordThatPassesOnlyAtTheWholeAlphaHasAPValueAndNoFinding() {
        Detection found = Data.only(with((series, context) -> stepAfter(60, 0.04), "likelihood-ratio", "theirs")
                        .analyze(Data.noise(2, 120)))
                .anchor();
        assertThat(found.changes()).isEmpty();
        assertThat(found.pValue()).hasValue(0.08);
    }

    @Test
    void itsFindingsGetIntervalsSizesHotspotsAndItsSentence() {
        Analysis analysis = with(OutsideTestsTest::halves, "theirs");
        Run run = Data.only(analysis.analyze(step, Data.shift(Data.noise(3, 120), 60, -4)));
        Change change = run.anchor().changes().get(0);
        assertThat(change.interval().length()).isLessThan(4);
        assertThat(change.shifts().get(0).after()).isBetween(3.6, 4.4);
        assertThat(run.concordances(run.hotspots().get(0).hotspot()).get(0).firm())
                .hasValue(true);
        assertThat(String.join(" ", analysis.methods("calibrated")))
                .contains("theirs (A test)")
                .doesNotContain("likelihood", "prewhitened");
    }

    @Test
    void theUnchangedDiariesHoldItsLevelInWandering() {
        Analysis analysis = with(OutsideTestsTest::halves, "theirs");
        assertThat(IntStream.range(0, 200)
                        .filter(seed -> Data.only(analysis.analyze(Data.ar(seed, 120, t -> 0.7)))
                                        .anchor()
                                        .pValue()
                                        .orElseThrow()
                                <= 0.05))
                .hasSizeLessThanOrEqualTo(16);
    }

    @Test
    void aStepThatCannotBeDatedIsGradualWhoeverFoundIt() {
        double[] half = Data.noise(2, 60);
        Detection found = Data.only(with((series, context) -> stepAfter(60, 0.01), "theirs")
                        .analyze(Data.of(120, t -> half[t % 60] + (t < 60 ? 0 : 0.25))))
                .anchor();
        assertThat(found.changes().get(0).shape()).hasValue(Shape.DRIFT);
        assertThat(found.trends()).hasSize(1);
    }

    @Test
    void aChangeThatTheValuesDoNotShowIsNotTold() {
        assertThat(Data.only(with((series, context) -> stepAfter(60, 0.01), "theirs")
                                .analyze(Data.of(120, t -> t % 2)))
                        .anchor()
                        .changes())
                .isEmpty();
    }

    @Test
    void aFindingOffTheRecordFailsThePersonUnderTheTestsName() {
        assertThat(with((series, context) -> stepAfter(0, 0.01), "theirs")
                        .analyze(step)
                        .reason())
                .hasValueSatisfying(reason -> assertThat(reason).contains("'theirs'", "give days, and not rows"));
    }
}
