package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WildDaysTest {
    private final double[] sleep = new SplittableRandom(1).doubles(200, 5, 9).toArray();

    @Test
    void typosAtBothEndsAreFoundAndTamed() {
        sleep[0] = 59;
        sleep[70] = 75;
        sleep[71] = -60;
        assertThat(WildDays.rows(Series.of("", sleep))).containsExactly(0, 70, 71);
        assertThat(Arrays.stream(WildDays.tamed(Series.of("", sleep)).values())).allMatch(v -> v >= 5 && v <= 9);
    }

    @Test
    void threeExtremeDaysInARowAreAnEpisode() {
        Arrays.fill(sleep, 50, 53, 40);
        assertThat(WildDays.rows(Series.of("", sleep))).isEmpty();
    }

    @Test
    void aRareAnswerOfAScaleIsNotWild() {
        double[] answers = Vectors.of(100, t -> t == 40 ? 10 : 1 + t % 2);
        assertThat(WildDays.rows(Series.of("", answers))).isEmpty();
        answers[40] = 22;
        assertThat(WildDays.rows(Series.of("", answers))).containsExactly(40);
    }
}
