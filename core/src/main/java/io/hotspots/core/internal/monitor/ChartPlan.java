package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;

/** One statistic and its limits. It holds nothing of any person, and is safe to use from several threads. */
interface ChartPlan {
    /** The rows that come before watching begins. */
    int baseline();

    /** Begins to watch, after a baseline. */
    DayChart start(GrowingSeries baseline);

    /** The limit for a series that is like these rows. */
    double limit(GrowingSeries rows);

    /** What a signal on the last of these rows says has moved. */
    Movement movement(GrowingSeries rows, Signal signal);

    /** Whether the statistic reads a second series. */
    boolean isPaired();
}
