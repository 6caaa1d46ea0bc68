package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Detection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The autocorrelation of answers that are nearly all the same. */
class TiedFeaturesTest {
    private static final int SERIES = 20;
    private static final Analysis ANALYSIS = Data.of(Data.CALIBRATED
            .with("anchor", "y.autocorrelation")
            .with("calibrator", "surrogate:replications=19")
            .with("keep", "all")
            .with("smoother", "none"));

    @Test
    void aStepInLevelIsNoChangeInIt() {
        List<Detection> all = detections(seed -> answers(Data.shift(Data.noise(seed, 240), 96, 1 / 0.3), 0.3));
        assertThat(all.stream().filter(TiedFeaturesTest::hasFinding)).hasSizeLessThanOrEqualTo(3);
        assertThat(all).allMatch(found -> hasFinding(found) || found.pValue().orElseThrow() > 0.05);
    }

    @Test
    void norAreAFewOtherDays() {
        assertThat(detections(seed -> answers(Data.noise(seed, 400), 0.195)).stream()
                        .filter(TiedFeaturesTest::hasFinding))
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aRealChangeIsFoundInOrdinaryAnswers() {
        assertThat(detections(seed -> answers(Data.ar(seed, 240, t -> t < 120 ? -0.5 : 0.6), 1)).stream()
                        .filter(TiedFeaturesTest::hasFinding))
                .hasSizeGreaterThanOrEqualTo(15);
    }

    private static double[] answers(double[] state, double scale) {
        return Data.of(state.length, t -> Math.rint(3 + scale * state[t]));
    }

    private static boolean hasFinding(Detection found) {
        return !found.changes().isEmpty() || !found.trends().isEmpty();
    }

    private static List<Detection> detections(IntFunction<double[]> answers) {
        return IntStream.range(0, SERIES)
                .mapToObj(answers)
                .map(y ->
                        ANALYSIS.analyze(y, new double[y.length]).runs().get(0).anchor())
                .toList();
    }
}
