package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeeklyRhythmTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** A step of 5 after day 60, with the days 5 and 6 of each week higher by some amount. */
    private double[] values(double weekend, double sd) {
        double[] noise = new DiaryModel(new Marginal(0, 0, 0), Wandering.TYPICAL, 0).draw(140, random);
        return Vectors.of(140, t -> sd * noise[t] + (t >= 60 ? 5 : 0) + ((t + 1) % 7 >= 5 ? weekend : 0));
    }

    @Test
    void aClearRhythmIsMeasuredBesideAStepAndATypo() {
        double[] values = values(2, 0.2);
        values[30] = 900;
        WeeklyRhythm rhythm =
                WeeklyRhythm.ifClear(Series.of("", values).dated(true)).orElseThrow();
        for (int day = 0; day < 7; day++) {
            assertThat(rhythm.effect(day)).isCloseTo(day >= 5 ? 10.0 / 7 : -4.0 / 7, within(0.25));
        }
    }

    @Test
    void wanderingAndAStepSeldomPassForARhythm() {
        assertThat(IntStream.range(0, 500)
                        .filter(i -> WeeklyRhythm.ifClear(
                                        Series.of("", values(0, 1)).dated(true))
                                .isPresent())
                        .count())
                .isLessThanOrEqualTo(5);
    }

    @Test
    void daysThatAreNoDatesHaveNoRhythm() {
        assertThat(WeeklyRhythm.ifClear(Series.of("", values(2, 1)))).isEmpty();
    }

    @Test
    void aPureRhythmLeavesAConstant() {
        Series weekly = Series.of("", Vectors.of(45, t -> 0.1 * (t % 7))).dated(true);
        assertThat(WeeklyRhythm.removedIfClear(weekly).isConstant()).isTrue();
    }
}
