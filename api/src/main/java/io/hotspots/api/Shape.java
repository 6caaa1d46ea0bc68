package io.hotspots.api;

/** Whether a change stands out from the slow movement of its series. */
public enum Shape {
    /** A step explains the data better than wandering and a trend do. */
    ABRUPT,
    /** The series moved, but wandering or a trend explains that as well. The date and p-value say little. */
    DRIFT
}
