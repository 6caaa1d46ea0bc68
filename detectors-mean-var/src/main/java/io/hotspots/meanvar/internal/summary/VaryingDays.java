package io.hotspots.meanvar.internal.summary;

import io.hotspots.api.Series;
import io.hotspots.stats.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Whether a series varies often enough for a person's figure. Two rare things hardly ever meet by chance, so nearly
 * everybody would have the same small figure, and their agreement would pass for precision. As in Cochran's rule for
 * tables, chance must therefore give at least one day on which they meet.
 */
final class VaryingDays {
    private VaryingDays() {}

    /** Whether chance puts one of the days on which a series varies among so many days. */
    static boolean meet(Series series, double days) {
        return share(series) * days >= 1;
    }

    /** Whether chance gives a day on which both series vary. */
    static boolean meet(Series a, Series b) {
        Series shared = a.onDaysOf(b);
        return meet(b.onDaysOf(a), share(shared) * shared.size());
    }

    /**
     * The effective share of the days that are off the median. For yes or no it is that of the rarer answer, for normal
     * values it is 0.64, and for a constant NaN.
     */
    private static double share(Series series) {
        double median = StatUtils.percentile(series.values(), 50);
        double[] distances = Vectors.of(series.size(), row -> Math.abs(series.value(row) - median));
        double sum = Vectors.sum(distances);
        return sum * sum / Vectors.dot(distances, distances) / distances.length;
    }
}
