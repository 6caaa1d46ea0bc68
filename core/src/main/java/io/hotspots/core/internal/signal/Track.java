package io.hotspots.core.internal.signal;

import io.hotspots.api.Series;
import io.hotspots.api.internal.Normal;
import io.hotspots.api.internal.Vectors;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Daily values that are tested: a series, or the row scores of one of its features.
 *
 * @param spreads the SD that each day's number of readings leads one to expect, where it varies
 */
public record Track(Series series, Aspects aspects, Optional<Series> spreads) {
    /** Fewer rows than this cannot be tested. */
    private static final int FEWEST_ROWS = 10;

    /** The days after one day, up to and including another. */
    public Track between(int after, int last) {
        int from = series.rowUpTo(after) + 1;
        int to = Math.max(from, series.rowUpTo(last) + 1);
        return new Track(series.slice(from, to), aspects, spreads.map(all -> all.slice(from, to)));
    }

    public Track onDays(IntPredicate kept) {
        return new Track(series.onDays(kept), aspects, spreads.map(all -> all.onDays(kept)));
    }

    public boolean isTestable() {
        return series.size() >= FEWEST_ROWS && !series.isConstant();
    }

    boolean isBinary() {
        return IntStream.range(0, series.size())
                        .mapToDouble(series::value)
                        .distinct()
                        .limit(3)
                        .count()
                < 3;
    }

    double[] scores() {
        return Normal.scores(series).values();
    }

    /** The values about their middle one, so that a large offset costs no digits. */
    double[] centred() {
        double centre = series.value(series.size() / 2);
        return Vectors.of(series.size(), t -> series.value(t) - centre);
    }

    double @Nullable [] spreadsOrNull() {
        return spreads.map(Series::values).orElse(null);
    }
}
