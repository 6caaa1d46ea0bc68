package io.hotspots.preprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class TransformsTest {
    private final Trial trial = new Trial();

    @Test
    void likertSpreadsEachAnswerOverItsOwnQuantiles() {
        double[] answers = IntStream.range(0, 4000)
                .mapToDouble(t -> t % 4 == 0 ? 1 : t % 4 == 1 ? 5 : 3)
                .toArray();
        double[] z = trial.run(new Likert(), Series.of("y", answers)).values();
        Map<Double, List<Double>> quantiles =
                Map.of(1.0, List.of(0.0, 0.25), 3.0, List.of(0.25, 0.75), 5.0, List.of(0.75, 1.0));
        NormalDistribution normal = new NormalDistribution();
        for (int t = 0; t < z.length; t++) {
            assertThat(normal.cumulativeProbability(z[t]))
                    .isBetween(
                            quantiles.get(answers[t]).get(0),
                            quantiles.get(answers[t]).get(1));
        }
        assertThat(StatUtils.variance(z)).isCloseTo(1, within(0.05));
    }

    @Test
    void likertAppliesToElevenLevelsButNotTwelve() {
        Series twelve = Series.of("y", IntStream.range(0, 12).asDoubleStream().toArray());
        assertThat(trial.run(new Likert(), twelve)).isEqualTo(twelve);
        assertThat(trial.run(new Likert(), twelve.slice(0, 11))).isNotEqualTo(twelve.slice(0, 11));
    }

    @Test
    void tiesShareTheirNormalScores() {
        // R: qnorm((1:4 - 0.5) / 4) is -1.1503494, -0.3186394, 0.3186394, 1.1503494.
        Series z = trial.run(new NormalScores(), Series.of("y", 9, 2, 1, 2));
        assertThat(z.values()).containsExactly(new double[] {1.1503494, 0, -1.1503494, 0}, within(1e-7));
        assertThat(z.tieShare()).isCloseTo(Math.pow(0.3186394 / 1.1503494, 2), within(1e-7));
    }

    @Test
    void prewhiteningRecoversTheInnovations() {
        Random random = new Random(1);
        double[] innovations =
                DoubleStream.generate(random::nextGaussian).limit(5000).toArray();
        double[] x = innovations.clone();
        IntStream.range(1, x.length).forEach(t -> x[t] += 0.6 * x[t - 1]);
        double[] e = trial.run(new Prewhiten(), Series.of("y", x)).values();
        assertThat(Arrays.copyOfRange(e, 1, e.length))
                .containsExactly(Arrays.copyOfRange(innovations, 1, e.length), within(0.15));
    }

    @Test
    void logLiftsZerosAndRefusesNegatives() {
        assertThat(trial.run(new Log(), Series.of("x", 1, Math.E)).values()).containsExactly(0, 1);
        assertThat(trial.warnings()).isEmpty();
        assertThat(trial.run(new Log(), Series.of("x", 0, 2)).values()).containsExactly(0, Math.log(3));
        assertThat(trial.warnings()).hasSize(1);
        assertThatThrownBy(() -> trial.run(new Log(), Series.of("x", -2, 2)))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("log:plus=3");
    }

    @Test
    void weekdayRemovesTheWeekendAndKeepsTheShift() {
        double[] values = IntStream.range(0, 140)
                .mapToDouble(t -> t % 9 == 4 ? Double.NaN : (t % 7 >= 5 ? 50 : 0) + (t >= 70 ? 8 : 0))
                .toArray();
        Series adjusted = trial.run(new Weekday(), Series.of("x", values));
        assertThat(adjusted.values())
                .containsExactly(
                        IntStream.of(adjusted.days())
                                .mapToDouble(day -> adjusted.value(0) + (day > 70 ? 8 : 0))
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void interpolateFillsShortGapsOnly() {
        Series filled = trial.run(
                new Interpolate(), Series.of("x", new int[] {1, 4, 8}, new double[] {10, 40, 0}), "max-gap=2");
        assertThat(filled).isEqualTo(Series.of("x", new int[] {1, 2, 3, 4, 8}, new double[] {10, 20, 30, 40, 0}));
    }
}
