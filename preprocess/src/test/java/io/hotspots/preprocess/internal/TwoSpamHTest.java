package io.hotspots.preprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import org.junit.jupiter.api.Test;

class TwoSpamHTest {
    private static final String[] COLUMNS = {"use=unlocks+screen", "activity=uploads"};

    private final Series steps = Series.of("steps", 100, 200, 300, 5000, 6000, 7000, 8000, 9000, 10_000, 11_000);
    private final Trial trial = new Trial(
            Series.of("unlocks", 0, 1, 2, 3, 20, 21, 22, 23, 24, 25),
            Series.of("screen", 0, 10, 20, 30, 200, 210, 220, 230, 240, 250),
            Series.of("uploads", 1, 2, 3, 4, 90, 91, 92, 93, 94, 95));

    @Test
    void daysNearThePrototypesOfNonUseGoMissing() {
        assertThat(trial.run(new TwoSpamH(), steps, COLUMNS).days()).containsExactly(5, 6, 7, 8, 9, 10);
    }

    @Test
    void onRequestTheyAreEstimatedFromTheNearestReliableDays() {
        assertThat(trial.run(new TwoSpamH(), steps, COLUMNS[0], COLUMNS[1], "non-use=estimate")
                        .values())
                .containsExactly(8000, 8000, 8000, 8000, 6000, 7000, 8000, 9000, 10_000, 11_000);
    }

    @Test
    void withoutEvidenceEveryDayIsKeptWithAWarning() {
        Trial blind = new Trial(
                Series.of("unlocks", new double[10]), Series.of("screen", new double[10]), trial.column("uploads"));
        assertThat(blind.run(new TwoSpamH(), steps, COLUMNS)).isEqualTo(steps);
        assertThat(blind.warnings()).singleElement().asString().contains("every day was kept");
    }
}
