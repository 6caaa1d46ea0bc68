package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Measures on which people's figures agree for want of variation, and not because anything is there. */
class OddMeasuresTest {
    private static final int DAYS = 90;

    /** Y and X are unrelated, and each is yes on some share of the days. Y lacks 6% of them. */
    private static Association yesOrNo(int seed, double y, double x) {
        Random random = new Random(seed);
        return Panels.of(
                        Panels.RECIPE,
                        24,
                        i -> Panels.person(
                                i,
                                random.nextInt(60),
                                Data.of(
                                        DAYS,
                                        t -> random.nextDouble() < 0.06 ? Double.NaN : random.nextDouble() < y ? 1 : 0),
                                Data.of(DAYS, t -> random.nextDouble() < x ? 1 : 0)))
                .associations()
                .get(0);
    }

    private static long clear(List<Association> cohorts, Function<Association, Optional<Estimate>> figure) {
        return cohorts.stream()
                .flatMap(one -> figure.apply(one).stream())
                .filter(Estimate::isClear)
                .count();
    }

    @Test
    void rareThingsThatNeverMeetAreNotOpposed() {
        List<Association> cohorts = IntStream.range(0, 40)
                .mapToObj(seed -> yesOrNo(seed, 0.02, 0.01))
                .toList();
        // Chance gives 2 of 40, and more than 5 once in 70.
        assertThat(clear(cohorts, Association::days)).isLessThanOrEqualTo(5);
        assertThat(clear(cohorts, Association::unanswered)).isLessThanOrEqualTo(5);
        Estimate common = yesOrNo(0, 0.3, 0.2).days().orElseThrow();
        assertThat(common.participants()).isEqualTo(24);
        assertThat(common.value()).isCloseTo(0, within(0.07));
    }

    @Test
    void theWeatherThatEverybodySharesLeavesNothing() {
        Association figures = Panels.of(
                        Panels.RECIPE, 11, i -> Panels.person(i, 0, Data.noise(i, DAYS), Data.noise(99, DAYS)))
                .associations()
                .get(0);
        assertThat(figures.daily().orElseThrow().p()).isEqualTo(1);
    }

    @Test
    void aCopyAmongTheCovariatesLeavesNothing() {
        Association figures = Panels.of(Panels.RECIPE.with("adjust", "z"), 12, i -> {
                    double[] y = Data.noise(i, DAYS);
                    return Panels.person(i, 0, y, Data.noise(100 + i, DAYS), Data.of(DAYS, t -> 60 * y[t] + 7));
                })
                .associations()
                .get(0);
        assertThat(List.of(figures.daily().orElseThrow(), figures.slow().orElseThrow()))
                .allSatisfy(part -> assertThat(new double[] {part.value(), part.p()})
                        .containsExactly(new double[] {0, 1}, within(0.0)));
    }
}
