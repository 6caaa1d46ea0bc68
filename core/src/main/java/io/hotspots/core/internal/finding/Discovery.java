package io.hotspots.core.internal.finding;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.internal.signal.NullTables;
import io.hotspots.core.internal.signal.SeriesTest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Finds every step and episode of a record. The whole record is tested first, and nothing more is sought unless it
 * passes, so one alpha covers all. Then each stretch that a finding leaves is ranked afresh and tested in turn, against
 * the threshold of the whole record.
 */
final class Discovery {
    /** In a longer stretch, many changes can pass for wandering together, so its halves are tested too. */
    private static final int LONG = 750;

    private final List<Source> sources;
    private final SeriesTest test;
    private final Series days;
    private final double alpha;
    private final RandomGenerator random;

    /** The tests that share alpha: one for each track, at each length of stretch. */
    private final int shares;

    private final Outline outline;
    private final Deque<Interval> open = new ArrayDeque<>();

    private Discovery(List<Source> sources, Series days, SeriesTest test, double alpha, RandomGenerator random) {
        this.sources = sources;
        this.days = days;
        this.test = test;
        this.alpha = alpha;
        this.random = random;
        shares = sources.size()
                * (1 + (int) Math.ceil(Math.max(0, Math.log((double) days.size() / LONG) / Math.log(2))));
        outline = new Outline(days);
    }

    static Outline run(List<Source> sources, Series days, NullTables tables, double alpha, RandomGenerator random) {
        Discovery discovery = new Discovery(sources, days, new SeriesTest(tables), alpha, random);
        discovery.open.add(new Interval(days.day(0) - 1, days.day(days.size() - 1)));
        while (!discovery.open.isEmpty()) {
            Interval stretch = discovery.open.pop();
            discovery.explore(stretch.first(), stretch.last());
        }
        return discovery.outline;
    }

    private void explore(int after, int last) {
        List<Clue> best = List.of();
        for (Source source : sources) {
            List<Clue> clues = test.test(outline.stretch(source, after, last), days.size(), alpha / shares, random)
                    .map(outcome -> clues(source, outcome))
                    .orElse(List.of());
            if (!clues.isEmpty()
                    && (best.isEmpty()
                            || !Clue.stronger(best.get(0), clues.get(0)).equals(best.get(0)))) {
                best = clues;
            }
        }
        int from = days.rowUpTo(after);
        int rows = days.rowUpTo(last) - from;
        if (best.isEmpty() && rows > LONG) {
            open.add(new Interval(after, days.day(from + rows / 2)));
            open.add(new Interval(days.day(from + rows / 2), last));
        }
        int start = after;
        for (Clue clue : best) {
            if (clue.isEpisode()) {
                outline.addEpisode(clue);
            } else {
                outline.addStep(clue);
                open.add(new Interval(start, clue.day()));
                start = clue.day();
            }
        }
        if (!best.isEmpty()) {
            open.add(new Interval(start, last));
        }
    }

    private List<Clue> clues(Source source, SeriesTest.Outcome outcome) {
        List<Integer> edges = outcome.days();
        Clue clue = new Clue(
                edges.get(0),
                edges.get(edges.size() - 1),
                source,
                outcome.spread(),
                outcome.evidence(),
                outcome.pValue() * shares);
        return outcome.episode()
                ? List.of(clue)
                : edges.stream().map(clue::stepOn).toList();
    }
}
