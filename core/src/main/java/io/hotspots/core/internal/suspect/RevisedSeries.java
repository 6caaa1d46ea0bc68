package io.hotspots.core.internal.suspect;

import io.hotspots.api.Series;

/** A series that grows day by day, and whose earlier values may be judged anew in the light of later ones. */
public interface RevisedSeries {
    /** The number of first rows that can be used. Any after them await the next days. */
    int settled();

    /** A row's day. */
    int day(int row);

    /** A row's value as it is judged now; NaN if it is set aside. */
    double value(int row);

    /** A number that changes whenever an earlier value may have. */
    int revision();

    /** The values in use among a range of rows. */
    default Series rows(String name, int from, int to) {
        int[] days = new int[to - from];
        double[] values = new double[days.length];
        for (int row = from; row < to; row++) {
            days[row - from] = day(row);
            values[row - from] = value(row);
        }
        return Series.of(name, days, values);
    }
}
