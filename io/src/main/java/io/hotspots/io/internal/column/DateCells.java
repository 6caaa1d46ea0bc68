package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DateOrder;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates and timestamps of a column, and finds the local day of those that are instants. */
final class DateCells {
    private static final int NOON = DateText.DAY / 2;
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d+");
    private static final Pattern CALLED_UTC =
            Pattern.compile("(?s)(.*[^a-zA-Z])?(?i:utc|gmt)([^a-z].*)?|.*[a-z](UTC|Utc|GMT)([^a-z].*)?");

    /** Whether days were taken in UTC, for lack of a zone. */
    boolean inUtc;

    private final Table table;
    private final int column;
    private final boolean trial;
    private final boolean calledUtc;
    private final Optional<ZoneId> zone;
    private Optional<DateOrder> order;
    private boolean noted;
    private @Nullable Boolean plainDates;
    private @Nullable Boolean localOffsets;

    DateCells(Table table, int column, boolean trial) {
        this.table = table;
        this.column = column;
        this.trial = trial;
        order = table.context.options().dateOrder;
        zone = table.context.options().zone;
        calledUtc = CALLED_UTC.matcher(table.name(column)).matches();
    }

    TimeColumn.Moment date(TableRow row, String cell) {
        DateText date = DateText.of(cell)
                .filter(text -> !text.readings().isEmpty())
                .orElseThrow(() -> table.error(row, column, Phrases.quoted(cell) + whyNoDate(cell)));
        int day = day(row, cell, date.readings());
        OptionalInt offset =
                date.offset().isEmpty() && calledUtc && cell.contains(":") ? OptionalInt.of(0) : date.offset();
        if (offset.isEmpty() || (date.second() % NOON == 0 && arePlainDates())) {
            return new TimeColumn.Moment(day, date.second());
        } else if (zone.isPresent()) {
            return local(Instant.ofEpochSecond((long) day * DateText.DAY + date.second() - offset.getAsInt()));
        } else if (offset.getAsInt() == 0 && (cell.endsWith("Z") || !haveLocalOffsets())) {
            askForZone(row, "is a time in UTC");
        }
        return new TimeColumn.Moment(day, date.second());
    }

    TimeColumn.Moment unix(TableRow row, String cell) {
        Optional<Instant> instant = UnixTime.of(cell);

        if (instant.isEmpty()) {
            throw table.fault(row, column, "is not a Unix time like those around it; correct it or delete the row");
        } else if (ROUNDED.matcher(cell).matches()) {
            throw table.fault(
                    row,
                    column,
                    "is a Unix time that a spreadsheet has rounded by hours; export it again with all its digits");
        } else if (instant.get().getEpochSecond() % NOON == 0 && arePlainDates()) {
            return new TimeColumn.Moment((int) (instant.get().getEpochSecond() / DateText.DAY), 0);
        } else if (zone.isEmpty()) {
            askForZone(row, "is a Unix time");
        }
        return local(instant.get());
    }

    private void askForZone(TableRow row, String what) {
        inUtc = true;
        if (!trial) {
            String cure = "give the study's time zone, as in --zone Europe/Oslo or --zone UTC";
            throw Question.settledBy(
                    "zone", "UTC", table.fault(row, column, what + ", whose day depends on the place; " + cure));
        }
    }

    /** Programs store a date as its midnight, or its noon, and no zone may move it. */
    private boolean arePlainDates() {
        if (plainDates == null) {
            plainDates = table.cells(column)
                            .flatMap(cell -> DateText.of(cell)
                                    .map(DateText::second)
                                    .or(() ->
                                            UnixTime.of(cell).map(time -> (int) (time.getEpochSecond() % DateText.DAY)))
                                    .stream())
                            .distinct()
                            .limit(2)
                            .count()
                    == 1;
            if (plainDates) {
                noteOnce("all fall on midnight or noon, and were read as plain dates.");
            }
        }
        return plainDates;
    }

    /** Beside +01:00, an offset of +00:00 is London's winter and not UTC. */
    private boolean haveLocalOffsets() {
        if (localOffsets == null) {
            localOffsets = table.cells(column)
                    .flatMap(cell -> DateText.of(cell).stream())
                    .anyMatch(date -> date.offset().orElse(0) != 0);
        }
        return localOffsets;
    }

    /** The seconds are those elapsed since the day began, so that the hour which autumn repeats stays in order. */
    private TimeColumn.Moment local(Instant instant) {
        ZoneId place = zone.orElse(ZoneOffset.UTC);
        if (!noted && !trial) {
            table.context.effects().of("zone");
            noteOnce("were put on the days of the zone " + place + ".");
        }
        LocalDate day = LocalDate.ofInstant(instant, place);
        long second = instant.getEpochSecond() - day.atStartOfDay(place).toEpochSecond();
        return new TimeColumn.Moment((int) day.toEpochDay(), (int) second);
    }

    private int day(TableRow row, String cell, Map<DateOrder, Integer> readings) {
        // A full year in front, or a named month with a full year, leaves no doubt.
        if (readings.size() == 1 && (readings.containsKey(DateOrder.YMD) || cell.matches(".*[A-Za-z]{3}.*\\d{4}.*"))) {
            return readings.values().iterator().next();
        }
        table.context.effects().of("date-order");
        if (order.isEmpty()) {
            order = Optional.of(DateOrderFinder.of(table, column, row, trial));
            if (!trial) {
                table.note("dates were read " + order.get().meaning + ".");
            }
        }
        Integer day = readings.get(order.get());
        if (day == null) {
            throw table.fault(
                    row,
                    column,
                    "is not a date with the " + order.get().meaning + "; correct it, or give another --date-order");
        }
        return day;
    }

    private void noteOnce(String ofTheTimes) {
        if (!noted && !trial) {
            noted = true;
            table.note("the times in '" + table.name(column) + "' " + ofTheTimes);
        }
    }

    private static String whyNoDate(String cell) {
        String range = " (" + DateText.FIRST_YEAR + " to " + DateText.LAST_YEAR + "); correct it";
        return DateText.strayYear(cell)
                .map(year -> " has the year " + year + ", which is out of range" + range)
                .orElse(
                        cell.contains(":") && Cells.isDate(cell.replaceFirst("[T ]\\d+:[\\d:]+", " 0:00"))
                                ? " has a time that no clock shows; correct it"
                                : " is not a date; write it as 2024-03-31, or choose another column with --time (or none)");
    }
}
