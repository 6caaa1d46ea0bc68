package io.hotspots.report.internal.monitor;

import io.hotspots.api.SettingException;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.Wording;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The days by which a cohort is judged. They come from the data and never from the clock, so a run can be repeated.
 *
 * @param calendar a person without data, who spells days as the cohort does
 * @param last the last day of the data, without stray rows
 * @param stated the first day whose alarms are new, if the user gave one
 * @param warnings why the last day is in doubt
 */
public record MonitorDates(
        Participant calendar, int last, @Nullable Integer stated, List<String> warnings) {
    /** The last days of the data: alarms in them are new by default, and a series without a value in them is silent. */
    static final int WEEK = 7;

    /** The days of a cohort's watched columns, with the first new day as the user typed it. */
    public static MonitorDates of(Cohort cohort, List<String> columns, @Nullable String since) {
        boolean dated = false;
        List<DataEnd.Seen> seen = new ArrayList<>();
        for (Participant person : cohort) {
            for (int day : lastDays(person, columns)) {
                dated = person.isDated();
                seen.add(new DataEnd.Seen(person.id(), day));
            }
        }
        if (seen.isEmpty()) {
            throw new SettingException("nobody has a value to watch; check --y, --x and --missing");
        }
        Participant calendar = dated ? Participant.dated("", List.of()) : Participant.of("", List.of());
        DataEnd end = dated
                ? DataEnd.of(seen, calendar::label)
                : new DataEnd(seen.stream().mapToInt(DataEnd.Seen::day).max().orElseThrow(), List.of());
        return new MonitorDates(
                calendar, end.day(), since == null ? null : parse(since.strip(), dated), end.warnings());
    }

    /** A person's last few observed days, the latest first. */
    private static List<Integer> lastDays(Participant person, List<String> columns) {
        return columns.stream()
                .map(person::series)
                .flatMap(series -> Arrays.stream(series.days())
                        .skip(Math.max(0, series.size() - DataEnd.FEW - 1))
                        .boxed())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(DataEnd.FEW + 1)
                .toList();
    }

    /** The days by which one person is judged. Study days have no common today, so each has their own last day. */
    MonitorDates own(Participant person) {
        return calendar.isDated() || person.span().isEmpty()
                ? this
                : new MonitorDates(calendar, person.span().get().last(), stated, warnings);
    }

    /** The first day whose alarms are new. */
    int since() {
        return stated == null ? last - WEEK + 1 : stated;
    }

    /** Which alarms are new, for a heading. */
    String newDays() {
        return calendar.isDated() || stated != null
                ? "since " + day(since())
                : "in each person's own last " + WEEK + " days";
    }

    private static int parse(String text, boolean dated) {
        try {
            return dated ? Math.toIntExact(LocalDate.parse(text).toEpochDay()) : Integer.parseInt(text);
        } catch (DateTimeParseException | NumberFormatException | ArithmeticException e) {
            throw new SettingException("--since must be "
                    + (dated ? "a date such as 2024-03-31" : "a day's number such as 90, as the data have no dates")
                    + ", not '" + text + "'");
        }
    }

    boolean isNew(int day) {
        return day >= since();
    }

    boolean isInLastWeek(int day) {
        return day > last - WEEK;
    }

    /** A day for JSON and CSV. */
    String label(int day) {
        return calendar.label(day);
    }

    /** A day for a sentence. */
    String day(int day) {
        return Wording.day(calendar, day);
    }

    /** Why the lists of new alarms and silent people may mislead. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (since() > last) {
            notes.add("--since is after the last day of the data, " + day(last)
                    + ", so no alarm can be new. Is the export up to date?");
        }
        if (!calendar.isDated()) {
            notes.add("The data have no dates, so there is no common today: 'new' and 'silent' count back from each"
                    + " person's own last day. Somebody who has stopped altogether is not seen as silent, and their last"
                    + " alarm may stay new; to see that, use a column of dates.");
        }
        return notes;
    }
}
