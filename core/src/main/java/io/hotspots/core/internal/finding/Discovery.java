package io.hotspots.core.internal.finding;

import io.hotspots.api.Series;
import io.hotspots.core.internal.signal.NullTables;
import io.hotspots.core.internal.signal.Significance;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Finds every step and episode of a record. The whole record is tested first, and nothing more is sought unless it
 * passes, so one alpha covers all. Then each stretch that a finding leaves is ranked afresh and tested in turn: by itself
 * beside a clear step, and otherwise against the threshold of the stretch that it came from.
 */
final class Discovery {
    /** In a longer stretch, many changes can pass for wandering together, so its halves are tested too. */
    private static final int LONG = 750;

    private final List<Source> sources;
    private final Significance test;
    private final Series days;
    private final double alpha;
    private final RandomGenerator random;

    /** The tests that share alpha: one for each track, at each length of stretch. */
    private final int shares;

    private final Outline outline;
    private final Deque<Stretch> open = new ArrayDeque<>();

    private Discovery(List<Source> sources, Series days, Significance test, double alpha, RandomGenerator random) {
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
        Discovery discovery = new Discovery(sources, days, new Significance(tables), alpha, random);
        discovery.open.add(new Stretch(days.day(0) - 1, days.day(days.size() - 1), days.size()));
        while (!discovery.open.isEmpty()) {

            discovery.explore(discovery.open.pop());
        }
        return discovery.outline;
    }

    /**
     * The days after one day, up to and including another.
     *
     * @param searched the rows that a p-value there allows for, at the least
     */
    private record Stretch(int after, int last, int searched) {}

    private record Passed(Clue clue, Significance.Outcome outcome) {}

    private Passed passed(Source source, Significance.Outcome outcome) {
        List<Integer> edges = outcome.days();
        return new Passed(
                new Clue(
                        edges.get(0),
                        edges.get(edges.size() - 1),
                        source,
                        outcome.spread(),
                        outcome.evidence(),
                        outcome.pValue() * shares),
                outcome);
    }

    private void explore(Stretch stretch) {
        int from = days.rowUpTo(stretch.after);
        int rows = days.rowUpTo(stretch.last) - from;
        int searched = Math.max(rows, stretch.searched);
        Optional<Passed> best = sources.stream()
                .flatMap(source -> test
                        .test(outline.stretch(source, stretch.after, stretch.last), searched, alpha / shares, random)
                        .map(outcome -> passed(source, outcome))
                        .stream())
                .min(Comparator.comparing(Passed::clue, Clue.STRONGEST_FIRST));
        if (best.isEmpty()) {
            if (rows > LONG) {
                split(stretch, List.of(days.day(from + rows / 2)), searched);
            }
            return;
        }
        Significance.Outcome outcome = best.get().outcome;
        Clue clue = best.get().clue;
        if (outcome.episode()) {
            outline.add(clue);
            open.add(stretch);
        } else {
            outcome.days().forEach(day -> outline.add(clue.stepOn(day)));
            split(stretch, outcome.days(), outcome.sharp() ? 0 : searched);
        }
    }

    private void split(Stretch stretch, List<Integer> at, int searched) {
        int after = stretch.after;
        for (int day : at) {
            open.add(new Stretch(after, day, searched));
            after = day;
        }
        open.add(new Stretch(after, stretch.last, searched));
    }
}
