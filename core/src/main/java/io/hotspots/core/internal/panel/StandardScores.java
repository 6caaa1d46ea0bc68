package io.hotspots.core.internal.panel;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.stats.Normal;
import io.hotspots.stats.Vectors;
import java.util.Arrays;

/** Puts a person's series on the scale that the cohort's figures share: normal scores with mean 0 and variance 1. */
public final class StandardScores {
    private StandardScores() {}

    /**
     * The scores of a series that is not constant. The variance is taken over n and not n - 1, which about makes up for
     * the correlation that ranks lose in a short record.
     */
    public static Series of(Series series) {
        double[] scores = Normal.scores(series).values();
        double scale = Math.sqrt(scores.length / Vectors.dot(scores, scores));
        return series.withValues(Vectors.of(scores.length, row -> scale * scores[row]));
    }

    /** The score of each day of a period, and NaN on a missing day. */
    public static double[] byDay(Series series, Interval period) {
        Series scores = of(series);
        double[] byDay = new double[period.length()];
        Arrays.fill(byDay, Double.NaN);
        int end = series.rowUpTo(period.last()) + 1;
        for (int row = series.rowFrom(period.first()); row < end; row++) {
            byDay[series.day(row) - period.first()] = scores.value(row);
        }
        return byDay;
    }

    /** The first to the last day of a series that has rows. */
    public static Interval span(Series series) {
        return new Interval(series.day(0), series.day(series.size() - 1));
    }
}
