package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.SHORTEST;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Interval;
import io.hotspots.stats.Vectors;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search that skips blocks, against one that weighs every box. */
class EpisodeSearchTest {
    @ParameterizedTest
    @CsvSource({"1, 0, 28", "1, 0.1, 28", "1, 0.4, 28", "1, 0.1, 5", "7, 0.1, 28"})
    void theBestBoxIsTheBestOfAllThatAreShortEnough(int spacing, double missing, int mostDays) {
        Random random = new Random(1);
        for (int rows = 6; rows < 150; rows++) {
            int[] days = IntStream.iterate(0, day -> day + spacing)
                    .filter(day -> random.nextDouble() >= missing)
                    .limit(rows)
                    .toArray();
            int start = random.nextInt(rows);
            int end = start + random.nextInt(20);
            double[] values = Vectors.of(rows, t -> random.nextGaussian() + (t >= start && t < end ? 1.5 : 0));
            for (int noise : new int[] {NoiseFamily.WHITE, NoiseFamily.TYPICAL}) {
                SignalFit fit = new SignalFit(NoiseFamily.on(days), new Interval(noise, noise), values, 0);
                assertThat(fit.bestBox(noise, mostDays)).as("%d rows", rows).isEqualTo(byTrial(fit, days, mostDays));
            }
        }
    }

    private static int[] byTrial(SignalFit fit, int[] days, int mostDays) {
        int[] best = {};
        double most = 0;
        for (int a = SHORTEST; a < days.length; a++) {
            for (int b = a + SHORTEST; b <= days.length - SHORTEST && days[b - 1] - days[a] < mostDays; b++) {
                if (fit.boxGain(a, b) > most) {
                    most = fit.boxGain(a, b);
                    best = new int[] {a, b};
                }
            }
        }
        return best;
    }
}
