package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Feature;
import io.hotspots.api.Series;
import io.hotspots.core.Association.Direction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CohortStageTest {
    private static final int DAYS = 120;

    /** The preset's search at a threshold that noise does not reach, so that each planted step is the only change. */
    private static final Recipe QUICK = Data.CALIBRATED
            .with("calibrator", "fixed:value=5")
            .with("bootstrap", 50)
            .with("y", "stress")
            .with("x", "steps", "sleep");

    private static Series step(String name, int person, int start, int day, double size) {
        double[] values = Data.shift(Data.noise(name.hashCode() + person, DAYS), day - start + 1, size);
        return Series.of(name, IntStream.range(start, start + DAYS).toArray(), values);
    }

    /** Stress rises 4 days after sleep falls, and 40 days from a change in steps. */
    private static Participant linked(int i) {
        int day = 25 + 6 * i;
        return Participant.of(
                "p" + i,
                List.of(
                        step("stress", i, 1, day, 8),
                        step("sleep", i, 1, day - 4, -8),
                        step("steps", i, 1, day < 60 ? day + 40 : day - 40, 8)));
    }

    private static CohortResult cohort(Recipe recipe, int size, IntFunction<Participant> people) {
        return cohort(Data.of(recipe), size, people);
    }

    private static CohortResult cohort(Analysis analysis, int size, IntFunction<Participant> people) {
        CohortStage stage = CohortStage.of(analysis);
        IntStream.range(0, size).mapToObj(people).map(analysis::analyze).forEach(stage::add);
        return stage.finish();
    }

    @Test
    void theLinkedMeasureRanksFirstWithItsDirectionAndOrder() {
        CohortResult result = cohort(QUICK, 12, CohortStageTest::linked);
        assertThat(result.associations()).extracting(Association::x).containsExactly("steps", "sleep");
        Association sleep = result.ranking("calibrated").get(0);
        assertThat(sleep.x()).isEqualTo("sleep");
        assertThat(sleep.countsOwnPairs()).isFalse();
        assertThat(List.of(sleep.hotspots(), sleep.firm().orElseThrow(), sleep.pairs(Direction.Y_UP_X_DOWN)))
                .containsOnly(12);
        assertThat(sleep.xLeads()).isGreaterThan(6);
        assertThat(sleep.yLeads()).isZero();
        // Of the 11 others and the even spread, the next person's change is within reach, and 15 days' worth of spread.
        // That is exact for one clock, as ClockIntensityTest shows. The clock of the ends blurs it a little.
        assertThat(sleep.expected().orElseThrow()).isCloseTo((11 + 12 * 15.0 / DAYS) / 12, within(0.03));
        assertThat(sleep.p().orElseThrow()).isLessThan(0.001);
        assertThat(sleep.adjustedP()).hasValue(2 * sleep.p().orElseThrow());
        Association steps = result.associations().get(0);
        assertThat(steps.hotspots()).isZero();
        assertThat(steps.p().orElseThrow()).isGreaterThan(0.5);
        assertThat(result.sharedWeeks()).isEmpty();
        assertThat(cohort(QUICK, 12, CohortStageTest::linked)
                        .associations()
                        .get(0)
                        .p())
                .isEqualTo(steps.p());
    }

    /** The mean, under a name that the framework does not know. */
    private static final class Level implements Feature, Feature.Formula {
        @Override
        public String name() {
            return "level";
        }

        @Override
        public String description() {
            return "The level of the series.";
        }

        @Override
        public Formula formula(Arguments arguments) {
            return this;
        }

        @Override
        public Offset offset() {
            return Offset.FOLLOWED;
        }

        @Override
        public void evaluate(double[][] means, double[] value, double[][] gradient, int count) {
            System.arraycopy(means[0], 0, value, 0, count);
            Arrays.fill(gradient[0], 0, count, 1);
        }
    }

    @Test
    void anyFeatureThatFollowsTheLevelGivesADirection() {
        Analysis analysis = Analysis.of(QUICK.with("describe", "level"), Data.CATALOG.with(new Level()));
        Association sleep =
                cohort(analysis, 3, CohortStageTest::linked).associations().get(1);
        assertThat(sleep.pairs(Direction.Y_UP_X_DOWN)).isEqualTo(3);
    }

    @Test
    void aPairInWhichOneSeriesOnlySpreadsHasNoDirection() {
        Series sleep = Series.of("sleep", Data.of(DAYS, t -> (t % 2 == 0 ? 1 : -1) * (t < 60 ? 1 : 20) * (1 + t % 7)));
        Participant person = Participant.of("p", List.of(step("stress", 0, 1, 60, 8), sleep));
        Association found =
                cohort(QUICK.with("x", "sleep"), 1, i -> person).associations().get(0);
        assertThat(List.of(found.hotspots(), found.pairs(Direction.SPREAD))).containsOnly(1);
    }

    @Test
    void theLagIsTheRules() {
        Association sleep = cohort(QUICK.with("rules", "concordant:lag=1"), 8, CohortStageTest::linked)
                .associations()
                .get(1);
        assertThat(List.of(sleep.lag(), sleep.hotspots())).containsExactly(1, 0);
    }

    @Test
    void fewPeopleGetCountsButNoTest() {
        Association alone = cohort(QUICK, 1, i -> linked(5)).associations().get(1);
        assertThat(alone.expected().orElseThrow()).isCloseTo(15.0 / DAYS, within(1e-9));
        Association seven =
                cohort(QUICK, 7, CohortStageTest::linked).associations().get(1);
        assertThat(seven.p()).isEmpty();
        assertThat(seven.adjustedP()).isEmpty();
        assertThat(seven.whyUntested().orElseThrow()).contains("too few");
        assertThat(cohort(QUICK, 0, CohortStageTest::linked).associations())
                .extracting(Association::participants)
                .containsExactly(0, 0);
    }

    @Test
    void rulesThatPairNothingGetPairsOfTheirOwn() {
        Recipe paper = Data.PLAIN.with("y", "stress").with("x", "sleep").with("bootstrap", 20);
        Recipe segmenter = paper.with("anchor", "pelt/y").with("cross", "pelt/x");
        for (Recipe recipe : List.of(
                paper.with("windows", 20, 40),
                paper.with("anchor", "y.mean").with("calibrator", "asymptotic"),
                segmenter)) {
            assertThat(cohort(recipe, 12, CohortStageTest::linked).associations())
                    .singleElement()
                    .satisfies(sleep -> {
                        assertThat(sleep.countsOwnPairs()).isTrue();
                        assertThat(sleep.participants()).isEqualTo(12);
                        assertThat(sleep.firm()).isEmpty();
                        // Only findings that the recipe names have intervals, and so an order.
                        assertThat(sleep.xLeads()).isEqualTo(recipe.equals(segmenter) ? 12 : 0);
                        assertThat(sleep.p().orElseThrow()).isLessThan(0.01);
                    });
        }
    }

    @Test
    void anAnchorThatReadsXIsNotTested() {
        CohortResult result = cohort(
                Data.PLAIN
                        .with("y", "stress")
                        .with("x", "sleep")
                        .with("bootstrap", 20)
                        .with("anchor", "y.mean+x.mean"),
                8,
                CohortStageTest::linked);
        assertThat(result.associations().get(0).whyUntested().orElseThrow()).contains("anchor");
        assertThat(result.associations().get(0).expected()).isEmpty();
        assertThat(result.changeCounts()).isEmpty();
    }

    @Test
    void chanceIsQuotedOnlyWhereItIsKnown() {
        ChangeCount fixed =
                cohort(QUICK, 3, CohortStageTest::linked).changeCounts().get(0);
        assertThat(List.of(fixed.participants(), fixed.changed(), fixed.abrupt().orElseThrow()))
                .containsOnly(3);
        assertThat(fixed.abruptByChance()).isEmpty();
        assertThat(cohort(Data.BOTH.with("y", "stress").with("bootstrap", 20), 2, CohortStageTest::linked)
                        .changeCounts())
                .extracting(ChangeCount::preset, count -> count.abruptByChance().orElse(-1))
                .containsExactly(tuple("calibrated", 0.1), tuple("paper", -1.0));
    }

    @Test
    void anEventThatMovesEverybodyIsNoPersonalLink() {
        int event = 18_333;
        CohortResult result = cohort(QUICK.with("x", "sleep"), 16, i -> {
            int start = event - 25 - 4 * i;
            return Participant.dated(
                    "p" + i, List.of(step("stress", i, start, event + i % 3, 8), step("sleep", i, start, event, -8)));
        });
        assertThat(result.sharedWeeks())
                .extracting(
                        SharedWeek::series,
                        SharedWeek::changed,
                        SharedWeek::observed,
                        week -> week.days().contains(event))
                .containsExactly(tuple("stress", 16, 16, true), tuple("sleep", 16, 16, true));
        Association sleep = result.associations().get(0);
        assertThat(sleep.expected().orElseThrow()).isCloseTo(sleep.hotspots(), within(0.5));
        assertThat(sleep.p().orElseThrow()).isGreaterThan(0.05);
        assertThat(sleep.cautions()).singleElement().asString().contains("2020-03", "16 pairs", "shared event");
    }

    @Test
    void aDailyTieIsAdjustedOverTheMeasuresAndCountsOnlyThoseWhoHaveThem() {
        CohortResult result = cohort(QUICK, 12, i -> {
            double[] stress = Data.noise(i, DAYS);
            double[] own = Data.noise(100 + i, DAYS);
            return Participant.of(
                    "p" + i,
                    List.of(
                            Series.of("stress", stress),
                            Series.of("steps", Data.noise(200 + i, DAYS)),
                            Series.of("sleep", Data.of(i < 9 ? DAYS : 0, t -> 0.8 * own[t] - 0.6 * stress[t]))));
        });
        Association sleep = result.ranking("calibrated").get(0);
        Estimate daily = sleep.daily().orElseThrow();
        assertThat(List.of(sleep.participants(), daily.participants())).containsOnly(9);
        assertThat(daily.value()).isCloseTo(-0.6, within(0.06)).isStrictlyBetween(daily.from(), daily.to());
        assertThat(daily.adjustedP()).isEqualTo(2 * daily.p()).isLessThan(0.001);
        assertThat(sleep.slow().orElseThrow().value()).isCloseTo(0, within(0.08));
        assertThat(sleep.p().orElseThrow()).isGreaterThan(0.05);
    }

    @Test
    void eachTeamsOwnEventIsNoPersonalLinkWithinStrata() {
        IntFunction<Participant> people = i -> {
            int day = 22 + 11 * (i % 8);
            return Participant.of("p" + i, List.of(step("stress", i, 1, day, 8), step("sleep", i, 1, day, 8)))
                    .withFacts(Map.of("team", "t" + i % 8));
        };
        Recipe recipe = QUICK.with("x", "sleep").with("shape", false);
        assertThat(cohort(recipe, 32, people).associations().get(0).p().orElseThrow())
                .isLessThan(0.01);
        assertThat(cohort(recipe.with("strata", "team"), 32, people)
                        .associations()
                        .get(0)
                        .p()
                        .orElseThrow())
                .isGreaterThan(0.2);
    }

    @Test
    void furtherSelfReportsAreTestedWithY() {
        Recipe items =
                QUICK.with("x", "sleep").with("anchor", "y.mean+tired.mean").with("detector", "mosum");
        assertThat(cohort(items, 12, i -> {
                            Participant person = linked(i);
                            Series tired = step("tired", i, 1, 25 + 6 * i, 8);
                            return Participant.of(
                                    person.id(), List.of(person.series("stress"), tired, person.series("sleep")));
                        })
                        .associations())
                .singleElement()
                .satisfies(sleep -> assertThat(sleep.p().orElseThrow()).isLessThan(0.01));
    }

    @Test
    void workOnOtherThreadsGivesTheSameFigures() {
        Analysis analysis = Data.of(QUICK).withoutIntervals();
        CohortStage stage = CohortStage.of(analysis);
        IntStream.range(0, 12)
                .parallel()
                .mapToObj(i -> stage.prepare(analysis.analyze(linked(i))))
                .toList()
                .forEach(Runnable::run);
        assertThat(stage.finish().associations())
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(cohort(analysis, 12, CohortStageTest::linked).associations());
    }

    @Test
    void aMistypedDayCostsOnePersonAndIsTold() {
        int[] days = IntStream.rangeClosed(1, DAYS)
                .map(day -> day < DAYS ? day : 2_000_000_000)
                .toArray();
        Participant typo = Participant.of(
                "typo",
                List.of(Series.of("stress", days, Data.noise(1, DAYS)), Series.of("sleep", Data.noise(2, DAYS))));
        Association sleep = cohort(QUICK.with("x", "sleep"), 9, i -> i < 8 ? linked(i) : typo)
                .associations()
                .get(0);
        assertThat(sleep.participants()).isEqualTo(8);
        assertThat(sleep.cautions()).singleElement().asString().contains("check their dates");
    }
}
