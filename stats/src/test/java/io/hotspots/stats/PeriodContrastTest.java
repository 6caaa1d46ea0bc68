package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodContrastTest {
    private static final int DAYS = 120;
    private static final Interval FIRST = new Interval(11, 20);
    private static final IntPredicate ANY = day -> day % 30 > 10 && day % 30 <= 20;

    private final SplittableRandom random = new SplittableRandom(1);

    private double pValue(double phi, double share, double effect) {
        double[] values = new double[DAYS];
        double level = random.nextGaussian();
        double difference = 0;
        for (int t = 0; t < DAYS; t++) {
            level = phi * level + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            values[t] = Math.sqrt(share) * level
                    + Math.sqrt(1 - share) * random.nextGaussian()
                    + (ANY.test(t + 1) ? effect : 0);
            difference += FIRST.contains(t + 1) ? values[t] / 10 : ANY.test(t + 1) ? 0 : -values[t] / 80;
        }
        Series series = Series.of("x", values);
        return new PeriodContrast(series, day -> ANY.test(day) ? 1 : 0)
                .pValue(FIRST, series.onDays(ANY.negate()), difference);
    }

    private double rejected(double phi, double share, double effect) {
        return IntStream.range(0, 600)
                        .filter(i -> pValue(phi, share, effect) <= 0.05)
                        .count()
                / 600.0;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.8, 0.45", "0.7, 1", "0.9, 1", "0.95, 0.8"})
    void holdsItsLevelInWanderingSeries(double phi, double share) {
        assertThat(rejected(phi, share, 0)).isBetween(0.01, 0.08);
    }

    @Test
    void anEffectInOtherPeriodsDoesNotHideThatInOne() {
        assertThat(rejected(0.8, 0.45, 2)).isGreaterThan(0.8);
    }

    @Test
    void aConstantOrShortSeriesShowsNothing() {
        Series constant = Series.of("x", new double[DAYS]);
        assertThat(new PeriodContrast(constant, day -> 0).pValue(FIRST, constant.onDays(ANY.negate()), 1))
                .isEqualTo(1);
        Series brief = Series.of("x", 1, 2, 8, 9);
        assertThat(new PeriodContrast(brief, day -> 0).pValue(new Interval(3, 4), brief.slice(0, 2), 1))
                .isEqualTo(1);
    }
}
