package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.core.Suspect;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Finds days that lie far from all of a person's others, as a mistyped year does. */
final class SuspectDays {
    private static final int FAR = 180;
    private static final int YEAR = 365;
    private static final int MOST_STRAYS = 3;

    private SuspectDays() {}

    static Optional<Suspect> in(SuspectSearch evidence) {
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
        strays.removeIf(day -> (evidence.dated() && !mayBeMistyped(day, rest)) || isInTurn(day, rest, evidence));
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        List<Reading> readings = evidence.where(reading -> strays.contains(reading.day()));
        return Optional.of(evidence.suspect(
                readings,
                "has a value on " + evidence.when(readings) + ", over half a year from its other days ("
                        + evidence.rows(readings) + "); if the " + (evidence.dated() ? "year" : "day")
                        + " is mistyped, correct it."));
    }

    /** Whether a day's row lies as far beyond the others as the day does, as in an unbroken run of dates with few values. */
    private static boolean isInTurn(int day, IntSummaryStatistics rest, SuspectSearch evidence) {
        IntUnaryOperator row =
                on -> evidence.where(reading -> reading.day() == on).get(0).row();
        int edge = day < rest.getMin() ? rest.getMin() : rest.getMax();
        double rowsADay = (row.applyAsInt(rest.getMax()) - row.applyAsInt(rest.getMin()))
                / (double) (rest.getMax() - rest.getMin());
        double share = (row.applyAsInt(day) - row.applyAsInt(edge)) / (rowsADay * (day - edge));
        return share > 0.5 && share < 2;
    }

    /** A lone early answer is common, and true. A wrong year leaves the day and month among the others, or lies years off. */
    private static boolean mayBeMistyped(int day, IntSummaryStatistics rest) {
        return day < rest.getMin() - 2 * YEAR
                || day > rest.getMax() + YEAR
                || IntStream.of(-2, -1, 1, 2)
                        .map(years -> day + years * YEAR)
                        .anyMatch(moved -> moved >= rest.getMin() - 7 && moved <= rest.getMax() + 7);
    }
}
