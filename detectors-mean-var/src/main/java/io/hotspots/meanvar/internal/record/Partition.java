package io.hotspots.meanvar.internal.record;

import static java.util.Objects.requireNonNullElse;

import io.hotspots.api.Series;
import io.hotspots.meanvar.internal.signal.Track;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The steps and episodes found so far in a record, and the stretches that they leave. */
final class Partition {
    /** A step this close to an episode's edge, in rows, shows that the series did not return. */
    private static final int TOUCHING = 1;

    private final Track track;
    private final Series days;

    /** The steps, by the last day before each. */
    final NavigableMap<Integer, Candidate> steps = new TreeMap<>();

    final NavigableMap<Integer, Candidate> episodes = new TreeMap<>();

    Partition(Track track) {
        this.track = track;
        days = track.series();
    }

    /** The day of the last step before a day, or else one before the record. */
    int before(int day) {
        return requireNonNullElse(steps.lowerKey(day), days.day(0) - 1);
    }

    /** The day of the first step after a day, or else the record's last. */
    int after(int day) {
        return requireNonNullElse(steps.higherKey(day), days.day(days.size() - 1));
    }

    /** The record after one day, up to and including another, without the episodes. */
    Track stretch(int after, int last) {
        Track part = track.between(after, last);
        return episodes.isEmpty() ? part : part.onDays(day -> !isInEpisode(day));
    }

    /** The stretch between the steps on either side of a candidate. */
    Track around(Candidate candidate) {
        return stretch(before(candidate.day()), after(candidate.last()));
    }

    private boolean isInEpisode(int day) {
        Map.Entry<Integer, Candidate> earlier = episodes.lowerEntry(day);
        return earlier != null && day <= earlier.getValue().last();
    }

    /** The episodes that a candidate holds, lies in or touches. */
    List<Candidate> touching(Candidate candidate) {
        int first = days.rowUpTo(candidate.day()) - TOUCHING;
        int last = days.rowUpTo(candidate.last()) + TOUCHING;
        return episodes.values().stream()
                .filter(other -> days.rowUpTo(other.day()) <= last && first <= days.rowUpTo(other.last()))
                .toList();
    }

    /** Adds a step or an episode. An episode that touches others joins them, since they were found as its peaks. */
    void add(Candidate candidate) {
        if (!candidate.isEpisode()) {
            steps.merge(candidate.day(), candidate, Candidate::stronger);
            return;
        }
        Candidate whole = candidate;
        for (Candidate other : touching(candidate)) {
            episodes.remove(other.day());
            whole = Candidate.stronger(whole, other)
                    .on(Math.min(whole.day(), other.day()), Math.max(whole.last(), other.last()));
        }
        episodes.put(whole.day(), whole);
    }
}
