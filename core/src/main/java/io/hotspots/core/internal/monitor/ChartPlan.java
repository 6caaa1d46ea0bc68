package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;

/** One statistic and its limits. It holds nothing of any person, and is safe to use from several threads. */
interface ChartPlan {
    /** The rows that come before watching begins. */
    int baseline();

    /** Begins to watch, after a baseline. */
    DayChart start(GrowingSeries baseline);

    /** What a series that is like these rows, and does not change, exceeds within the horizon with a chance alpha. */
    Limit limit(GrowingSeries rows, double alpha);

    /** What a signal on the last of these rows says has moved. */
    Movement movement(GrowingSeries rows, Signal signal);

    /** Whether the statistic reads a second series. */
    boolean isPaired();

    /** Whether it follows only the mean and the variance, to which a weekly rhythm is mere noise. */
    boolean followsMoments();
}
