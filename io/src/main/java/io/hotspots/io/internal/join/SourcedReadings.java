package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.core.internal.suspect.DayReadings;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.options.Aggregate;
import io.hotspots.io.internal.text.Phrases;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One variable of one person, with the rows that it was read from.
 *
 * @param daily its one value a day
 */
record SourcedReadings(
        Variable variable, ReadingHistory history, Series daily, List<SourceTable> origins, boolean dated) {
    /** The readings and the doubts that their rows cast; empty where the daily values tell all. */
    Optional<DayReadings> beyondDaily() {
        List<Reading> readings = history.readings();
        List<DayReadings.Doubt> doubts = Stream.concat(RepeatedRows.in(this).stream(), StrayDays.in(this).stream())
                .toList();
        // An 8 or a 9 that stands apart in one person may be an ordinary answer in the cohort.
        boolean needsScale = readings.stream().anyMatch(reading -> reading.value() == 8 || reading.value() == 9);
        return doubts.isEmpty() && readings.size() == daily.size() && !needsScale
                ? Optional.empty()
                : Optional.of(new DayReadings(
                                variable.name,
                                readings.stream().mapToInt(Reading::day).toArray(),
                                ReadingHistory.values(readings),
                                variable.aggregate::of,
                                variable.aggregate == Aggregate.SUM || variable.aggregate == Aggregate.LAST,
                                doubts)
                        .onScale(variable.answers()));
    }

    List<Reading> where(Predicate<Reading> test) {
        return history.readings().stream().filter(test).toList();
    }

    /** How many days some readings are on, and which. */
    String when(List<Reading> readings) {
        List<Integer> days = days(readings);
        return days.size() == 1
                ? Phrases.day(days.get(0), dated)
                : days.size() + " days ("
                        + Phrases.runs(days, day -> dated ? Phrases.day(day, true) : Integer.toString(day)) + ")";
    }

    String rows(List<Reading> readings) {
        return SourceTable.rows(readings, origins);
    }

    /** A doubt about some readings; the text follows the variable's name. */
    DayReadings.Doubt doubt(Suspect.Kind kind, List<Reading> readings, String text) {
        Set<Reading> doubted = new HashSet<>(readings);
        List<Reading> all = history.readings();
        return new DayReadings.Doubt(
                kind,
                IntStream.range(0, all.size())
                        .filter(position -> doubted.contains(all.get(position)))
                        .boxed()
                        .toList(),
                text);
    }

    private static List<Integer> days(List<Reading> readings) {
        return readings.stream().map(Reading::day).distinct().toList();
    }
}
