package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How several values of one day become one. */
public enum Aggregate {
    MEAN,
    SUM,
    MEDIAN,
    LAST;

    private static final double MILLION = 1e6;
    private static final double LARGEST_EXACT = 1e15;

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
        int n = values.length;
        return switch (this) {
            case MEAN -> sumOver(n, values);
            case SUM -> sumOver(1, values);
            case MEDIAN -> {
                double[] sorted = values.clone();
                Arrays.sort(sorted);
                yield sumOver(2, sorted[(n - 1) / 2], sorted[n / 2]);
            }
            case LAST -> values[n - 1];
        };
    }

    /** Most values are whole millionths, which doubles add exactly, so that one division gives the nearest result. */
    private static double sumOver(int divisor, double... values) {
        double millionths = 0;
        for (double value : values) {
            double whole = Math.rint(value * MILLION);
            millionths += whole;
            if (whole / MILLION != value || Math.max(Math.abs(whole), Math.abs(millionths)) >= LARGEST_EXACT) {
                return DoubleStream.of(values)
                        .mapToObj(BigDecimal::valueOf)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128)
                        .doubleValue();
            }
        }
        return millionths / (MILLION * divisor);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
