package io.hotspots.core.internal.cohort;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * All that the cohort's test keeps of one person's Y and one X.
 *
 * @param yChanges one for each change in Y
 * @param xChanges for each change in X, the days on which it may lie
 */
public record PairedChanges(ChangeProfile y, ChangeProfile x, List<YChange> yChanges, List<Interval> xChanges) {
    /**
     * A change in Y.
     *
     * @param reach the days on which a change in X would be paired with it, gaps counted
     * @param hit whether one is
     */
    public record YChange(int day, Interval reach, boolean hit) {}

    /** Sums up the findings of Y, whose profile is given, and those of one or more detectors of X. */
    public static PairedChanges of(Detection y, ChangeProfile yProfile, List<Detection> xs, int lag) {
        Series rows = xs.get(0).curve();
        List<YChange> yChanges = y.changes().stream()
                .map(change -> {
                    Interval possible = y.withGapAfter(new Interval(change.day(), change.day()));
                    int first = possible.first() - lag;
                    int last = possible.last() + lag;
                    int row = rows.rowUpTo(first);
                    int next = rows.rowUpTo(last) + 1;
                    Interval reach = new Interval(
                            row >= 0 && row + 1 < rows.size() ? rows.day(row) : first,
                            next > 0 && next < rows.size() ? rows.day(next) - 1 : last);
                    return new YChange(
                            change.day(), reach, pair(y, change, xs, lag).isPresent());
                })
                .toList();
        List<Interval> xChanges = new ArrayList<>();
        for (Detection x : xs) {
            // Two detectors that find one change give Y only one partner.
            xChanges.addAll(x.changes().stream()
                    .map(change -> x.withGapAfter(new Interval(change.day(), change.day())))
                    .filter(days -> xChanges.stream().noneMatch(known -> known.distance(days) <= lag))
                    .toList());
        }
        return new PairedChanges(yProfile, ChangeProfile.of(xs), yChanges, List.copyOf(xChanges));
    }

    /** A change in Y with the nearest change in X, if that is within the lag. A gap counts as days on which it may lie. */
    public static Optional<Hotspot.Pair> pair(Detection y, Change change, List<Detection> xs, int lag) {
        record Candidate(Hotspot.Pair pair, int apart) {}
        return xs.stream()
                .flatMap(x -> x.changes().stream()
                        .map(other -> new Candidate(new Hotspot.Pair(change, other), y.daysApart(change, x, other))))
                .filter(one -> one.apart <= lag)
                .min(Comparator.comparingInt(Candidate::apart).thenComparingInt(one -> Math.abs(one.pair.xLead())))
                .map(Candidate::pair);
    }

    /** The same person, as if nothing had changed on some days. */
    public PairedChanges without(IntPredicate day) {
        return new PairedChanges(
                y.without(day),
                x.without(day),
                yChanges.stream().filter(target -> !day.test(target.day)).toList(),
                xChanges.stream().filter(days -> !day.test(days.first())).toList());
    }

    /** The number of changes in Y that have a partner. */
    public int hits() {
        return (int) yChanges.stream().filter(YChange::hit).count();
    }
}
