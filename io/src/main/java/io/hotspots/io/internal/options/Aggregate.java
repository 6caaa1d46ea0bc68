package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** How several values of one day become one. */
public enum Aggregate {
    MEAN,
    SUM,
    MEDIAN,
    LAST;

    static Aggregate named(String name) {
        return Stream.of(values())
                .filter(aggregate -> aggregate.toString().equals(name.strip()))
                .findFirst()
                .orElseThrow(() -> SettingException.unknown(
                        "aggregate",
                        name,
                        Stream.of(values()).map(Aggregate::toString).toList()));
    }

    /** Combines values that are in order of time. Decimal arithmetic gives equal days equal results, in any order. */
    public double of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int n = values.length;
        return switch (this) {
            case MEAN -> mean(sorted);
            case SUM -> sum(sorted).doubleValue();
            case MEDIAN -> mean(sorted[(n - 1) / 2], sorted[n / 2]);
            case LAST -> values[n - 1];
        };
    }

    private static double mean(double... values) {
        return sum(values)
                .divide(BigDecimal.valueOf(values.length), MathContext.DECIMAL128)
                .doubleValue();
    }

    private static BigDecimal sum(double[] values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (double value : values) {
            sum = sum.add(value == (int) value ? BigDecimal.valueOf((int) value) : BigDecimal.valueOf(value));
        }
        return sum;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
