package io.hotspots.meanvar.internal.signal;

import static io.hotspots.meanvar.internal.signal.Tuning.FEWEST_LOG_VALUES;
import static io.hotspots.meanvar.internal.signal.Tuning.LOG_OFFSET;
import static io.hotspots.meanvar.internal.signal.Tuning.LOG_SKEW;
import static io.hotspots.meanvar.internal.signal.Tuning.LOG_TAIL;

import io.hotspots.api.Ranks;
import io.hotspots.stats.Vectors;
import java.util.stream.IntStream;

/**
 * The scales on which a series' own values, and its surrogates, are searched for signals that ranks would flatten. The
 * values are {@linkplain Track#standard standard}, so they start at 0 and have their longer tail at the top.
 */
final class ValueScales {
    private final NoiseFamily family;
    private final double low;
    private final double median;
    private final double high;
    private final double floor;

    /** The search of the plain values, and the better of that and the search of their logarithms. */
    private final SignalSearch plain;

    private final SignalSearch best;

    ValueScales(double[] values, NoiseFamily family) {
        this.family = family;
        int[] order = Ranks.order(values);
        int n = values.length;
        floor = values[order[0]];
        low = values[order[(int) (LOG_TAIL * n)]];
        median = values[order[n / 2]];
        high = values[order[n - 1 - (int) (LOG_TAIL * n)]];
        long distinct = 1
                + IntStream.range(1, n)
                        .filter(i -> values[order[i]] > values[order[i - 1]])
                        .count();
        plain = search(values);
        boolean skewed = median > floor && values[order[n - 1]] - median > LOG_SKEW * (median - floor);
        SignalSearch logs = distinct >= FEWEST_LOG_VALUES && skewed ? search(logarithms(values)) : plain;
        best = logs.best().evidence > plain.best().evidence ? logs : plain;
    }

    /** The search on the scale that shows most. */
    SignalSearch best() {
        return best;
    }

    /** The evidence of the same values in another order. Logarithms that won are judged against the better of both scales. */
    double evidence(double[] values) {
        double ofValues = search(values).best().evidence;
        return best.equals(plain)
                ? ofValues
                : Math.max(ofValues, search(logarithms(values)).best().evidence);
    }

    private SignalSearch search(double[] values) {
        return new SignalSearch(family, values, Track.LEVEL, null);
    }

    /**
     * On the logarithms of the heights above the least value, a collapse stands out as a surge does on the plain scale. One
     * day near the bottom would swamp them, so a value in a tail goes no farther than its neighbours.
     */
    private double[] logarithms(double[] values) {
        int n = values.length;
        return Vectors.of(n, t -> {
            double before = values[t == 0 ? 1 : t - 1];
            double after = values[t == n - 1 ? n - 2 : t + 1];
            double least = Math.min(low, Math.min(before, after));
            double most = Math.max(high, Math.max(before, after));
            return Math.log((Math.max(least, Math.min(most, values[t])) - floor) / (median - floor) + LOG_OFFSET);
        });
    }
}
