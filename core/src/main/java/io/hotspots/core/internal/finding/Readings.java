package io.hotspots.core.internal.finding;

import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** A day's mean of fewer readings varies more. */
final class Readings {
    private static final int STEPS = 10;

    private Readings() {}

    /**
     * The SD of each row, relative to that of a single reading: sqrt(1 - s + s/k) for k readings, where s, the share
     * of the variance that averages out, is the likeliest of 0, 0.1, ..., 1.
     */
    static Optional<Series> spreads(Series series, double[] readings) {
        if (IntStream.range(1, readings.length).allMatch(t -> readings[t] == readings[0])) {
            return Optional.empty();
        }
        double[] residuals = Normal.scores(series).values();
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> Vectors.of(readings.length, t -> Math.sqrt(1 + (1 / readings[t] - 1) * step / STEPS)))
                .min(Comparator.comparingDouble(spreads -> deviance(residuals, spreads)))
                .filter(spreads -> Arrays.stream(spreads).anyMatch(spread -> spread != 1))
                .map(series::withValues);
    }

    /** A series whose days all vary about its mean as an average day does, whatever their number of readings. */
    static Series evened(Series series, Series spreads) {
        double mean = Vectors.sum(series.values()) / series.size();
        double usual = Vectors.sum(spreads.values()) / series.size();
        return series.withValues(
                Vectors.of(series.size(), t -> mean + (series.value(t) - mean) * usual / spreads.value(t)));
    }

    private static double deviance(double[] residuals, double[] spreads) {
        double squares = IntStream.range(0, residuals.length)
                .mapToDouble(t -> Math.pow(residuals[t] / spreads[t], 2))
                .sum();
        return residuals.length * Math.log(squares)
                + 2 * Arrays.stream(spreads).map(Math::log).sum();
    }
}
