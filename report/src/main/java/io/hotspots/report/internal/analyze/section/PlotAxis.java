package io.hotspots.report.internal.analyze.section;

import io.hotspots.report.internal.format.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An axis of a small SVG plot. Its ends are widened to round ticks. */
final class PlotAxis {
    private static final int MOST_STEPS = 5;

    /** A tick, at its coordinate. */
    record Tick(double at, String label) {}

    private final BigDecimal step;
    private final long first;
    private final long last;
    private final double start;
    private final double end;

    /** Maps the values from low to high onto the coordinates from start to end. */
    PlotAxis(double low, double high, double start, double end) {
        this.start = start;
        this.end = end;
        double rough = Math.max(high - low, 1e-9 * Math.abs(high) + Double.MIN_NORMAL) / MOST_STEPS;
        int power = (int) Math.floor(Math.log10(rough));
        step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit, -power))
                .filter(size -> size.doubleValue() >= rough)
                .findFirst()
                .orElseThrow();
        first = (long) Math.floor(low / step.doubleValue());
        last = Math.max(first + 1, (long) Math.ceil(high / step.doubleValue()));
    }

    double at(double value) {
        return Decimals.tenths(start + (end - start) * (value / step.doubleValue() - first) / (last - first));
    }

    List<Tick> ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
                .mapToObj(value -> new Tick(at(value), Decimals.of(value)))
                .toList();
    }
}
