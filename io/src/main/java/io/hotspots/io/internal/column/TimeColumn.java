package io.hotspots.io.internal.column;

import io.hotspots.api.Interval;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the time column of a table: dates, Unix times, whole day numbers, or events that are named after their day. */
public final class TimeColumn {
    private static final int LARGEST_DAY = 10_000_000;
    private static final int MOST_REMEMBERED = 100_000;
    private static final int SERIAL_ORIGIN = (int) LocalDate.of(1899, 12, 30).toEpochDay();
    private static final Pattern CLOCK_PART = Pattern.compile("[T ]\\d\\d?:\\d\\d.*|(?<=^\\d{5})[.,]\\d+$");

    /** Spreadsheets count days from 1900; these are the years 1982 to 2063. */
    private static final Interval SERIALS = new Interval(30_000, 60_000);

    /** A day, and the second within it. */
    public record Moment(int day, int second) {}

    private enum Kind {
        DATES,
        UNIX,
        SERIALS,
        NUMBERS,
        EVENTS
    }

    private final Table table;
    private final int column;
    private final Kind kind;
    private final DateCells dates;
    private final Map<String, Moment> seen = new HashMap<>();

    /** A separate column with the time of day, which orders the rows of one day. */
    private final OptionalInt clock;

    public TimeColumn(Table table, int column, ReadingContext context) {
        this.table = table;
        this.column = column;
        dates = new DateCells(table, column, context);
        clock = IntStream.of(table.columns(other -> other != column
                        && Names.key(table.name(other)).matches("time|timeofday|clock")
                        && table.holds(other, Cells::isClock)))
                .findFirst();
        kind = kind(table, column);
        if (kind == Kind.SERIALS) {
            context.notes()
                    .about(
                            table.label(),
                            "the numbers in '" + table.name(column) + "' were read as spreadsheet dates.");
        }
    }

    /** A text that the cells of one day share, near enough to tell whether days repeat. */
    public static String roughDay(String cell) {
        return UnixTime.of(cell)
                .map(instant -> Long.toString(instant.getEpochSecond() / 86_400))
                .orElseGet(() -> CLOCK_PART.matcher(cell).replaceFirst(""));
    }

    public boolean isDated() {
        return kind != Kind.NUMBERS && kind != Kind.EVENTS;
    }

    public Moment read(TableRow row) {
        String cell = row.cell(column);
        Moment moment = seen.get(cell);
        if (moment == null) {
            if (Cells.isMissing(cell)) {
                throw table.error(row, column, "the row has values but no day; fill it in or delete the row");
            }
            moment = switch (kind) {
                case DATES -> dates.date(row);
                case UNIX -> dates.unix(row);
                case SERIALS, NUMBERS -> number(row, cell);
                case EVENTS -> event(row, cell);
            };
            // Timestamps seldom recur, as dates do.
            if (moment.second == 0 && seen.size() < MOST_REMEMBERED) {
                seen.put(cell, moment);
            }
        }
        return clock.isEmpty()
                ? moment
                : new Moment(
                        moment.day,
                        DateText.timeOfDay(row.cell(clock.getAsInt())).orElse(moment.second));
    }

    private static Kind kind(Table table, int column) {
        if (table.holds(column, Cells::isDate)) {
            return Kind.DATES;
        } else if (table.holds(column, UnixTime::isLikely)) {
            return Kind.UNIX;
        } else if (!table.holds(column, Cells::isNumber)) {
            return table.holds(column, cell -> Cells.eventDay(cell).isPresent()) ? Kind.EVENTS : Kind.DATES;
        }
        return Names.key(table.name(column)).contains("date")
                        && table.holds(
                                column,
                                cell -> SERIALS.contains(
                                        (int) NumberText.of(cell).value()))
                ? Kind.SERIALS
                : Kind.NUMBERS;
    }

    private Moment number(TableRow row, String cell) {
        double value = NumberText.of(cell).value();
        if (kind == Kind.SERIALS && SERIALS.contains((int) value)) {
            return new Moment(SERIAL_ORIGIN + (int) value, (int) (value % 1 * 86_400));
        }
        if (kind == Kind.SERIALS || value != Math.rint(value) || Math.abs(value) > LARGEST_DAY) {
            throw table.error(
                    row,
                    column,
                    Phrases.quoted(cell) + " is not a whole day number up to " + LARGEST_DAY
                            + " like those around it; correct it, write local dates such as 2024-03-31, or choose another column with --time (or none)");
        }
        return new Moment((int) value, 0);
    }

    private Moment event(TableRow row, String cell) {
        String others = ColumnSyntax.quoted(table.name(column)) + "!=" + cell;
        return new Moment(
                Cells.eventDay(cell)
                        .orElseThrow(() -> Question.settledBy(
                                "where",
                                others,
                                table.error(
                                        row,
                                        column,
                                        "the event " + Phrases.quoted(cell)
                                                + " has values but names no day; leave it out with "
                                                + Phrases.flag("where", others) + ", or rename it after its day"))),
                0);
    }
}
