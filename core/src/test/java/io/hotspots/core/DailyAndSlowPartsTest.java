package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DailyAndSlowPartsTest {
    private static final Analysis ANALYSIS = Data.of(Panels.RECIPE.with("summaries", "correlation-parts"));

    private final RandomGenerator random = new SplittableRandom(1);

    /** What is added to both series of a person. */
    private interface Common {
        double on(int person, int date, int studyDay);
    }

    /** White noise with a same-day correlation, on dates. */
    private Association cohort(int size, int length, IntUnaryOperator start, double tie, Common common) {
        List<Participant> people = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int first = start.applyAsInt(i);
            int[] days = IntStream.range(first, first + length).toArray();
            double[] y = new double[length];
            double[] x = new double[length];
            for (int t = 0; t < length; t++) {
                double noise = random.nextGaussian();
                double shared = common.on(i, days[t], t);
                y[t] = shared + noise;
                x[t] = shared + tie * noise + Math.sqrt(1 - tie * tie) * random.nextGaussian();
            }
            people.add(Panels.person(i, first, y, x));
        }
        return Panels.of(ANALYSIS, size, people::get).associations().get(0);
    }

    /** A true level of 15% passes in under 1% of seeds. */
    @Test
    void aTieIsCoveredAndIsNoSlowPartEvenWithFewPeople() {
        int covered = 0;
        int slow = 0;
        DoubleSummaryStatistics daily = new DoubleSummaryStatistics();
        for (int draw = 0; draw < 300; draw++) {
            Association parts = cohort(10, 90, i -> random.nextInt(30), 0.6, (i, date, day) -> 0);
            Estimate part = parts.daily().orElseThrow();
            daily.accept(part.value());
            covered += part.from() <= 0.6 && 0.6 <= part.to() ? 1 : 0;
            slow += parts.slow().orElseThrow().p() <= 0.05 ? 1 : 0;
        }
        assertThat(daily.getAverage()).isCloseTo(0.6, within(0.01));
        assertThat(covered).isBetween(276, 298);
        assertThat(slow).isBetween(3, 24);
    }

    @Test
    void whatEverybodySharesIsInNeitherPart() {
        Common course = (i, date, day) -> (date > 80 ? 2 : 0) + 2 * Math.exp(-day / 10.0) + (date % 11 == 0 ? 2 : 0);
        Common season = (i, date, day) -> 3 * Math.cos(2 * Math.PI * date / 365.25) + ((date + i) % 7 < 2 ? 2 : 0);
        for (Association parts :
                List.of(cohort(60, 120, i -> i, 0, course), cohort(60, 120, i -> 100 * i, 0, season))) {
            assertThat(parts.daily().orElseThrow().value()).isCloseTo(0, within(0.025));
            assertThat(parts.slow().orElseThrow().value()).isCloseTo(0, within(0.025));
        }
    }

    @Test
    void aPersonalWaveIsSlow() {
        // A wave with a third of the variance, whose g(h) is (1 - cos(2 pi h / 50)) / 3.
        Association parts = cohort(50, 200, i -> 0, 0, (i, date, day) -> Math.sin(2 * Math.PI * (day + i) / 50));
        IntToDoubleFunction g = lag -> (1 - Math.cos(2 * Math.PI * lag / 50)) / 3;
        double near = IntStream.of(2, 3, 4).mapToDouble(g).average().orElseThrow();
        double far = IntStream.of(17, 24, 31, 38).mapToDouble(g).average().orElseThrow();
        assertThat(parts.daily().orElseThrow().value()).isCloseTo(near, within(0.025));
        assertThat(parts.slow().orElseThrow().value()).isCloseTo(far - near, within(0.04));
    }

    @Test
    void shortRecordsHaveOnlyADailyPartAndFewPeopleNone() {
        Association brief = cohort(8, 21, i -> i % 2 * 2_000_000_000 - 1_000_000_000, 0.5, (i, date, day) -> 0);
        assertThat(brief.daily()).isPresent();
        assertThat(brief.slow()).isEmpty();
        assertThat(cohort(7, 120, i -> 0, 0.5, (i, date, day) -> 0).daily()).isEmpty();
    }
}
