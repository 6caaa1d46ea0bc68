package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.DateOrder;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the dates and timestamps of a column, and finds the local day of those that are instants. */
final class DateCells {
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d+");

    private final Table table;
    private final int column;
    private final ReadingContext context;
    private final boolean calledUtc;
    private Optional<DateOrder> order;
    private boolean noted;

    DateCells(Table table, int column, ReadingContext context) {
        this.table = table;
        this.column = column;
        this.context = context;
        order = context.options().dateOrder;
        calledUtc =
                table.name(column).matches("(?s)(.*[^a-zA-Z])?(?i:utc|gmt)([^a-z].*)?|.*[a-z](UTC|Utc|GMT)([^a-z].*)?");
    }

    TimeColumn.Moment date(TableRow row) {
        String cell = row.cell(column);
        DateText date = DateText.of(cell)
                .filter(text -> !text.readings().isEmpty())
                .orElseThrow(() -> table.error(row, column, Phrases.quoted(cell) + whyNoDate(cell)));
        int day = day(row, cell, date.readings());
        OptionalInt offset =
                date.offset().isEmpty() && calledUtc && cell.contains(":") ? OptionalInt.of(0) : date.offset();
        if (offset.isPresent() && context.options().zone.isPresent()) {
            return local(
                    Instant.ofEpochSecond(day * 86_400L + date.second() - offset.getAsInt()),
                    context.options().zone.get());
        }
        if (offset.equals(OptionalInt.of(0)) && date.second() != 0) {
            noteOnce("the times in '" + table.name(column)
                    + "' are in UTC, and so are the days; for local days, give --zone.");
        }
        return new TimeColumn.Moment(day, date.second());
    }

    TimeColumn.Moment unix(TableRow row) {
        String cell = row.cell(column);
        Instant instant = UnixTime.of(cell)
                .orElseThrow(() -> table.error(
                        row,
                        column,
                        Phrases.quoted(cell)
                                + " is not a Unix time like those around it; correct it or delete the row"));
        if (ROUNDED.matcher(cell).matches()) {
            throw table.error(
                    row,
                    column,
                    Phrases.quoted(cell)
                            + " is a Unix time that a spreadsheet has rounded by hours; export it again with all its digits");
        }
        return local(
                instant,
                context.options()
                        .zone
                        .orElseThrow(
                                () -> Question.settledBy(
                                        "zone",
                                        "UTC",
                                        table.error(
                                                row,
                                                column,
                                                Phrases.quoted(cell)
                                                        + " is a Unix time, whose day depends on the place;"
                                                        + " give the study's time zone, as in --zone Europe/Oslo or --zone UTC"))));
    }

    /** The seconds are those elapsed since the day began, so that the hour which autumn repeats stays in order. */
    private TimeColumn.Moment local(Instant instant, ZoneId zone) {
        if (!noted) {
            context.effects().of("zone");
            noteOnce("the times in '" + table.name(column) + "' were put on the days of the zone " + zone + ".");
        }
        LocalDate day = LocalDate.ofInstant(instant, zone);
        return new TimeColumn.Moment((int) day.toEpochDay(), (int)
                (instant.getEpochSecond() - day.atStartOfDay(zone).toEpochSecond()));
    }

    private int day(TableRow row, String cell, Map<DateOrder, Integer> readings) {
        // A full year in front, or a named month with a full year, leaves no doubt.
        if (readings.size() == 1 && (readings.containsKey(DateOrder.YMD) || cell.matches(".*[A-Za-z]{3}.*\\d{4}.*"))) {
            return readings.values().iterator().next();
        }
        context.effects().of("date-order");
        if (order.isEmpty()) {
            order = Optional.of(DateOrderFinder.of(table, column, row));
            context.notes().about(table.label(), "dates were read " + order.get().meaning + ".");
        }
        Integer day = readings.get(order.get());
        if (day == null) {
            throw table.error(
                    row,
                    column,
                    "'" + cell + "' is not a date with the " + order.get().meaning
                            + "; correct it, or give another --date-order");
        }
        return day;
    }

    private void noteOnce(String note) {
        if (!noted) {
            noted = true;
            context.notes().about(table.label(), note);
        }
    }

    private static String whyNoDate(String cell) {
        return DateText.strayYear(cell)
                .map(year -> " has the year " + year + ", which is out of range (" + DateText.FIRST_YEAR + " to "
                        + DateText.LAST_YEAR + "); correct it")
                .orElse(" is not a date; write it as 2024-03-31, or choose another column with --time (or none)");
    }
}
