package io.hotspots.core;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.api.Shape;
import io.hotspots.api.Shift;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gradual period. It is a {@link io.hotspots.api.Trend} that passed the test or, for a method that finds its own changes, a run of
 * changes of the shape {@link Shape#DRIFT} that go one way. Immutable.
 */
public final class Drift {
    /** A regime's value is reached in its middle, but a period reaches no more rows than this beyond its changes. */
    private static final int REACH = 20;

    private final Interval period;
    private final List<Change> changes;
    private final @Nullable Shift lead;
    private final OptionalDouble pValue;
    private final List<String> cautions;

    private Drift(
            Interval period, List<Change> changes, @Nullable Shift lead, OptionalDouble pValue, List<String> own) {
        cautions = Stream.concat(own.stream(), changes.stream().flatMap(change -> change.cautions().stream()))
                .distinct()
                .toList();
        this.pValue = pValue;
        this.period = period;
        this.changes = changes;
        this.lead = lead;
    }

    /**
     * {@return the gradual periods of a detection, in order of time} Each drifting change is in just one.
     *
     * @param detection the findings
     */
    public static List<Drift> in(Detection detection) {
        if (!detection.trends().isEmpty()) {
            return detection.trends().stream()
                    .map(trend -> new Drift(
                            trend.period(),
                            trend.changes(),
                            trend.shift(),
                            OptionalDouble.of(trend.pValue()),
                            trend.cautions()))
                    .toList();
        }
        List<Change> changes = detection.changes();
        IntPredicate drifts = j -> detection.shape(changes.get(j)).equals(Optional.of(Shape.DRIFT));
        List<Drift> periods = new ArrayList<>();
        int end;
        for (int first = 0; first < changes.size(); first = end) {
            end = first + 1;
            if (drifts.test(first)) {
                Optional<Shift> lead = lead(changes.get(first));
                while (end < changes.size()
                        && drifts.test(end)
                        && lead.isPresent()
                        && continues(lead.get(), changes.get(end))) {
                    end++;
                }
                Change last = changes.get(end - 1);
                periods.add(new Drift(
                        period(detection, first, end),
                        changes.subList(first, end),
                        lead.map(shift -> through(shift, last)).orElse(null),
                        changes.subList(first, end).stream()
                                .flatMapToDouble(change -> change.pValue().stream())
                                .min(),
                        List.of()));
            }
        }
        return periods;
    }

    /** {@return what a reader must know about it and its changes} */
    public List<String> cautions() {
        return cautions;
    }

    /** {@return the days over which the series moved} */
    public Interval period() {
        return period;
    }

    /** {@return the changes that make it up; none where a slope fits better than any step} */
    public List<Change> changes() {
        return changes;
    }

    /** {@return the feature that drifted, before the first change and after the last; empty where none clearly did} */
    public Optional<Shift> shift() {
        return Optional.ofNullable(lead);
    }

    /** {@return the chance of so strong a finding in a series that only wanders; empty for a segmenter} */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** {@return by how much the {@link #shift()} moved in seven days, in the units of its display} */
    public OptionalDouble perWeek() {
        return lead == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        7 * (lead.display().after() - lead.display().before()) / Math.max(1, period.length() - 1));
    }

    /** On a curve the spread of a regime follows its slope, so the feature with the largest score leads. */
    private static Optional<Shift> lead(Change change) {
        return change.shifts().stream()
                .filter(Shift::moved)
                .max(Comparator.comparingDouble(shift -> Math.abs(shift.score())));
    }

    private static boolean continues(Shift lead, Change next) {
        return same(lead, next)
                .filter(shift -> (shift.moved() || lead(next).isEmpty())
                        && (shift.after() > shift.before()) == (lead.after() > lead.before()))
                .isPresent();
    }

    private static Optional<Shift> same(Shift like, Change change) {
        return change.shifts().stream()
                .filter(shift ->
                        shift.series().equals(like.series()) && shift.feature().equals(like.feature()))
                .findFirst();
    }

    private static Shift through(Shift first, Change last) {
        Shift end = same(first, last).orElseThrow();
        return new Shift(
                first.series(),
                first.feature(),
                first.before(),
                end.after(),
                first.score(),
                true,
                new Shift.Display(
                        first.display().label(),
                        first.display().before(),
                        end.display().after()));
    }

    private static Interval period(Detection detection, int first, int end) {
        Series days = detection.curve();
        List<Change> changes = detection.changes();
        IntUnaryOperator row = j -> j < 0
                ? -1
                : j == changes.size()
                        ? days.size() - 1
                        : days.rowOf(changes.get(j).day());
        int from = Math.max(row.applyAsInt(first) - REACH, (row.applyAsInt(first - 1) + row.applyAsInt(first) + 1) / 2);
        int to = Math.min(row.applyAsInt(end - 1) + REACH, (row.applyAsInt(end - 1) + row.applyAsInt(end)) / 2);
        return new Interval(days.day(from), days.day(to));
    }
}
