package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Detection;
import io.hotspots.api.Shift;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the series, the findings of calibrated fit together. A large alpha makes them many. */
class RoughSeriesTest {
    private static final double ALPHA = 0.3;

    @ParameterizedTest
    @ValueSource(strings = {"likelihood/y", "y.mean+y.variance+y.autocovariance:lag=2"})
    void findingsAreInOrderAndLieOnObservedDays(String anchor) {
        Analysis analysis = Data.of(Data.CALIBRATED.with("alpha", ALPHA).with("anchor", anchor));
        for (int seed = 0; seed < Integer.getInteger("rough.series", 12); seed++) {
            Random random = new Random(seed);
            int n = 40 + random.nextInt(50);
            long shared = random.nextLong();
            ParticipantResult result =
                    analysis.analyze(rough(n, new Random(shared), random), rough(n, new Random(shared), random));
            assertThat(result.failure()).isEmpty();
            result.runs().forEach(run -> {
                run.detections().forEach(RoughSeriesTest::check);
                assertThat(run.responses())
                        .allMatch(response -> response.chance() >= 0
                                && response.chance() <= 1
                                && Double.isFinite(response.shift().before()
                                        + response.shift().after()));
            });
        }
    }

    /** Spells and slopes on days that two series share, with rounding, skew and gaps of their own. */
    private static double[] rough(int n, Random days, Random random) {
        double noise = List.of(0.0, 0.2, 1.0, 1.0).get(random.nextInt(4));
        double[] x = Data.of(n, t -> noise * random.nextGaussian());
        for (int spells = days.nextInt(6); spells > 0; spells--) {
            int first = days.nextInt(n);
            int length = 1 + days.nextInt(days.nextBoolean() ? 10 : n);
            double size = 3 * random.nextGaussian();
            boolean sloped = random.nextInt(4) == 0;
            for (int t = first; t < Math.min(n, first + length); t++) {
                x[t] += sloped ? size * (t - first) / length : size;
            }
        }
        int scale = random.nextInt(4);
        double missing = random.nextInt(3) * 0.2;
        int gap = random.nextInt(3 * n);
        return Data.of(
                n,
                t -> random.nextDouble() < missing || Math.abs(t - gap) < 6
                        ? Double.NaN
                        : scale == 0
                                ? x[t]
                                : scale == 1 ? Math.rint(x[t]) : scale == 2 ? Math.exp(x[t]) : x[t] > 0 ? 1 : 0);
    }

    private static void check(Detection found) {
        assertThat(Data.days(found)).isSorted().doesNotHaveDuplicates();
        assertThat(found.changes()).allSatisfy(change -> {
            assertThat(found.curve().rowOf(change.day()))
                    .isBetween(0, found.curve().size() - 2);
            assertThat(change.interval().contains(change.day())).isTrue();
            assertThat(change.pValue().orElseThrow()).isBetween(0.0, ALPHA + 1e-9);
            assertThat(change.shifts())
                    .anyMatch(Shift::moved)
                    .allMatch(shift -> Double.isFinite(shift.before() + shift.after()));
        });
        assertThat(found.episodes()).allSatisfy(episode -> {
            assertThat(episode.period().length()).isBetween(3, 28);
            assertThat(Data.abrupt(found)).containsSequence(episode.onset(), episode.end());
        });
        assertThat(Drift.in(found)).allSatisfy(drift -> {
            assertThat(drift.perWeek().orElseThrow()).isFinite();
            assertThat(found.changes()).containsAll(drift.changes());
        });
    }
}
