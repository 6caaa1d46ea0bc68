package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Signal;

/** A statistic that is fed one day at a time. */
@FunctionalInterface
interface DayChart {
    /** The signal of a day on which nothing that counts has moved. */
    Signal NOTHING = new Signal(0, "mean", 1);

    /** Takes a day's value, and that of the second series; NaN where the statistic reads only one. */
    Signal next(double value, double partner);

    /** Whether the latest signal tells of a change that is watched. It is asked only of signals that matter. */
    default boolean counts(Signal latest) {
        return true;
    }
}
