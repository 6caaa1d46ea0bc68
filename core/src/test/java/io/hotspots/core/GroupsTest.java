package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Arguments;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private static final int DAYS = 60;

    /** An outside summary: the first answer. It fails on a negative one. */
    private record FirstAnswer(String key) implements Summary {
        @Override
        public String name() {
            return "first";
        }

        @Override
        public String description() {
            return "The first answer.";
        }

        @Override
        public List<Value> ofPerson(Person person, Arguments arguments) {
            Series y = person.selfReport();
            return List.of(Value.of(key, "first answer", y, y.value(0) < 0 ? Double.NaN : y.value(0)));
        }
    }

    /** People whose first answers are given, with a fact g and a site. */
    private static CohortResult cohort(Recipe recipe, double[] first, String facts, String sites) {
        Analysis analysis = Analysis.of(
                recipe.with("x").with("summaries").with("summary", "first"),
                Data.CATALOG.with(new FirstAnswer("first")));
        return Panels.of(analysis, first.length, i -> {
            double[] y = Data.noise(i, DAYS);
            y[0] = first[i];
            return Panels.person(i, 0, y)
                    .withFacts(Map.of("g", facts.split(" ", -1)[i], "site", sites.substring(i, i + 1)));
        });
    }

    private static final double[] VALUES = {3, 4, 2, 5, 3, 4, 3, 2, 9, 1, 7, 12};
    private static final String ARMS = "a a a a a a a a b b b b";
    private static final String SITES = "xxxyyyzzxyzz";
    private static final Recipe BY_G = Panels.RECIPE.with("group", "g");

    private static void assertInterval(CohortResult result, double value, double from, double to) {
        Estimate estimate = result.contrasts().get(0).estimate();
        assertThat(new double[] {estimate.value(), estimate.from(), estimate.to()})
                .containsExactly(new double[] {value, from, to}, within(1e-5));
    }

    @Test
    void anOutsideSummaryGetsItsColumnItsMeanAndItsContrast() {
        CohortResult result = cohort(BY_G, VALUES, ARMS, SITES);
        CohortSummary summary = result.summaries().get(0);
        assertThat(summary.value("p8")).hasValue(9);
        assertThat(summary.mean().orElseThrow().value()).isCloseTo(55 / 12.0, within(1e-9));
        assertThat(result.people().get("p8")).containsEntry("g", "b");
        assertThat(result.contrasts())
                .extracting(Contrast::level, Contrast::reference, Contrast::summary, Contrast::series)
                .containsExactly(tuple(Optional.of("b"), Optional.of("a"), "first", "y"));
        assertThat(result.methods()).first().asString().contains("first (The first answer)");
    }

    /** The values are R's: lm(), and the HC2 variance with Bell and McCaffrey's freedom from dense matrices. */
    @Test
    void theIntervalIsTheWiderOfThePooledAndTheRobustOne() {
        assertInterval(cohort(BY_G, VALUES, ARMS, SITES), 4.000000, -1.731955, 9.731955);
        assertInterval(cohort(BY_G.with("strata", "site"), VALUES, ARMS, SITES), 3.700000, -2.964038, 10.364038);
        assertInterval(
                cohort(BY_G, VALUES, "20 25 30 35 40 45 50 55 60 65 70 90", SITES), 0.097422, -0.038008, 0.232852);
        double[] quietArm = {3, 0, 8, 0, 1, 0, 9, 2, 0, 0, 0, 0};
        assertInterval(cohort(BY_G, quietArm, ARMS, SITES), -2.875000, -7.033218, 1.283218);
    }

    @Test
    void whereWholeSitesWereRandomisedTheyAreTheUnits() {
        assertInterval(
                cohort(BY_G.with("strata", "site"), VALUES, ARMS, "uuuvvvwwxxyy"), 4.083333, -4.729847, 12.896514);
        CohortResult confounded = cohort(BY_G.with("strata", "site"), VALUES, ARMS, "xxxxxxxxyyyy");
        assertThat(confounded.contrasts()).isEmpty();
        assertThat(confounded.cautions()).singleElement().asString().contains("two strata each");
    }

    @Test
    void levelsAreInTheirNaturalOrderUnlessTheReferenceIsNamed() {
        String doses = "10 10 10 10 5 5 5 5 20 20 20 oops";
        CohortResult result = cohort(BY_G, VALUES, doses, SITES);
        assertThat(result.contrasts())
                .extracting(
                        one -> one.level().orElseThrow() + "-" + one.reference().orElseThrow())
                .containsExactly("10-5", "20-5");
        assertThat(result.cautions()).singleElement().asString().contains("leaves out 1 person", "'oops'");
        assertThat(cohort(Panels.RECIPE.with("group", "g=B"), VALUES, ARMS, SITES)
                        .contrasts()
                        .get(0)
                        .estimate()
                        .value())
                .isEqualTo(-4);
        assertThat(cohort(Panels.RECIPE.with("group", "g=c"), VALUES, ARMS, SITES)
                        .cautions())
                .containsExactly("g has no level 'c', so the reference is a");
    }

    @Test
    void aFailingSummaryCostsOnePersonAndATakenNameIsRefused() {
        double[] values = VALUES.clone();
        values[2] = -1;
        CohortResult result = cohort(BY_G, values, ARMS, SITES);
        assertThat(result.summaries().get(0).mean().orElseThrow().participants())
                .isEqualTo(11);
        assertThat(result.failures())
                .singleElement()
                .extracting(Throwable::getMessage)
                .asString()
                .contains("first", "finite");
        Analysis clash =
                Analysis.of(Panels.RECIPE.with("summary", "first"), Data.CATALOG.with(new FirstAnswer("mean")));
        assertThatThrownBy(() -> Panels.of(clash, 1, i -> Panels.person(i, 0, Data.of(DAYS, t -> 1 + t % 5))))
                .hasMessageContaining("two summaries give 'mean' of y");
    }

    /** Everybody falls by 0.03 a day, and the odd people are in arm b. */
    private static CohortResult falling(IntUnaryOperator days) {
        return Panels.of(BY_G.with("x"), 40, i -> {
            double[] noise = Data.noise(i, 120);
            return Panels.person(i, 0, Data.of(days.applyAsInt(i), t -> 6 + noise[t] - 0.03 * t))
                    .withFacts(Map.of("g", i % 2 == 0 ? "a" : "b"));
        });
    }

    @Test
    void armsWithUnequalFollowUpAreComparedOnTheirCommonDaysOrNotAtAll() {
        CohortResult halved = falling(i -> i % 2 == 0 ? 120 : 60);
        assertThat(halved.contrasts())
                .noneMatch(one -> one.estimate().isClear())
                .extracting(Contrast::label)
                .containsExactly("mean on days 1 to 60", "change from start to end on days 1 to 60");
        assertThat(halved.contrasts().get(1).referenceMean().orElseThrow()).isCloseTo(-0.03 * 46, within(0.25));
        assertThat(halved.cautions()).singleElement().asString().contains("days 1 to 60");
        CohortResult early = falling(i -> i % 10 == 1 ? 30 : 120);
        assertThat(early.contrasts()).isEmpty();
        assertThat(early.cautions()).singleElement().asString().contains("are not compared");
    }

    /** Y falls and X rises in everybody, and the odd people, in arm b, have them only on some days. */
    private static CohortResult withGaps(IntPredicate hasY, IntPredicate hasX) {
        return Panels.of(BY_G, 24, i -> {
            double[] y = Data.noise(i, 140);
            double[] x = Data.noise(100 + i, 140);
            return Panels.person(
                            i,
                            0,
                            Data.of(140, t -> i % 2 == 0 || hasY.test(t) ? y[t] - 0.03 * t : Double.NaN),
                            Data.of(140, t -> i % 2 == 0 || hasX.test(t) ? x[t] + 0.03 * t : Double.NaN))
                    .withFacts(Map.of("g", i % 2 == 0 ? "a" : "b"));
        });
    }

    @Test
    void aFinalVisitOrALateDeviceIsNoFullFollowUp() {
        assertThat(withGaps(t -> t < 50 || t > 130, t -> true).contrasts())
                .noneMatch(one -> one.estimate().isClear())
                .extracting(Contrast::series, Contrast::label)
                .contains(tuple("y", "mean on days 1 to 50"), tuple("x", "correlation of days on days 1 to 50"));
        CohortResult late = withGaps(t -> true, t -> t >= 70);
        assertThat(late.contrasts())
                .noneMatch(one -> one.estimate().isClear())
                .filteredOn(one -> one.summary().equals("mean"))
                .extracting(Contrast::series, Contrast::label)
                .containsExactly(tuple("y", "mean"));
        assertThat(late.cautions()).singleElement().asString().contains("of x are not compared");
        assertThat(withGaps(t -> t % 3 != 1, t -> t % 7 == 0 || t == 139).cautions())
                .isEmpty();
    }

    @Test
    void aContrastCountsOnlyThePeopleOfStrataThatHoldBothLevels() {
        Estimate estimate = cohort(BY_G.with("strata", "site"), VALUES, ARMS, "xxxxxyyyyyzz")
                .contrasts()
                .get(0)
                .estimate();
        assertThat(estimate.value()).isCloseTo(5 - 3, within(1e-9));
        assertThat(estimate.participants()).isEqualTo(5);
    }

    @Test
    void roundingIsNoDifference() {
        double[] ones = Data.of(12, i -> i < 8 ? 1 : Math.nextUp(1.0));
        assertThat(cohort(BY_G, ones, ARMS, SITES).contrasts()).isEmpty();
    }

    @Test
    void aMissingCodeInAQuantityIsLeftOut() {
        for (String code : List.of("999", "99", "-9")) {
            CohortResult result = cohort(BY_G, VALUES, "20 22 24 26 28 30 32 34 36 38 " + code + " " + code, SITES);
            assertThat(result.contrasts().get(0).estimate().participants()).isEqualTo(10);
            assertThat(result.cautions()).singleElement().asString().contains("2 people", "'" + code + "'");
        }
        assertThat(cohort(BY_G, VALUES, "50 55 60 62 65 70 72 75 77 80 85 88", SITES)
                        .cautions())
                .isEmpty();
    }

    @Test
    void aSlopeThatRestsOnTwoPeopleSaysHowToReadItsPValue() {
        double[] values = {3, 4, 2, 5, 3, 4, 3, 2, 4, 3, 90, 91};
        assertThat(cohort(BY_G, values, "20 22 24 26 28 30 32 34 36 38 500 500", SITES)
                        .cautions())
                .singleElement()
                .asString()
                .contains("degrees of freedom");
    }

    @Test
    void aSlowBenefitShowsInTheChangeAndInTheArmsCourses() {
        CohortResult result = Panels.of(BY_G.with("x"), 40, i -> {
            double[] noise = Data.noise(i, 84);
            return Panels.person(
                            i,
                            9 * i,
                            Data.of(84, t -> 5 + noise[t] - (i % 2) * Math.min(1, Math.max(0, (t - 28) / 28.0))))
                    .withFacts(Map.of("g", i % 2 == 0 ? "control" : "therapy"));
        });
        Estimate change = result.contrasts().stream()
                .filter(one -> one.summary().equals("change"))
                .findFirst()
                .orElseThrow()
                .estimate();
        assertThat(change.value()).isCloseTo(-1, within(0.3));
        assertThat(change.isClear()).isTrue();
        GroupCourse therapy = result.groupCourses().get(1);
        assertThat(therapy.level()).isEqualTo("therapy");
        assertThat(therapy.weeks())
                .hasSize(12)
                .allSatisfy(week -> assertThat(week.mean())
                        .isCloseTo(5 - Math.min(1, Math.max(0, (week.day() - 26) / 28.0)), within(0.25)));
    }
}
