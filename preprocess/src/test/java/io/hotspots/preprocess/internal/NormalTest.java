package io.hotspots.preprocess.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.internal.Normal;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** The quantiles behind the transforms, against the distribution function of Commons Math. */
class NormalTest {
    @Test
    void theQuantileInvertsTheDistributionFunction() {
        for (double x = -7.9; x < 3; x += 0.00731) {
            assertThat(Normal.quantile(Erf.erfc(-x / Math.sqrt(2)) / 2)).isCloseTo(x, within(x < -4.76 ? 1e-8 : 1e-12));
        }
        assertThat(Normal.quantile(0.5)).isZero();
        assertThat(Normal.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Normal.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Normal.quantile(Double.NaN)).isNaN();
    }
}
