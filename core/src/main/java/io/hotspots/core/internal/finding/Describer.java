package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Feature;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.core.internal.search.Found;
import io.hotspots.core.internal.stats.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Puts findings in the data's own terms: which feature moved, and from what to what. */
final class Describer {
    private final Found found;
    private final Series days;

    Describer(Found found) {
        this.found = found;
        days = found.detection().curve();
    }

    /** A change, described by the days after one day, up to and including another. */
    Change change(Clue clue, int day, Interval interval, int after, int last) {
        List<Shift> shifts = new ArrayList<>(found.shifts(after, day, last));
        lead(clue, shifts).ifPresent(i -> shifts.set(i, moved(shifts.get(i), true)));
        return new Change(
                day, Math.sqrt(Math.max(0, clue.evidence())), interval, OptionalDouble.of(clue.pValue()), shifts);
    }

    /** Which of the described features a clue is put down to: the strongest of those that its track stands for. */
    private OptionalInt lead(Clue clue, List<Shift> shifts) {
        List<Term> terms = clue.source().terms(clue.spread());
        return IntStream.range(0, shifts.size())
                .boxed()
                .filter(i -> terms.isEmpty()
                        || terms.contains(found.search().described().get(i)))
                .max(Comparator.comparingDouble(i -> Math.abs(shifts.get(i).score())))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    static Shift moved(Shift shift, boolean moved) {
        return new Shift(
                shift.series(), shift.feature(), shift.before(), shift.after(), shift.score(), moved, shift.display());
    }

    /** The feature that a clue is put down to, on two sides of a day. */
    Optional<Shift> shift(Clue clue, int after, int day, int last) {
        List<Shift> shifts = found.shifts(after, day, last);
        return lead(clue, shifts).stream().mapToObj(shifts::get).findFirst();
    }

    /** The feature on the days of an episode, beside its usual value on the other days of a stretch. */
    Optional<Shift> spell(Clue clue, int after, int last) {
        int before = days.rowUpTo(clue.day()) - Math.max(found.search().largestLag() - 1, days.rowUpTo(after));
        int since = days.rowUpTo(last) - days.rowUpTo(clue.last());
        List<Shift> onset = before > 0 ? found.shifts(after, clue.day(), clue.last()) : List.of();
        return lead(clue, onset).stream()
                .mapToObj(i -> {
                    Shift in = onset.get(i);
                    // The two moves are added up, since the sides of a feature that wraps around have no plain mean.
                    double apart = in.after() - in.before();
                    if (since > 0) {
                        Shift back = found.shifts(clue.day(), clue.last(), last).get(i);
                        apart += back.after() - back.before();
                    }
                    double usual = in.before() + apart * since / (before + since);
                    return restated(i, in, usual, in.after());
                })
                .findFirst();
    }

    /** The feature at both ends of a gradual change: a least-squares ramp through its row scores in a stretch. */
    Optional<Shift> slope(Clue clue, Interval period, int after, int last, IntPredicate usual) {
        List<Shift> shifts = found.shifts(after, clue.day(), last);
        return lead(clue, shifts).stream()
                .mapToObj(i -> {
                    Term term = found.search().described().get(i);
                    if (Terms.order(term) == 0 && term.formula().offset() == Feature.Offset.IGNORED) {
                        return atEnds(i, shifts.get(i), period, after, last);
                    }
                    Series linear = found.linearised(term, after, last).onDays(usual);
                    SimpleRegression line = new SimpleRegression();
                    DoubleSummaryStatistics range =
                            Arrays.stream(linear.values()).summaryStatistics();
                    for (int row = 0; row < linear.size(); row++) {
                        line.addData(
                                Math.max(period.first(), Math.min(period.last(), linear.day(row))), linear.value(row));
                    }
                    IntToDoubleFunction at =
                            day -> Math.max(range.getMin(), Math.min(range.getMax(), line.predict(day)));
                    double from = at.applyAsDouble(period.first());
                    double to = at.applyAsDouble(period.last());
                    Shift halves = shifts.get(i);
                    // A feature that cannot be negative on either side, such as a variance, keeps to the sides' values
                    // where its line would be.
                    boolean possible = Double.isFinite(from + to)
                            && (Math.min(from, to) > 0
                                    || Math.min(halves.before(), halves.after()) < 0
                                    || Terms.order(term) == 1);
                    return possible ? restated(i, halves, from, to) : moved(halves, true);
                })
                .findFirst();
    }

    /**
     * A feature's own values up to a third of a period, and from two thirds on. A line through the row scores of a
     * correlation could leave the values that it can take.
     */
    private Shift atEnds(int term, Shift halves, Interval period, int after, int last) {
        double from = found.shifts(after, period.first() + period.length() / 3, last)
                .get(term)
                .before();
        double to = found.shifts(
                        after,
                        days.day(Math.min(days.rowUpTo(period.last() - period.length() / 3), days.rowUpTo(last) - 1)),
                        last)
                .get(term)
                .after();
        return (to - from) * (halves.after() - halves.before()) > 0
                ? restated(term, halves, from, to)
                : moved(halves, true);
    }

    private Shift restated(int term, Shift like, double before, double after) {
        Feature.Formula formula = found.search().described().get(term).formula();
        return new Shift(
                like.series(),
                like.feature(),
                before,
                after,
                like.score(),
                true,
                new Shift.Display(like.display().label(), formula.display(before), formula.display(after)));
    }

    /** An episode's observed days. */
    Interval period(Clue episode) {
        return new Interval(days.day(days.rowUpTo(episode.day()) + 1), episode.last());
    }
}
