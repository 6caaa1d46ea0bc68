package io.hotspots.core.internal.signal;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.stream.IntStream;

/** The gain of a step at each cut of a series. */
final class Gains {
    private Gains() {}

    /** The earliest cut with the largest gain. */
    static int highest(double[] gains) {
        int best = SignalFit.SHORTEST;
        for (int a = best; a <= gains.length - SignalFit.SHORTEST; a++) {
            best = gains[a] > gains[best] ? a : best;
        }
        return best;
    }

    /** The span of the days whose gain is within -2 ln(1 - sqrt(1 - alpha)) of the best: a likelihood confidence set. */
    static Interval confidenceSet(Series series, double[] gains, double alpha) {
        double bar = gains[highest(gains)] + 2 * Math.log(1 - Math.sqrt(1 - alpha));
        int[] cuts =
                IntStream.range(1, gains.length).filter(a -> gains[a] >= bar).toArray();
        return new Interval(series.day(cuts[0] - 1), series.day(cuts[cuts.length - 1] - 1));
    }
}
