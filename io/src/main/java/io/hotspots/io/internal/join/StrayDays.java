package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.suspect.Suspect;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds days that lie far from all of a person's others, as a mistyped year does. */
final class StrayDays {
    private static final int FAR = 180;
    private static final int YEAR = 365;
    private static final int MOST_STRAYS = 3;

    private StrayDays() {}

    static Optional<DayReadings.Doubt> in(SourcedReadings evidence) {
        Series daily = evidence.daily();
        Set<Integer> strays = new HashSet<>();
        for (int first = 0, end = 1; end <= daily.size(); end++) {
            if (end == daily.size() || daily.day(end) - daily.day(end - 1) > FAR) {
                if (end - first <= MOST_STRAYS) {
                    IntStream.range(first, end).map(daily::day).forEach(strays::add);
                }
                first = end;
            }
        }
        if (strays.isEmpty() || strays.size() * 5 > daily.size()) {
            return Optional.empty();
        }
        IntSummaryStatistics rest =
                IntStream.of(daily.days()).filter(day -> !strays.contains(day)).summaryStatistics();
        strays.removeIf(day -> {
            double turn = turn(day, rest, evidence);
            return (turn > 0.5 && turn < 2) || (evidence.dated() && !mayBeMistyped(day, rest, turn > 0));
        });
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        List<Reading> readings = evidence.where(reading -> strays.contains(reading.day()));
        return Optional.of(evidence.doubt(
                Suspect.Kind.STRAY_DAY,
                readings,
                "has a value on " + evidence.when(readings) + ", over half a year from its other days ("
                        + evidence.rows(readings) + "), as if the " + (evidence.dated() ? "year" : "day")
                        + " were mistyped"));
    }

    /**
     * How far a day's row lies beyond the others, as a share of how far the day does. It is near 1 in an unbroken run of
     * dates with few values, and positive wherever the rows are in the order of their days.
     */
    private static double turn(int day, IntSummaryStatistics rest, SourcedReadings evidence) {
        IntUnaryOperator row =
                on -> evidence.where(reading -> reading.day() == on).get(0).row();
        int edge = day < rest.getMin() ? rest.getMin() : rest.getMax();
        double rowsADay = (row.applyAsInt(rest.getMax()) - row.applyAsInt(rest.getMin()))
                / (double) (rest.getMax() - rest.getMin());
        return (row.applyAsInt(day) - row.applyAsInt(edge)) / (rowsADay * (day - edge));
    }

    /**
     * A lone early or late answer is common, and true. A wrong year lies years off, or leaves a day and month that fit the
     * row's place: among the others, or at their very end if the row is in order.
     */
    private static boolean mayBeMistyped(int day, IntSummaryStatistics rest, boolean inOrder) {
        int first = inOrder && day > rest.getMax() ? rest.getMax() : rest.getMin();
        int last = inOrder && day < rest.getMin() ? rest.getMin() : rest.getMax();
        return day < rest.getMin() - 2 * YEAR
                || day > rest.getMax() + (inOrder ? 2 : 1) * YEAR
                || IntStream.of(-2, -1, 1, 2)
                        .map(years -> day + years * YEAR)
                        .anyMatch(moved -> moved >= first - 7 && moved <= last + 7);
    }
}
