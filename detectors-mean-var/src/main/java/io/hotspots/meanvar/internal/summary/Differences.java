package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Summary;
import io.hotspots.stats.Vectors;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/** Compares a measure between two kinds of day. */
final class Differences {
    private static final int FEWEST_DAYS = 3;

    private Differences() {}

    /** The mean on some days less that on others; there is none where either has under three values, or too few for a series that seldom varies. */
    static OptionalDouble of(Series series, IntPredicate days, IntPredicate others) {
        double[] these = series.onDays(days).values();
        double[] those = series.onDays(others).values();
        int fewer = Math.min(these.length, those.length);
        return fewer < FEWEST_DAYS || !VaryingDays.meet(series, fewer)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Vectors.sum(these) / these.length - Vectors.sum(those) / those.length);
    }

    /** From the first answer to the last. */
    static Interval diaryOf(Summary.Pair pair) {
        return new Interval(
                pair.answered().get(0), pair.answered().get(pair.answered().size() - 1));
    }
}
