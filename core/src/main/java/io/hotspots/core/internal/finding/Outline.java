package io.hotspots.core.internal.finding;

import static java.util.Objects.requireNonNullElse;

import io.hotspots.api.Series;
import io.hotspots.core.internal.signal.Track;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The steps and episodes found so far in a record, and the stretches that they leave. */
final class Outline {
    /** A step this close to an episode's edge, in rows, shows that the series did not return. */
    private static final int TOUCHING = 1;

    private final Series days;

    /** The steps, by the last day before each. */
    final NavigableMap<Integer, Clue> steps = new TreeMap<>();

    final NavigableMap<Integer, Clue> episodes = new TreeMap<>();

    Outline(Series days) {
        this.days = days;
    }

    /** The day of the last step before a day, or else one before the record. */
    int before(int day) {
        return requireNonNullElse(steps.lowerKey(day), days.day(0) - 1);
    }

    /** The day of the first step after a day, or else the record's last. */
    int after(int day) {
        return requireNonNullElse(steps.higherKey(day), days.day(days.size() - 1));
    }

    /** A track after one day, up to and including another, without the episodes. */
    Track stretch(Source source, int after, int last) {
        Track track = source.track().between(after, last);
        return episodes.isEmpty() ? track : track.onDays(day -> !isInEpisode(day));
    }

    /** The stretch between the steps on either side of a clue. */
    Track around(Clue clue) {
        return stretch(clue.source(), before(clue.day()), after(clue.last()));
    }

    private boolean isInEpisode(int day) {
        Map.Entry<Integer, Clue> earlier = episodes.lowerEntry(day);
        return earlier != null && day <= earlier.getValue().last();
    }

    /** The episodes that a clue holds, lies in or touches. */
    List<Clue> touching(Clue clue) {
        int first = days.rowUpTo(clue.day()) - TOUCHING;
        int last = days.rowUpTo(clue.last()) + TOUCHING;
        return episodes.values().stream()
                .filter(other -> days.rowUpTo(other.day()) <= last && first <= days.rowUpTo(other.last()))
                .toList();
    }

    /** Adds a step or an episode. An episode that touches others joins them, since they were found as its peaks. */
    void add(Clue clue) {
        if (!clue.isEpisode()) {
            steps.merge(clue.day(), clue, Clue::stronger);
            return;
        }
        Clue whole = clue;
        for (Clue other : touching(clue)) {
            episodes.remove(other.day());
            whole = Clue.stronger(whole, other)
                    .on(Math.min(whole.day(), other.day()), Math.max(whole.last(), other.last()));
        }
        episodes.put(whole.day(), whole);
    }
}
