package io.hotspots.core.internal.stage;

import io.hotspots.api.Series;

/** What the stages read of one person. */
public interface PersonData {
    /** A variable, which has no rows where the person lacks it. */
    Series series(String name);

    /** The number of readings behind each row of a series. */
    double[] readings(Series rows);

    /** Whether the days are dates. */
    boolean isDated();

    /** A day as an ISO date or a number. */
    String label(int day);
}
