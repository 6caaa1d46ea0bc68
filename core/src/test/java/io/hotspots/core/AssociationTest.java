package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lags, covariates, strata, measures together and missing answers, on cohorts whose truth is known. */
class AssociationTest {
    private static final int DAYS = 120;

    private final RandomGenerator random = new SplittableRandom(1);

    private double[] noise() {
        return Data.of(DAYS, t -> random.nextGaussian());
    }

    /** A series with a variance of 1 that has a given correlation with another some days earlier. */
    private double[] following(double[] cause, double size, int lag) {
        return Data.of(
                DAYS,
                t -> size * cause[Math.floorMod(t - lag, DAYS)] + Math.sqrt(1 - size * size) * random.nextGaussian());
    }

    private static Association first(Recipe recipe, IntFunction<Participant> people) {
        return Panels.of(recipe, 40, people).associations().get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, 1, 2, 4})
    void aLaggedEffectShowsAtItsLagAndNotInTheDailyPart(int lag) {
        Association found = first(Panels.RECIPE, i -> {
            double[] x = noise();
            return Panels.person(i, i, following(x, -0.6, lag), x);
        });
        assertThat(found.lead()).isEqualTo(lag > 3 ? OptionalInt.empty() : OptionalInt.of(lag));
        assertThat(found.lags())
                .hasSize(7)
                .allSatisfy(
                        one -> assertThat(one.estimate().value()).isCloseTo(one.lag() == lag ? -0.6 : 0, within(0.06)));
        // The variogram of both sides would give 0.1.
        assertThat(found.daily().orElseThrow().value()).isCloseTo(0, within(0.045));
    }

    @Test
    void sharedWanderingAndWeekendsADayApartAreNoLead() {
        Association found = first(Panels.RECIPE, i -> {
            double[] level = Data.ar(i, DAYS, t -> 0.8);
            return Panels.person(
                    i,
                    0,
                    Data.of(DAYS, t -> level[t] + random.nextGaussian() + ((t + i) % 7 == 1 ? 3 : 0)),
                    Data.of(DAYS, t -> level[t] + random.nextGaussian() + ((t + i) % 7 == 0 ? 3 : 0)));
        });
        assertThat(found.lead()).isEmpty();
        assertThat(found.slow().orElseThrow().isClear()).isTrue();
    }

    @Test
    void aWeeklyQuestionnaireHasLagsButNoParts() {
        Association found = first(Panels.RECIPE, i -> {
            double[] x = Data.of(4 * DAYS, t -> random.nextGaussian());
            return Panels.person(
                    i, 0, Data.of(x.length, t -> t % 7 == 6 ? x[t - 1] + random.nextGaussian() : Double.NaN), x);
        });
        assertThat(found.lead()).hasValue(1);
        assertThat(found.daily()).isEmpty();
    }

    @Test
    void aCovariateTakesAwayWhatItCausesWhateverItsSizeInEachPerson() {
        IntFunction<Participant> people = i -> {
            double[] wear = noise();
            double size = i % 2 == 0 ? 0.8 : 0.2;
            return Panels.person(i, i, following(wear, size, 0), following(wear, size, 0), wear, new double[DAYS]);
        };
        CohortResult result = Panels.of(Panels.RECIPE.with("adjust", "z", "w"), 40, people);
        Association found = result.associations().get(0);
        assertThat(found.crude("daily").orElseThrow().value()).isCloseTo(0.34, within(0.04));
        assertThat(found.daily().orElseThrow().value()).isCloseTo(0, within(0.03));
        assertThat(found.partial().orElseThrow().value()).isCloseTo(0, within(0.04));
        assertThat(result.cautions()).singleElement().asString().startsWith("w varies within nobody");
        assertThat(first(Panels.RECIPE, people).crude("daily")).isEmpty();
        assertThatThrownBy(() -> Data.of(Panels.RECIPE.with("adjust", "x")))
                .hasMessageContaining("take it out of --adjust");
    }

    @Test
    void theCalendarsOfTeamsAreNoAssociationWithinStrata() {
        List<double[]> calendars = Stream.generate(this::noise).limit(4).toList();
        List<Participant> people = IntStream.range(0, 40)
                .mapToObj(i -> Panels.person(
                                i, 0, following(calendars.get(i % 4), 0.6, 0), following(calendars.get(i % 4), 0.6, 0))
                        .withFacts(Map.of("team", "t" + i % 4)))
                .toList();
        assertThat(first(Panels.RECIPE, people::get).daily().orElseThrow().value())
                .isGreaterThan(0.2);
        assertThat(first(Panels.RECIPE.with("strata", "team"), people::get)
                        .daily()
                        .orElseThrow()
                        .value())
                .isCloseTo(0, within(0.03));
    }

    @Test
    void aProxyFallsBehindItsCauseAndACopyIsTold() {
        CohortResult result = Panels.of(Panels.RECIPE.with("x", "x", "z", "w"), 40, i -> {
            double[] cause = noise();
            return Panels.person(
                    i, 0, following(cause, 0.5, 0), following(cause, 0.9, 0), cause, Data.of(DAYS, t -> 60 * cause[t]));
        });
        Association cause = result.ranking("calibrated").get(0);
        assertThat(cause.x()).isEqualTo("z");
        assertThat(cause.partial().orElseThrow().value()).isCloseTo(0.5, within(0.07));
        assertThat(result.associations().get(0).partial().orElseThrow().value()).isCloseTo(0, within(0.07));
        assertThat(result.associations().get(2).partial()).isEmpty();
        assertThat(result.cautions()).singleElement().asString().startsWith("w has no partial association");
    }

    @Test
    void peopleDifferInAnAssociationThatAveragesToNothing() {
        CohortResult result = Panels.of(Panels.RECIPE.with("x", "x", "z"), 40, i -> {
            double[] y = noise();
            return Panels.person(i, 0, y, following(y, i % 2 == 0 ? 0.4 : -0.4, 0), following(y, 0.4, 0));
        });
        CohortSummary.Between mixed = result.associations().get(0).between().orElseThrow();
        assertThat(mixed.sd()).isCloseTo(0.4, within(0.04));
        assertThat(mixed.adjustedP()).isLessThan(0.001);
        assertThat(result.associations().get(1).between().orElseThrow().sd()).isLessThan(0.08);
    }

    @Test
    void theIndexIsJudgedOnPeopleWhoWereLeftOut() {
        Recipe recipe = Panels.RECIPE.with("x", "x", "z", "w");
        MeasureIndex index = Panels.of(recipe, 30, i -> {
                    double[] y = noise();
                    return Panels.person(i, 0, y, following(y, -0.5, 0), following(y, 0.5, 0), noise());
                })
                .index()
                .orElseThrow();
        // Each weight is 0.5 / (1 + 0.25 + 0.1), and the index correlates with Y at 1 / sqrt(2.5).
        assertThat(index.weights().values().stream()
                        .mapToDouble(weight -> weight)
                        .toArray())
                .containsExactly(new double[] {-0.37, 0.37, 0}, within(0.04));
        assertThat(index.validation().value()).isCloseTo(0.63, within(0.07));
        assertThat(index.isUsable()).isTrue();
        assertThat(Panels.of(recipe, 30, i -> Panels.person(i, 0, noise(), noise(), noise(), noise()))
                        .index()
                        .orElseThrow()
                        .isUsable())
                .isFalse();
    }

    @Test
    void aMeasureInSpellsIsInItsOwnUnitsWhateverTheSeason() {
        Association found = first(
                Panels.RECIPE.with("smoother", Data.CALIBRATED.resolved().get(0).get("smoother")), i -> {
                    IntPredicate high = t -> t >= 10 + 2 * i && t < 24 + 2 * i;
                    return Panels.person(
                            i,
                            0,
                            Data.of(DAYS, t -> random.nextGaussian() + (high.test(t) ? 8 : 0)),
                            Data.of(
                                    DAYS,
                                    t -> 8000 + 30 * t + 500 * random.nextGaussian() - (high.test(t) ? 2000 : 0)));
                });
        assertThat(found.inHighSpells().orElseThrow().value()).isCloseTo(-2000, within(250.0));
        assertThat(found.inLowSpells()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1, 1e60})
    void answersThatGoMissingOnBadDaysAreToldInAnyUnits(double unit) {
        Association found = first(Panels.RECIPE, i -> {
            IntPredicate bad = t -> t >= 10 + 2 * i && t < 24 + 2 * i;
            return Panels.person(
                    i,
                    0,
                    Data.of(DAYS, t -> bad.test(t) ? Double.NaN : random.nextGaussian()),
                    Data.of(DAYS, t -> unit * (7 + random.nextGaussian() - (bad.test(t) ? 2 : 0))));
        });
        assertThat(found.unanswered().orElseThrow().value() / unit).isCloseTo(-2, within(0.2));
    }
}
