package io.hotspots.core;

import io.hotspots.api.Interval;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Holds one person's alarms against the windows around their events.
 *
 * @param seen the observed days after the first baseline. An event in a later baseline is a miss, so that a false alarm
 *     does not excuse the monitor.
 * @param watched those on which an alarm could be raised
 * @param alarms the day of each alarm, ascending
 */
record EventWindows(int lag, NavigableSet<Integer> seen, NavigableSet<Integer> watched, List<Integer> alarms) {
    CaughtEvents around(Participant person) {
        NavigableSet<Integer> marked = new TreeSet<>(person.events());
        NavigableSet<Integer> events = new TreeSet<>(marked);
        events.removeIf(day -> marked.contains(day - 1));
        // The span is there whenever anything was seen.
        double chance = seen.isEmpty() || events.isEmpty() ? 0 : chance(person.span().orElseThrow());
        return new CaughtEvents(
                events.stream()
                        .map(day -> new CaughtEvents.Event(
                                day,
                                seen.subSet(day - lag, true, day + CaughtEvents.DAYS_AFTER, true).isEmpty()
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(chance),
                                delay(day)))
                        .toList(),
                (int) alarms.stream().filter(day -> near(events, day).isEmpty()).count(),
                watched.stream().filter(day -> near(events, day).isEmpty()).count());
    }

    private OptionalInt delay(int event) {
        return alarms.stream()
                .mapToInt(day -> day - event)
                .filter(delay -> delay >= -lag && delay <= CaughtEvents.DAYS_AFTER)
                .findFirst();
    }

    /** The events whose windows hold a day. */
    private SortedSet<Integer> near(NavigableSet<Integer> events, int day) {
        return events.subSet(day - CaughtEvents.DAYS_AFTER, true, day + lag, true);
    }

    /** Of the record's days on which an event would be watched, the share on which it would be caught. */
    private double chance(Interval record) {
        return (double) daysNear(alarms, record) / daysNear(seen, record);
    }

    /** How many of the record's days have one of some ascending days in their window. */
    private long daysNear(Iterable<Integer> days, Interval record) {
        long count = 0;
        long next = record.first();
        for (long day : days) {
            long last = Math.min(record.last(), day + lag);
            count += Math.max(0, last - Math.max(next, day - CaughtEvents.DAYS_AFTER) + 1);
            next = last + 1;
        }
        return count;
    }
}
