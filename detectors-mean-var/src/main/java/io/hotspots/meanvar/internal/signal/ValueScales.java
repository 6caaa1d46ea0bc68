package io.hotspots.meanvar.internal.signal;

import io.hotspots.api.Ranks;
import io.hotspots.stats.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The scales on which a series' own values, and its surrogates, are searched for signals that ranks would flatten. */
final class ValueScales {
    /** The share of the values at either end that are held back where they stand alone. */
    private static final double TAIL = 0.1;

    /** What is added to a value, as a share of the median, before its logarithm is taken. */
    private static final double ZERO = 0.05;

    private final NoiseFamily family;
    private final double low;
    private final double median;
    private final double high;
    private final boolean nearZero;

    ValueScales(double[] values, NoiseFamily family) {
        this.family = family;
        int[] order = Ranks.order(values);
        int n = values.length;
        low = values[order[(int) (TAIL * n)]];
        median = values[order[n / 2]];
        high = values[order[n - 1 - (int) (TAIL * n)]];
        nearZero = values[order[0]] > -0.8 * ZERO * median && values[order[0]] < median / 4;
    }

    /** The search of the same values in some order, on the scale that shows most. */
    SignalSearch search(double[] values) {
        return of(values).stream()
                .map(scaled -> new SignalSearch(family, scaled, Track.LEVEL, null))
                .max(Comparator.comparingDouble(search -> search.best().evidence))
                .orElseThrow();
    }

    /** That search, if it finds a line, and a line has more than some evidence. */
    Optional<SignalSearch> line(double[] values, double evidence) {
        boolean promising = of(values).stream()
                .anyMatch(scaled -> SignalSearch.lineEvidence(new SignalFit(family, scaled)) > evidence);
        return promising
                ? Optional.of(search(values)).filter(search -> search.best().kind == Signal.Kind.LINE)
                : Optional.empty();
    }

    /**
     * The same values in some order, on each scale. A measure that comes near a true zero has the logarithm too, on which
     * a collapse stands out as a surge does on the plain scale. One day near zero would swamp the logarithms, so there a
     * value in a tail goes no farther than its neighbours.
     */
    private List<double[]> of(double[] values) {
        int n = values.length;
        double[] plain = Vectors.of(n, t -> values[t] - median);
        if (!nearZero) {
            return List.of(plain);
        }
        return List.of(plain, Vectors.of(n, t -> {
            double before = values[t == 0 ? 1 : t - 1];
            double after = values[t == n - 1 ? n - 2 : t + 1];
            double least = Math.min(low, Math.min(before, after));
            double most = Math.max(high, Math.max(before, after));
            return Math.log(Math.max(least, Math.min(most, values[t])) / median + ZERO);
        }));
    }
}
