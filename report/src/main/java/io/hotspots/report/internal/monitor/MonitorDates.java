package io.hotspots.report.internal.monitor;

import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Screening;
import io.hotspots.report.internal.format.Wording;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The days by which a cohort is judged. They come from the data and not from the clock, so a run can be repeated.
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

    /** An export may end so many days before today, as after a weekend. */
    static final int FRESH = 3;

    /** Only a day that follows a gap of over half a year can be a stray one. */
    private static final int STRAY_GAP = 180;

    /** The days of a cohort's watched columns, with the first new day as the user typed it. */
    public static MonitorDates of(Cohort cohort, List<String> columns, @Nullable String since) {
        boolean dated = false;
        List<DataEnd.LastDay> seen = new ArrayList<>();
        for (Participant person : cohort) {
            List<Integer> days = lastDays(person, columns);
            if (!days.isEmpty() && days.get(0) - days.get(days.size() - 1) > STRAY_GAP) {
                days = lastDays(Screening.of(Recipe.defaults(), columns).apply(person), columns);
            }
            for (int day : days) {
                dated = person.isDated();
                seen.add(new DataEnd.LastDay(person.id(), day));
            }
        }
        if (seen.isEmpty()) {
            throw new SettingException("nobody has a value to watch; check --y, --x and --missing");
        }
        Participant calendar = dated ? Participant.dated("", List.of()) : Participant.of("", List.of());
        DataEnd end = dated
                ? DataEnd.of(seen, calendar::label)
                : new DataEnd(seen.stream().mapToInt(DataEnd.LastDay::day).max().orElseThrow(), List.of());
        MonitorDates dates = new MonitorDates(calendar, end.day(), null, end.warnings());
        return since == null ? dates : dates.since(since);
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

    /** A day as {@link #label} spells it; empty if the text is no such day. */
    OptionalInt parse(String text) {
        try {
            return OptionalInt.of(
                    calendar.isDated() ? Math.toIntExact(LocalDate.parse(text).toEpochDay()) : Integer.parseInt(text));
        } catch (DateTimeParseException | NumberFormatException | ArithmeticException e) {
            return OptionalInt.empty();
        }
    }

    private MonitorDates since(String text) {
        int first = parse(text.strip())
                .orElseThrow(() -> new SettingException("--since must be "
                        + (calendar.isDated()
                                ? "a date such as 2024-03-31"
                                : "a day's number such as 90, as the data have no dates")
                        + ", not '" + text + "'"));
        return new MonitorDates(calendar, last, first, warnings);
    }

    /** Whether a series has a value in the last week. */
    boolean isRecent(Series series) {
        return series.size() > 0 && isInLastWeek(series.day(series.size() - 1));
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

    /** Whether the data end so long before today that the export may not have been renewed. Only this reads the clock. */
    boolean isStale() {
        return calendar.isDated() && LocalDate.now(ZoneId.systemDefault()).toEpochDay() - last > FRESH;
    }

    /** What the data cannot show about who is silent and which alarms are new. */
    List<String> limits(int people) {
        List<String> limits = new ArrayList<>();
        if (since() > last) {
            limits.add("--since is after the last day of the data, " + day(last)
                    + ", so no alarm can be new. Is the export up to date?");
        }
        if (!calendar.isDated()) {
            limits.add(
                    "The data have no dates, so there is no common today, and they cannot show a dropout: 'new' and"
                            + " 'silent' count back from each person's own last day. To see who has stopped, use a column of dates.");
        } else if (people == 1) {
            limits.add("One person's data cannot show a dropout: 'new' and 'silent' count back from their own last day."
                    + " To judge them by the cohort's, read everybody and give --only.");
        }
        return limits;
    }
}
