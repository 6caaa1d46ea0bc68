package io.hotspots.core.internal.coincidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class DailyTieTest {
    private static final int DAYS = 10_000;

    private final RandomGenerator random = new SplittableRandom(1);
    private final double[] first = Vectors.of(DAYS + 1, t -> random.nextGaussian());
    private final double[] second = Vectors.of(DAYS, t -> random.nextGaussian());

    private static Series series(IntToDoubleFunction value) {
        return Series.of("v", Vectors.of(DAYS, value));
    }

    @Test
    void aTieShowsOnTheNextDayThroughAFurtherItemAndInSparseRecords() {
        Series y = series(t -> first[t + 1]);
        Series item = series(t -> second[t]);
        Series nextDay = series(t -> first[t] + random.nextGaussian());
        assertThat(DailyTie.share(List.of(y), nextDay)).isCloseTo(0.5, within(0.07));
        assertThat(DailyTie.share(List.of(item, y, y), nextDay)).isCloseTo(0.5, within(0.07));
        assertThat(DailyTie.share(List.of(item), nextDay)).isLessThan(0.01);
        Series sameDay = series(t -> first[t + 1] + random.nextGaussian());
        assertThat(DailyTie.share(List.of(y.onDays(day -> day % 5 == 0)), sameDay.onDays(day -> day % 5 == 0)))
                .isCloseTo(0.5, within(0.07));
    }

    @Test
    void stepsThatComeTogetherAreNoTie() {
        Series y = series(t -> first[t] + t / 100 % 2 * 2);
        Series x = series(t -> second[t] + t / 100 % 2 * 2);
        assertThat(DailyTie.share(List.of(y), x)).isLessThan(0.01);
    }
}
