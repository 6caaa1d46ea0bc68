package io.hotspots.core.internal.coincidence;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the test of changing together keeps of one person's Y and one X.
 *
 * @param untied X's profile without what its daily tie to Y would add
 * @param yChanges the changes in Y, of which an episode is one
 * @param xChanges those that X's own search found
 */
public record PairedChanges(
        ChangeProfile y, ChangeProfile x, ChangeProfile untied, List<YChange> yChanges, List<XChange> xChanges) {
    /** What a prompted episode weighs, where a pair of clear changes weighs 1. */
    private static final double PROMPTED = 0.5;

    /**
     * A change or an episode in Y.
     *
     * @param reach for each of its edges, the days on which a change in X would be paired with it, gaps counted
     * @param prompting the chance that a look at X on its dates prompts a finding
     * @param pairs how many pairs it is in
     * @param prompted whether the look did prompt one
     * @param worth what that adds to the test's statistic. A profile shows a faint step in X, but not a faint episode, so
     *     only the look at an episode counts
     */
    public record YChange(int day, List<Interval> reach, double prompting, int pairs, boolean prompted, double worth) {
        /** The days on which a change in X, or the onset of an episode of some length, would be paired with this. */
        IntStream partnerDays(int length) {
            Stream<Interval> periods = length > 0 && reach.size() > 1
                    ? Stream.of(new Interval(
                            reach.get(0).first() - length, reach.get(1).last()))
                    : reach.stream()
                            .flatMap(
                                    days -> Stream.of(days, new Interval(days.first() - length, days.last() - length)));
            return periods.flatMapToInt(days -> IntStream.rangeClosed(days.first(), days.last()))
                    .distinct();
        }
    }

    /**
     * A change or an episode in X.
     *
     * @param onset the days on which it may lie, or begin
     * @param length the days from its onset to its end; 0 for a change
     */
    public record XChange(Interval onset, int length) {}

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
        ChangeEvidence yEvidence = new ChangeEvidence(y);
        List<YChange> yChanges = new ArrayList<>();
        for (Change change : counted(y)) {
            List<Hotspot.Pair> pairs = pairs(y, change, xs, lag);
            yChanges.add(new YChange(
                    change.day(),
                    reach(y, change, xs.get(0).curve(), lag),
                    prompting.applyAsDouble(change),
                    pairs.size(),
                    pairs.stream()
                            .anyMatch(pair -> xs.stream().anyMatch(x -> pair.x().prompted())),
                    y.episode(change).isPresent() ? PROMPTED * Math.exp(-yEvidence.inflation(change.day(), tie)) : 0));
        }
        List<XChange> xChanges = new ArrayList<>();
        for (Detection x : xs) {
            // Two detectors that find one change give Y only one partner.
            xChanges.addAll(counted(x).stream()
                    .filter(change -> !change.prompted())
                    .map(change -> new XChange(
                            possibleDays(x, change),
                            x.episode(change)
                                    .map(episode -> episode.end().day() - change.day())
                                    .orElse(0)))
                    .filter(one -> xChanges.stream().noneMatch(known -> known.onset.distance(one.onset) <= lag))
                    .toList());
        }
        ChangeProfile xProfile = ChangeProfile.of(xs);
        return new PairedChanges(
                yProfile,
                xProfile,
                tie > 0 ? ChangeProfile.beyondTie(xs, yEvidence, tie) : xProfile,
                List.copyOf(yChanges),
                List.copyOf(xChanges));
    }

    /** The changes that are counted: all but the ends of episodes. */
    public static List<Change> counted(Detection y) {
        return y.changes().stream()
                .filter(change -> edges(y, change).get(0).equals(change))
                .toList();
    }

    /**
     * The pairs of one of Y's counted changes, as the rule concordant forms them. An episode that meets one of X's is one
     * pair, given by the two onsets. Otherwise each of its edges may have a partner of its own.
     */
    public static List<Hotspot.Pair> pairs(Detection y, Change change, List<Detection> xs, int lag) {
        Optional<Hotspot.Pair> episodes = y.episode(change).stream()
                .flatMap(own -> xs.stream()
                        .flatMap(x -> x.episodes().stream()
                                .filter(other -> other.period().overlaps(own.period())
                                        || y.daysApart(change, x, other.onset()) <= lag)))
                .map(other -> new Hotspot.Pair(change, other.onset()))
                .min(Comparator.comparingInt(pair -> Math.abs(pair.xLead())));
        Map<Change, Hotspot.Pair> byPartner = new LinkedHashMap<>();
        edges(y, change)
                .forEach(edge -> nearest(y, edge, xs, lag).ifPresent(pair -> byPartner.putIfAbsent(pair.x(), pair)));
        return episodes.map(List::of).orElseGet(() -> List.copyOf(byPartner.values()));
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
        return edges(y, change).stream()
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
                xChanges.stream()
                        .filter(change -> !day.test(change.onset.first()))
                        .toList());
    }

    /** The number of pairs. */
    public int hits() {
        return yChanges.stream().mapToInt(YChange::pairs).sum();
    }
}
