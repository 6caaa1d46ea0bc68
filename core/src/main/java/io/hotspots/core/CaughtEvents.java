package io.hotspots.core;

import io.hotspots.api.Interval;
import io.hotspots.core.internal.monitor.EventWindows;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How alarms met the known events of a person or a cohort. An event's window runs from {@link Monitoring#lag()} days
 * before it to {@link #DAYS_AFTER} after, and the event is caught if an alarm was raised in it.
 *
 * @param all the events, whether or not they were watched
 * @param otherAlarms the alarms that lie in no event's window
 * @param watchedDays the days outside those windows on which an alarm could be raised, summed over people
 */
public record CaughtEvents(List<Event> all, int otherAlarms, long watchedDays) {
    /** The days after an event in which an alarm still counts. */
    public static final int DAYS_AFTER = EventWindows.DAYS_AFTER;

    /**
     * One event. Marked days in a row are one event.
     *
     * @param day its first day
     * @param chance the chance that it would be caught, had it fallen on a random watched day of the same record. It is
     *     empty if the event was not watched: if its window holds no value after the first baseline.
     * @param delay the days from the event to the first alarm in its window, negative for an alarm before the event;
     *     empty if there is none
     */
    public record Event(int day, OptionalDouble chance, OptionalInt delay) {}

    /**
     * Copies the list.
     *
     * @param all the events
     * @param otherAlarms 0 or more
     * @param watchedDays 0 or more
     */
    public CaughtEvents {
        all = List.copyOf(all);
    }

    static CaughtEvents of(Participant person, EventWindows windows) {
        int[] events = person.eventPeriods().stream().mapToInt(Interval::first).toArray();
        double chance = IntStream.of(events).anyMatch(windows::isWatched)
                ? windows.chance(person.span().orElseThrow())
                : 0;
        return new CaughtEvents(
                IntStream.of(events)
                        .mapToObj(day -> new Event(
                                day,
                                windows.isWatched(day) ? OptionalDouble.of(chance) : OptionalDouble.empty(),
                                windows.delay(day)))
                        .toList(),
                windows.alarmsOutside(events),
                windows.watchedDaysOutside(events));
    }

    /**
     * {@return the events and days of several people together}
     *
     * @param people what {@link Replay#events()} gave for each
     */
    public static CaughtEvents sum(Collection<CaughtEvents> people) {
        return new CaughtEvents(
                people.stream().flatMap(person -> person.all.stream()).toList(),
                people.stream().mapToInt(CaughtEvents::otherAlarms).sum(),
                people.stream().mapToLong(CaughtEvents::watchedDays).sum());
    }

    /** {@return the number of events that were watched} */
    public int watched() {
        return (int) all.stream().filter(event -> event.chance.isPresent()).count();
    }

    /** {@return how many of them were caught} */
    public int caught() {
        return delays().length;
    }

    /** {@return how many would be, with the same alarms and events on random days} */
    public double expected() {
        return all.stream().flatMapToDouble(event -> event.chance.stream()).sum();
    }

    /** {@return the median delay of those that were caught, in days} */
    public OptionalDouble medianDelay() {
        int[] delays = delays();
        int n = delays.length;
        return n == 0 ? OptionalDouble.empty() : OptionalDouble.of((delays[(n - 1) / 2] + delays[n / 2]) / 2.0);
    }

    private int[] delays() {
        return all.stream().flatMapToInt(event -> event.delay.stream()).sorted().toArray();
    }
}
