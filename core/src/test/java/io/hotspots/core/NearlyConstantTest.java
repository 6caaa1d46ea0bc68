package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two years of one answer, with very few other days. */
class NearlyConstantTest {
    private static final int DAYS = 700;
    private static final Analysis ANALYSIS =
            Data.of(Data.CALIBRATED.with("keep", "all").with("smoother", "none"));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void scatteredDaysAreNoFinding(int days) {
        long found = IntStream.range(0, 15)
                .mapToObj(seed -> findings(scattered(days, new Random(seed))))
                .filter(one -> !one.changes().isEmpty() || !one.trends().isEmpty())
                .count();
        assertThat(found).isLessThanOrEqualTo(3);
    }

    @Test
    void aWeekOfAnotherAnswerIsAnEpisode() {
        Detection found = findings(Data.of(DAYS, t -> t >= 300 && t < 307 ? 4 : t == 100 ? 2 : 3));
        assertThat(found.episodes())
                .singleElement()
                .satisfies(episode -> assertThat(episode.period()).isEqualTo(new Interval(301, 307)));
    }

    @Test
    void oneOtherDayIsNoEpisodeBesideARealStep() {
        for (int stray = 150; stray < DAYS; stray += 45) {
            int day = stray;
            Detection found = findings(Data.of(
                    DAYS, t -> t % 11 == 5 && t != day ? Double.NaN : t < 40 ? 4 - t % 5 / 4 : t == day ? 2 : 3));
            assertThat(found.episodes()).isEmpty();
            assertThat(Data.days(found))
                    .singleElement()
                    .satisfies(step -> assertThat(step).isBetween(36, 42));
        }
    }

    private static double[] scattered(int days, Random random) {
        double[] answers = Data.of(DAYS, t -> 3);
        for (int i = 0; i < days; i++) {
            answers[random.nextInt(DAYS)] = i % 2 == 0 ? 4 : 2;
        }
        return answers;
    }

    private static Detection findings(double[] answers) {
        return ANALYSIS.analyze(answers, Data.of(DAYS, t -> 0)).runs().get(0).anchor();
    }
}
