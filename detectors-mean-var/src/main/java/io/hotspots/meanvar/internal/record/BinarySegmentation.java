package io.hotspots.meanvar.internal.record;

import static io.hotspots.meanvar.internal.signal.Tuning.LONG_RECORD;

import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.meanvar.internal.signal.MonteCarloTest;
import io.hotspots.meanvar.internal.signal.NullTables;
import io.hotspots.meanvar.internal.signal.Track;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds every step and episode of a record. The whole record is tested first, and nothing more is sought unless it
 * passes, so one alpha covers all. Then each stretch that a finding leaves is ranked afresh and tested in turn: by itself
 * beside a clear step, and otherwise against the threshold of the stretch that it came from.
 */
final class BinarySegmentation {
    private final RecordTest.Context context;
    private final MonteCarloTest test;
    private final Series days;

    /** The lengths of stretch that share alpha. A long record is tested in halves too. */
    private final int shares;

    private final Partition partition;
    private final Deque<Stretch> open = new ArrayDeque<>();
    private double pValue = 1;

    /**
     * The days after one day, up to and including another.
     *
     * @param searched the rows that a p-value there allows for, at the least
     * @param first whether it is tested before anything has been found in it
     */
    private record Stretch(int after, int last, int searched, boolean first) {}

    BinarySegmentation(Track track, RecordTest.Context context) {
        this.context = context;
        test = new MonteCarloTest(new NullTables(context));
        days = track.series();
        shares = 1 + (int) Math.ceil(Math.max(0, Math.log((double) days.size() / LONG_RECORD) / Math.log(2)));
        partition = new Partition(track);
        open.add(new Stretch(days.day(0) - 1, days.day(days.size() - 1), days.size(), true));
        while (!open.isEmpty()) {
            explore(open.pop());
        }
    }

    /** The p-value of the whole record. */
    double pValue() {
        return pValue;
    }

    Partition partition() {
        return partition;
    }

    /** A candidate's own p-value. One that passed only as part of a run is tested again, alone between its neighbours. */
    double ownPValue(Candidate candidate, Track around) {
        return candidate.shared()
                ? test.test(around, around.series().size(), context.alpha(), context.random())
                        .pValue()
                : candidate.pValue();
    }

    private void explore(Stretch stretch) {
        int from = days.rowUpTo(stretch.after);
        int rows = days.rowUpTo(stretch.last) - from;
        int searched = Math.max(rows, stretch.searched);
        MonteCarloTest.Outcome outcome = test.test(
                partition.stretch(stretch.after, stretch.last), searched, context.alpha() / shares, context.random());
        double p = Math.min(1, outcome.pValue() * shares);
        pValue = stretch.first ? Math.min(pValue, p) : pValue;
        List<Integer> edges = outcome.days();
        if (edges.isEmpty()) {
            if (rows > LONG_RECORD) {
                split(stretch, List.of(days.day(from + rows / 2)), searched, stretch.first);
            }
            return;
        }
        Candidate found = new Candidate(
                edges.get(0),
                edges.get(edges.size() - 1),
                outcome.aspect(),
                outcome.evidence(),
                Math.min(1, outcome.signalPValue() * shares),
                edges.size() > 1 && !outcome.episode(),
                0);
        if (outcome.episode()) {
            partition.add(found);
            split(stretch, List.of(), stretch.searched, false);
        } else {
            edges.forEach(day -> partition.add(found.stepOn(day)));
            split(stretch, edges, outcome.sharp() ? 0 : searched, false);
        }
    }

    private void split(Stretch stretch, List<Integer> at, int searched, boolean first) {
        int after = stretch.after;
        for (int day : at) {
            open.add(new Stretch(after, day, searched, first));
            after = day;
        }
        open.add(new Stretch(after, stretch.last, searched, first));
    }
}
