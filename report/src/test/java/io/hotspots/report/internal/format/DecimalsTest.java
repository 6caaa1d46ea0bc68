package io.hotspots.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void aNumberWithFewDecimalsIsWrittenAsItWasTyped() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            long limit = (long) Math.pow(10, random.nextInt(1, 8));
            BigDecimal typed = BigDecimal.valueOf(random.nextLong(-limit, limit), random.nextInt(4));
            assertThat(Decimals.of(typed.doubleValue()))
                    .isEqualTo(typed.stripTrailingZeros().toPlainString());
        }
    }

    @Test
    void anyOtherReadsBackTheSame() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            assertThat(Double.parseDouble(Decimals.of(value))).isEqualTo(value);
        }
    }
}
