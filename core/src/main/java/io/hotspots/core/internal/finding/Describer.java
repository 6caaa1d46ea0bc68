package io.hotspots.core.internal.finding;

import io.hotspots.api.Change;
import io.hotspots.api.Episode;
import io.hotspots.api.Feature;
import io.hotspots.api.Finding;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import io.hotspots.api.Term;
import io.hotspots.core.internal.search.SearchResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Puts findings in the data's own terms: which feature moved, and from what to what. */
final class Describer {
    private final SearchResult found;
    private final Series days;
    private final List<Term> terms;

    /** A finding is put down to the strongest of some described features or, where none is given, of them all. */
    Describer(SearchResult found, List<Term> terms) {
        this.found = found;
        this.terms = terms;
        days = found.detection().curve();
    }

    /** One step of a finding, described by the regimes on either side. */
    Change change(Finding finding, int step, Boundaries bounds, boolean withInterval, boolean prompted) {
        int day = finding.steps().get(step).day();
        int after = bounds.before(day);
        int last = bounds.after(day);
        List<Shift> shifts = new ArrayList<>(found.shifts(after, day, last));
        lead(shifts)
                .ifPresent(i -> shifts.set(
                        i,
                        finding.aspect() == Finding.Aspect.LEVEL_ON_SLOPE && isMean(i)
                                ? jump(i, shifts.get(i), after, day, last)
                                : moved(shifts.get(i), true)));
        return new Change(
                day,
                finding.statistic(),
                finding.steps()
                        .get(step)
                        .interval()
                        .filter(unused -> withInterval)
                        .orElse(new Interval(day, day)),
                OptionalDouble.of(finding.pValue()),
                shifts,
                Optional.of(finding.kind() == Finding.Kind.GRADUAL ? Shape.DRIFT : Shape.ABRUPT),
                prompted,
                List.of());
    }

    Optional<Episode> episode(Finding finding, List<Change> edges, Boundaries bounds) {
        int before = finding.period().first();
        int last = finding.period().last();
        Interval period = new Interval(days.day(days.rowUpTo(before) + 1), last);
        return during(period, bounds.before(before), bounds.after(last))
                .map(shift -> new Episode(period, edges.get(0), edges.get(1), shift, finding.pValue()));
    }

    private Optional<Integer> lead(List<Shift> shifts) {
        return IntStream.range(0, shifts.size())
                .boxed()
                .filter(i -> terms.isEmpty() || terms.contains(term(i)))
                .max(Comparator.comparingDouble(i -> Math.abs(shifts.get(i).score())));
    }

    static Shift moved(Shift shift, boolean moved) {
        return new Shift(
                shift.series(), shift.feature(), shift.before(), shift.after(), shift.score(), moved, shift.display());
    }

    /** The feature on two sides of a day, among the days after one day, up to and including another. */
    Optional<Shift> across(int after, int day, int last) {
        List<Shift> shifts = found.shifts(after, day, last);
        return lead(shifts).map(shifts::get);
    }

    /** The feature on the days of a period, beside its usual value on the other days of a stretch. */
    Optional<Shift> during(Interval period, int after, int last) {
        int day = period.first() - 1;
        int before = days.rowUpTo(day) - Math.max(found.search().largestLag() - 1, days.rowUpTo(after));
        int since = days.rowUpTo(last) - days.rowUpTo(period.last());
        List<Shift> onset = before > 0 ? found.shifts(after, day, period.last()) : List.of();
        return lead(onset).map(i -> {
            Shift in = onset.get(i);
            // The two moves are added up, since the sides of a feature that wraps around have no plain mean.
            double apart = in.after() - in.before();
            if (since > 0) {
                Shift back = found.shifts(day, period.last(), last).get(i);
                apart += back.after() - back.before();
            }
            return restated(i, in, in.before() + apart * since / (before + since), in.after());
        });
    }

    /** The mean just before and just after a day, from two parallel least-squares lines. */
    private Shift jump(int term, Shift means, int after, int day, int last) {
        SimpleRegression left = line(values(term, after, day), time -> time);
        SimpleRegression right = line(values(term, day, last), time -> time);
        double slope = (left.getSumOfCrossProducts() + right.getSumOfCrossProducts())
                / (left.getXSumSquares() + right.getXSumSquares());
        double middle = day + 0.5;
        DoubleUnaryOperator possible = withinRange(values(term, after, last));
        double from = means.before() + slope * (middle - meanDay(values(term, after, day)));
        double to = means.after() + slope * (middle - meanDay(values(term, day, last)));
        return Double.isFinite(slope)
                ? restated(term, means, possible.applyAsDouble(from), possible.applyAsDouble(to))
                : moved(means, true);
    }

    /**
     * The feature at both ends of a gradual change. For a mean, those are the ends of a least-squares ramp. A line could
     * leave the values that any other feature can take, so it has its own values up to a third of the period, and from two
     * thirds on.
     */
    Optional<Shift> slope(Interval period, int after, int day, int last, IntPredicate usual) {
        List<Shift> shifts = found.shifts(after, day, last);
        return lead(shifts).map(i -> {
            Shift halves = shifts.get(i);
            if (isMean(i)) {
                Series values = values(i, after, last).onDays(usual);
                SimpleRegression ramp = line(values, time -> Math.max(period.first(), Math.min(period.last(), time)));
                DoubleUnaryOperator possible = withinRange(values);
                return Double.isFinite(ramp.getSlope())
                        ? restated(
                                i,
                                halves,
                                possible.applyAsDouble(ramp.predict(period.first())),
                                possible.applyAsDouble(ramp.predict(period.last())))
                        : moved(halves, true);
            }
            int third = period.length() / 3;
            int late = days.day(Math.min(days.rowUpTo(period.last() - third), days.rowUpTo(last) - 1));
            double from =
                    found.shifts(after, period.first() + third, last).get(i).before();
            double to = found.shifts(after, late, last).get(i).after();
            return (to - from) * (halves.after() - halves.before()) > 0
                    ? restated(i, halves, from, to)
                    : moved(halves, true);
        });
    }

    private static SimpleRegression line(Series values, DoubleUnaryOperator ofDay) {
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < values.size(); row++) {
            line.addData(ofDay.applyAsDouble(values.day(row)), values.value(row));
        }
        return line;
    }

    private static double meanDay(Series values) {
        return Arrays.stream(values.days()).average().orElse(Double.NaN);
    }

    private static DoubleUnaryOperator withinRange(Series values) {
        DoubleSummaryStatistics range = Arrays.stream(values.values()).summaryStatistics();
        return value -> Math.max(range.getMin(), Math.min(range.getMax(), value));
    }

    private Series values(int term, int after, int last) {
        return found.inUnits(term(term).series()).slice(days.rowUpTo(after) + 1, days.rowUpTo(last) + 1);
    }

    private Term term(int index) {
        return found.search().described().get(index);
    }

    private boolean isMean(int term) {
        return term(term).formula().moment() == 1;
    }

    private Shift restated(int term, Shift like, double before, double after) {
        Feature.Formula formula = term(term).formula();
        return new Shift(
                like.series(),
                like.feature(),
                before,
                after,
                Math.copySign(like.score(), after - before),
                true,
                new Shift.Display(like.display().label(), formula.display(before), formula.display(after)));
    }
}
