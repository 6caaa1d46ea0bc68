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
import java.util.function.ToDoubleFunction;

/**
 * All that the test of changing together keeps of one person's Y and one X.
 *
 * @param untied X's profile without what its daily tie to Y would add
 * @param yChanges the changes in Y, of which an episode is one
 * @param xChanges for each change that X's own search found, the days on which it may lie
 */
public record PairedChanges(
        ChangeProfile y, ChangeProfile x, ChangeProfile untied, List<YChange> yChanges, List<Interval> xChanges) {
    /**
     * A change or an episode in Y.
     *
     * @param reach the days on which a change in X would be paired with it, gaps counted
     * @param prompting the chance that a look at X on its dates prompts a finding
     * @param hit whether it has a partner
     */
    public record YChange(int day, List<Interval> reach, double prompting, boolean hit) {}

    /**
     * Sums up the findings of Y, whose profile is given, and those of one or more detectors of X.
     *
     * @param tie the {@link DailyTie#share} of X
     * @param prompting for each of {@link #counted}, the chance that it prompts a finding in X
     */
    public static PairedChanges of(
            Detection y,
            ChangeProfile yProfile,
            List<Detection> xs,
            int lag,
            double tie,
            ToDoubleFunction<Change> prompting) {
        List<YChange> yChanges = counted(y).stream()
                .map(change -> new YChange(
                        change.day(),
                        reach(y, change, xs.get(0).curve(), lag),
                        prompting.applyAsDouble(change),
                        pair(y, change, xs, lag).isPresent()))
                .toList();
        List<Interval> xChanges = new ArrayList<>();
        for (Detection x : xs) {
            // Two detectors that find one change give Y only one partner.
            xChanges.addAll(x.changes().stream()
                    .filter(change -> !x.isPrompted(change))
                    .map(change -> possibleDays(x, change))
                    .filter(days -> xChanges.stream().noneMatch(known -> known.distance(days) <= lag))
                    .toList());
        }
        ChangeProfile xProfile = ChangeProfile.of(xs);
        return new PairedChanges(
                yProfile,
                xProfile,
                tie > 0 ? ChangeProfile.beyondTie(xs, y, tie) : xProfile,
                yChanges,
                List.copyOf(xChanges));
    }

    /** The changes of Y that are counted: all but the ends of episodes. */
    public static List<Change> counted(Detection y) {
        return y.changes().stream()
                .filter(change -> edges(y, change).get(0).equals(change))
                .toList();
    }

    /** One of the counted changes with its partner in X. An episode is paired by its onset, or else by its end. */
    public static Optional<Hotspot.Pair> pair(Detection y, Change change, List<Detection> xs, int lag) {
        return edges(y, change).stream()
                .flatMap(edge -> nearest(y, edge, xs, lag).stream())
                .findFirst();
    }

    private static List<Change> edges(Detection y, Change change) {
        return y.episode(change)
                .map(episode -> List.of(episode.onset(), episode.end()))
                .orElse(List.of(change));
    }

    /** A change in Y with the nearest change in X, if that is within the lag. A gap counts as days on which it may lie. */
    private static Optional<Hotspot.Pair> nearest(Detection y, Change change, List<Detection> xs, int lag) {
        record Candidate(Hotspot.Pair pair, int apart) {}
        return xs.stream()
                .flatMap(x -> x.changes().stream()
                        .map(other -> new Candidate(new Hotspot.Pair(change, other), y.daysApart(change, x, other))))
                .filter(one -> one.apart <= lag)
                .min(Comparator.comparingInt(Candidate::apart).thenComparingInt(one -> Math.abs(one.pair.xLead())))
                .map(Candidate::pair);
    }

    private static List<Interval> reach(Detection y, Change change, Series xRows, int lag) {
        List<Interval> reach = edges(y, change).stream()
                .map(edge -> {
                    Interval possible = possibleDays(y, edge);
                    int first = possible.first() - lag;
                    int last = possible.last() + lag;
                    int row = xRows.rowUpTo(first);
                    int next = xRows.rowUpTo(last) + 1;
                    return new Interval(
                            row >= 0 && row + 1 < xRows.size() ? xRows.day(row) : first,
                            next > 0 && next < xRows.size() ? xRows.day(next) - 1 : last);
                })
                .toList();
        Interval end = reach.get(reach.size() - 1);
        return reach.get(0).overlaps(end) ? List.of(reach.get(0).span(end)) : reach;
    }

    private static Interval possibleDays(Detection detection, Change change) {
        return detection.withGapAfter(new Interval(change.day(), change.day()));
    }

    /** The same person, as if nothing had changed on some days. */
    public PairedChanges without(IntPredicate day) {
        return new PairedChanges(
                y.without(day),
                x.without(day),
                untied.without(day),
                yChanges.stream().filter(target -> !day.test(target.day)).toList(),
                xChanges.stream().filter(days -> !day.test(days.first())).toList());
    }

    /** The number of changes in Y that have a partner. */
    public int hits() {
        return (int) yChanges.stream().filter(YChange::hit).count();
    }
}
