package io.hotspots.core.internal.monitor;

import io.hotspots.api.Interval;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Holds one person's alarms against the windows around their events. All days ascend. */
public final class EventWindows {
    /** The days after an event in which an alarm still counts. */
    public static final int DAYS_AFTER = 14;

    private final int lag;

    /**
     * The observed days after the first baseline. An event in a later baseline is a miss, so that a false alarm does not
     * excuse the monitor.
     */
    private final int[] seen;

    /** The days on which an alarm could be raised. */
    private final int[] watched;

    private final int[] alarms;

    public EventWindows(int lag, int[] seen, int[] watched, int[] alarms) {
        this.lag = lag;
        this.seen = seen;
        this.watched = watched;
        this.alarms = alarms;
    }

    /** Whether an event's window holds a value after the first baseline. */
    public boolean isWatched(int event) {
        return firstInWindow(seen, event).isPresent();
    }

    /** The days from an event to the first alarm in its window. */
    public OptionalInt delay(int event) {
        return firstInWindow(alarms, event);
    }

    public int alarmsOutside(int[] events) {
        return outside(alarms, events);
    }

    public int watchedDaysOutside(int[] events) {
        return outside(watched, events);
    }

    /** How long after an event the first of some days in its window comes. */
    private OptionalInt firstInWindow(int[] days, int event) {
        return IntStream.of(days)
                .filter(day -> isInWindow(day, event))
                .map(day -> day - event)
                .findFirst();
    }

    /** How many days lie in no event's window. */
    private int outside(int[] days, int[] events) {
        int count = 0;
        int next = 0;
        for (int day : days) {
            while (next < events.length && (long) day - events[next] > DAYS_AFTER) {
                next++;
            }
            count += next < events.length && isInWindow(day, events[next]) ? 0 : 1;
        }
        return count;
    }

    private boolean isInWindow(long day, int event) {
        return day - event >= -lag && day - event <= DAYS_AFTER;
    }

    /** Of the record's days on which an event would be watched, the share on which it would be caught. */
    public double chance(Interval record) {
        return (double) daysNear(alarms, record) / daysNear(seen, record);
    }

    /** How many of the record's days have one of some ascending days in their window. */
    private long daysNear(int[] days, Interval record) {
        long count = 0;
        long next = record.first();
        for (long day : days) {
            long last = Math.min(record.last(), day + lag);
            count += Math.max(0, last - Math.max(next, day - DAYS_AFTER) + 1);
            next = last + 1;
        }
        return count;
    }
}
