package io.hotspots.io.internal.column;

import io.hotspots.api.Interval;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the time column of a table: dates, Unix times, whole day numbers, or events that are named after their day. */
public final class TimeColumn {
    private static final int LARGEST_DAY = 10_000_000;
    private static final int MOST_REMEMBERED = 100_000;

    /** Spreadsheets count days from 1900; these are the years 1982 to 2063. */
    private static final Interval SERIALS = new Interval(30_000, 60_000);

    /** A day, and the second within it. */
    public record Moment(int day, int second) {}

    /** What a column holds. Text is read as dates, and so fails at its first cell. */
    public enum Holds {
        DATES,
        SERIALS,
        UNIX,
        NUMBERS,
        EVENTS,
        TEXT
    }

    public final Holds holds;

    private final Table table;
    private final int column;
    private final boolean trial;
    private final DateCells dates;
    private @Nullable DiaryDay diary;
    private final Map<String, Moment> seen = new HashMap<>();

    /** The columns of the year and the month, where this one is the day of the month. */
    private final int[] yearAndMonth;

    /** A separate column with the time of day, which orders the rows of one day. */
    private final OptionalInt clock;

    /** A trial leaves no notes, and takes the likeliest zone and order of a date where a reading would ask. */
    public TimeColumn(Table table, int column, boolean trial) {
        this.table = table;
        this.column = column;
        this.trial = trial;
        dates = new DateCells(table, column, trial);
        clock = IntStream.of(table.named(Vocabulary.CLOCK))
                .filter(other -> other != column && table.holds(other, Cells::isClock))
                .findFirst();
        yearAndMonth = yearAndMonth(table, column);
        holds = holds(table, column);
        if (!trial && yearAndMonth.length > 0) {
            table.note("the dates were put together from the year, the month and the day.");
        } else if (!trial && holds == Holds.SERIALS) {
            table.note("the numbers in '" + table.name(column) + "' were read as spreadsheet dates.");
        }
    }

    public boolean isDated() {
        return holds != Holds.NUMBERS && holds != Holds.EVENTS;
    }

    /** Whether the days read so far are those of UTC, and may not be the local ones. */
    public boolean isInUtc() {
        return dates.inUtc;
    }

    public Moment read(TableRow row) {
        Moment moment = asWritten(row);
        boolean timed = moment.second > 0
                || holds == Holds.UNIX
                || row.cell(clock.orElse(column)).contains(":");
        if (!timed || !isDated() || !DiaryDay.mayMove(moment, table)) {
            return moment;
        }
        if (diary == null) {
            TimeColumn probe = new TimeColumn(table, column, true);
            List<Moment> sample = table.sample().stream()
                    .flatMap(other -> attempt(probe::asWritten, other).stream())
                    .toList();
            diary = new DiaryDay(table, sample, clock.isPresent(), trial);
        }
        return diary.of(moment);
    }

    private Moment asWritten(TableRow row) {
        String cell = row.cell(column);
        if (yearAndMonth.length > 0) {
            cell = row.cell(yearAndMonth[0]) + "-" + row.cell(yearAndMonth[1]) + "-" + cell;
            cell = cell.replace(".0", "");
        }
        Moment moment = seen.get(cell);
        if (moment == null) {
            if (Cells.isMissing(cell)) {
                throw table.error(row, column, "the row has values but no day; fill it in or delete the row");
            }
            moment = switch (holds) {
                case DATES, TEXT -> dates.date(row, cell);
                case UNIX -> dates.unix(row, cell);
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
                : new Moment(moment.day, second(row, clock.getAsInt()).orElse(moment.second));
    }

    /** The time of a row, if it has one that can be read. */
    public Optional<Moment> attempt(TableRow row) {
        return attempt(this::read, row);
    }

    private static Optional<Moment> attempt(Function<TableRow, Moment> reading, TableRow row) {
        try {
            return Optional.of(reading.apply(row));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public static Holds holds(Table table, int column) {
        if (table.holds(column, Cells::isDate) || yearAndMonth(table, column).length > 0) {
            return Holds.DATES;
        } else if (table.holds(column, UnixTime::isLikely)) {
            return Holds.UNIX;
        } else if (!table.holds(column, Cells::isNumber)) {
            return table.holds(column, cell -> Cells.eventDay(cell).isPresent()) ? Holds.EVENTS : Holds.TEXT;
        }
        Predicate<String> serial =
                cell -> SERIALS.contains((int) NumberText.of(cell).value());
        return Names.key(table.name(column)).contains("date") && table.holds(column, serial)
                ? Holds.SERIALS
                : Holds.NUMBERS;
    }

    /** A study day may stand beside the year and month too, but it runs on past 31, or into the next month. */
    private static int[] yearAndMonth(Table table, int column) {
        if (!Vocabulary.DAY_OF_MONTH.has(table.name(column))) {
            return new int[0];
        }
        int[] parts = IntStream.concat(
                        IntStream.of(table.named(Vocabulary.YEAR)).limit(1),
                        IntStream.of(table.named(Vocabulary.MONTH)).limit(1))
                .toArray();
        double[] days = table.numbers(column);
        List<String> months = table.cells(parts.length < 2 ? column : parts[1]).toList();
        IntPredicate runsOn =
                i -> i > 0 && days[i] == days[i - 1] + 1 && !months.get(i).equals(months.get(i - 1));
        boolean ofMonth = table.holds(column, cell -> cell.matches("[0-3]?\\d(\\.0)?"))
                && IntStream.range(0, days.length).noneMatch(runsOn.or(i -> days[i] == 32));
        return parts.length == 2 && ofMonth ? parts : new int[0];
    }

    private OptionalInt second(TableRow row, int clock) {
        OptionalInt second = DateText.timeOfDay(row.cell(clock));
        if (second.isEmpty() && row.cell(clock).matches("\\d+:[\\d:]+") && !Cells.isQuantity(row.cell(clock))) {
            throw table.fault(row, clock, "is a time that no clock shows; correct it");
        }
        return second;
    }

    private Moment number(TableRow row, String cell) {
        double value = NumberText.of(cell).value();
        if (holds == Holds.SERIALS && SERIALS.contains((int) value)) {
            return new Moment((int) table.grid.dayZero().toEpochDay() + (int) value, (int) (value % 1 * DateText.DAY));
        }
        if (holds == Holds.SERIALS || value != Math.rint(value) || Math.abs(value) > LARGEST_DAY) {
            String cure =
                    "correct it, write local dates such as 2024-03-31, or choose another column with --time (or none)";
            throw table.fault(
                    row, column, "is not a whole day number up to " + LARGEST_DAY + " like those around it; " + cure);
        }
        return new Moment((int) value, 0);
    }

    private Moment event(TableRow row, String cell) {
        OptionalInt day = Cells.eventDay(cell);
        if (day.isEmpty()) {
            String others = ColumnSyntax.quoted(table.name(column)) + "!=" + cell;
            String cure = "leave it out with " + Phrases.flag("where", others) + ", or rename it after its day";
            throw Question.settledBy("where", others, table.fault(row, column, "has values but names no day; " + cure));
        }
        return new Moment(day.getAsInt(), 0);
    }
}
