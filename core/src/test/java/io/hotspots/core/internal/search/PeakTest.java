package io.hotspots.core.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PeakTest {
    @Test
    void peaksExceedTheThresholdAndTheEarliestWinsATie() {
        double[] curve = {0, 5, 0, 5, 0, 0, 0, 3, 0, 0, 4, 0, 0, 4.5, 0, 0, 9};
        assertThat(Peak.pick(curve, 3, 0.2, 14)).extracting(Peak::row).containsExactly(1, 10, 13);
    }

    @Test
    void mergingPrefersSmallWindowsThenStrength() {
        List<Peak> peaks = List.of(
                new Peak(50, 4, 20),
                new Peak(63, 5, 20),
                new Peak(77, 4, 20),
                new Peak(103, 9, 40),
                new Peak(104, 8, 40));
        assertThat(Peak.merge(peaks)).extracting(Peak::row).containsExactly(63, 77, 104);
    }
}
