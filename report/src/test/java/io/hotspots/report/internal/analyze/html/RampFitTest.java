package io.hotspots.report.internal.analyze.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class RampFitTest {
    @Test
    void aRiseAndAFallAreRecoveredWithTheLevelsBesideThem() {
        Series series = Series.of("y", 1, 1, 3, 5, 5, 5, 4, 3, 2, 2);
        // The last ramp lies beyond the days, which can say nothing of it.
        List<Interval> ramps = List.of(new Interval(2, 4), new Interval(6, 9), new Interval(20, 30));
        assertThat(RampFit.of(series, ramps, new double[] {0.5, 2.5, 40}))
                .containsExactly(new double[] {1, 1, 3, 5, 5, 5, 4, 3, 2, 2, 1, 2, 2}, within(1e-9));
    }
}
