package io.hotspots.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiaryModelTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 0.8, 0.45, 0",
        "0, 0, 1, 0.85, 0.8, 0",
        "0, 0, -0.5, 0.94, 1, 0",
        "0.45, 0, 0, 0.8, 0.45, 0.7",
        "0.7, -1, 0, 0.8, 0.45, 0",
        "0.7, 1, -1.2, 0.8, 0.45, 0.4"
    })
    void aLongSeriesShowsTheModelThatItWasDrawnFrom(
            double tie, int side, double skew, double phi, double share, double repeats) {
        DiaryModel model = new DiaryModel(new Marginal(tie, side, skew), new Wandering(phi, share), repeats);
        assertThat(DiaryModel.of(model.draw(20_000, new SplittableRandom(1)))).isEqualTo(model);
    }
}
