package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Hotspot;
import io.hotspots.api.Interval;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.core.internal.plan.Plan;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What can be said of a change in Y and a change in X that a rule has paired. Immutable. */
public final class Concordance {
    private final Run run;
    private final Hotspot.Pair pair;

    Concordance(Run run, Hotspot.Pair pair) {
        this.run = run;
        this.pair = pair;
    }

    /** {@return the two changes} */
    public Hotspot.Pair pair() {
        return pair;
    }

    /** {@return the passive measure; several are joined by {@code +}} */
    public String measure() {
        return String.join("+", measures());
    }

    /** {@return the variables that the detector of X's change read} */
    public List<String> measures() {
        return run.source(pair.x())
                .map(Detection::series)
                .orElseGet(() -> List.of(run.x().orElse(Plan.X)));
    }

    /** {@return whether both changes are abrupt, each was found by itself, and their intervals together span no more than one
     * abrupt change's may} It is empty where the recipe runs no test of the whole record.
     */
    public Optional<Boolean> firm() {
        boolean dated = possibleDays(pair.y()).span(possibleDays(pair.x())).length() <= RecordTest.LONGEST_INTERVAL;
        return pair.y()
                .shape()
                .flatMap(y ->
                        pair.x().shape().map(x -> y == Shape.ABRUPT && x == Shape.ABRUPT && !isPrompted() && dated));
    }

    /** {@return whether X's change was found only by looking at the date of Y's} */
    public boolean isPrompted() {
        return pair.x().prompted();
    }

    /**
     * {@return whether one change is known to have come first} Their intervals must not meet, counting the missing
     * days after each, and neither may be a drift, which has no one day.
     */
    public boolean orderKnown() {
        return firm().orElse(true) && !possibleDays(pair.y()).overlaps(possibleDays(pair.x()));
    }

    /** {@return the variable that changed first, where the order is known} */
    public Optional<String> leader() {
        return Optional.of(pair.xLead() > 0 ? measure() : run.anchor().series().get(0))
                .filter(unused -> orderKnown());
    }

    /**
     * {@return the share of circular shifts of X's rows that would put one of its changes as close to Y's} It describes
     * how easily this person's changes coincide. It is no p-value: it is seldom small, and the pair was picked for
     * being close.
     */
    public OptionalDouble chance() {
        Optional<Detection> source = run.source(pair.x());
        if (source.isEmpty()) {
            return OptionalDouble.empty();
        }
        Detection x = source.get();
        Series rows = x.curve();
        Interval y =
                run.anchor().withGapAfter(new Interval(pair.y().day(), pair.y().day()));
        int apart = run.anchor().daysApart(pair.y(), x, pair.x());
        BitSet shifts = new BitSet();
        for (int row = Math.max(0, rows.rowUpTo(y.first() - apart)); row <= rows.rowUpTo(y.last() + apart); row++) {
            for (Change change : x.changes()) {
                shifts.set(Math.floorMod(row - rows.rowOf(change.day()), rows.size()));
            }
        }
        return OptionalDouble.of((double) shifts.cardinality() / rows.size());
    }

    private Interval possibleDays(Change change) {
        return run.source(change)
                .map(found -> found.withGapAfter(change.interval()))
                .orElse(change.interval());
    }
}
