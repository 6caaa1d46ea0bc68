package io.hotspots.io.internal.join;

import io.hotspots.api.Series;
import io.hotspots.core.Suspect;
import io.hotspots.io.internal.column.ValueScale;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.text.Phrases;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * One variable of one person, as it is searched for values that may not be real readings.
 *
 * @param daily its one value a day
 */
public record SuspectSearch(
        Variable variable, ReadingHistory history, Series daily, List<SourceTable> origins, boolean dated) {
    public static String label(int day, boolean dated) {
        return dated ? LocalDate.ofEpochDay(day).toString() : "day " + day;
    }

    /** The suspect values among all of a person's variables. */
    static List<Suspect> suspects(List<SuspectSearch> variables) {
        List<Suspect> suspects = new ArrayList<>();
        List<Suspect> zeros = new ArrayList<>();
        for (SuspectSearch one : variables) {
            double[] values = ReadingHistory.values(one.history.readings());
            if (mayHoldMarks(values)) {
                Arrays.sort(values);
                suspects.addAll(SuspectCodes.in(one, values));
                SuspectZeros.in(one, values).ifPresent(zeros::add);
            }
            SuspectRepeats.in(one).ifPresent(suspects::add);
            SuspectDays.in(one).ifPresent(suspects::add);
        }
        suspects.addAll(zeros);
        variables.forEach(one -> SuspectZeros.alongside(one, zeros).ifPresent(suspects::add));
        return suspects;
    }

    List<Reading> where(Predicate<Reading> test) {
        return history.readings().stream().filter(test).toList();
    }

    /** How many days some readings are on, and which. */
    String when(List<Reading> readings) {
        List<Integer> days = days(readings);
        return days.size() == 1
                ? label(days.get(0), dated)
                : days.size() + " days (" + Phrases.runs(days, day -> dated ? label(day, true) : Integer.toString(day))
                        + ")";
    }

    String rows(List<Reading> readings) {
        return SourceTable.rows(readings, origins);
    }

    /** A warning on some readings; the text follows the variable's name. */
    Suspect suspect(List<Reading> readings, String text) {
        return new Suspect(variable.name, days(readings), variable.name + " " + text);
    }

    private static boolean mayHoldMarks(double[] values) {
        for (double value : values) {
            if (value == 0 || ValueScale.isUsualCode(value)) {
                return true;
            }
        }
        return false;
    }

    private static List<Integer> days(List<Reading> readings) {
        return readings.stream().map(Reading::day).distinct().toList();
    }
}
