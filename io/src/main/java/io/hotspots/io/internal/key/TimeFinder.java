package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.column.FreeColumns;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the time column of a table by name and content, and refuses to guess where that is not clear. */
public final class TimeFinder {
    private static final Pattern YEARLESS = Pattern.compile("\\d\\d?[-/ ]([A-Za-z]{3}|\\d\\d)|[A-Za-z]{3}[- ]\\d\\d?");
    private static final Pattern COUNTED = Pattern.compile("(?i).*(day|week)[_ ]?\\d.*");
    private static final List<String> NAMES =
            List.of("date", "datetime", "timestamp", "day", "studyday", "daynumber", "dayno", "days", "time", "t");

    private final Table table;
    private final FreeColumns candidates;

    public TimeFinder(Table table, Set<Integer> inUse) {
        this.table = table;
        candidates = new FreeColumns(table, inUse);
    }

    public OptionalInt find(Optional<String> stated) {
        if (stated.isPresent()) {
            return candidates.stated(stated.get());
        }
        IntPredicate dated = column -> table.holds(column, Cells::isDate);
        IntPredicate unix = column -> table.holds(column, UnixTime::isLikely);
        IntPredicate numbered = column -> table.holds(column, Cells::isNumber) && !unix.test(column);
        List<Supplier<int[]>> searches = List.of(
                () -> byName(NAMES, dated),
                () -> refuseSplitDate(dated),
                () -> byName(NAMES.subList(0, NAMES.indexOf("time")), numbered),
                // Beside daynr, a column "time" counts the prompts.
                () -> candidates.free(dated).length > 0
                        ? new int[0]
                        : candidates.free(is(Vocabulary.DAY_NUMBER).and(numbered)),
                () -> byName(NAMES, numbered),
                () -> candidates.free(dated),
                () -> byName(NAMES, unix),
                () -> candidates.free(column ->
                        table.holds(column, cell -> Cells.eventDay(cell).isPresent())),
                () -> candidates.free(unix.and(
                        column -> !Vocabulary.any(table.name(column), Vocabulary.PERSON, Vocabulary.MAYBE_PERSON))),
                // A column that is called a date or looks like one must fail at its first cell, not pass for no time at
                // all.
                () -> candidates.free(
                        is(Vocabulary.DATE).or(column -> table.holds(column, YEARLESS.asMatchPredicate()))));
        for (Supplier<int[]> search : searches) {
            int[] found = search.get();
            if (found.length > 0) {
                return candidates.only(found, "time");
            }
        }
        refuseHiddenDays();
        return OptionalInt.empty();
    }

    private IntPredicate is(Vocabulary kind) {
        return column -> kind.has(table.name(column));
    }

    private int[] byName(List<String> names, IntPredicate content) {
        return names.stream()
                .map(name ->
                        candidates.free(column -> Names.key(table.name(column)).equals(name) && content.test(column)))
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    private int[] refuseSplitDate(IntPredicate dated) {
        if (Stream.of("year", "month", "day").allMatch(part -> byName(List.of(part), column -> true).length > 0)
                && candidates.free(dated).length == 0) {
            throw new InputException(
                    table.label()
                            + ": the date is split over the columns year, month and day; join them into one, or name a column of study days with --time");
        }
        return new int[0];
    }

    /** Before each row passes for the next day: no column may count days under another name, or the prompts of a day. */
    private void refuseHiddenDays() {
        for (int column : candidates.free(column -> true)) {
            String name = table.name(column);
            if ((Names.key(name).contains("day") && counts(column))
                    || (Names.key(name).endsWith("instance") && counts(column) && skips(column))) {
                throw Question.settledBy(
                        "time", name, refusal(column, "may count the days; give " + Phrases.flag("time", name)));
            }
        }
        for (int column : candidates.free(column -> true)) {
            boolean prompts = Vocabulary.OCCASION.has(table.name(column)) && !counts(column) && varies(column);
            if (prompts
                    || (table.holds(column, COUNTED.asMatchPredicate())
                            && Names.key(table.name(column)).contains("event"))) {
                throw Question.settledBy(
                        "time",
                        InputOptions.NONE,
                        refusal(
                                column,
                                "shows that a row may not be a day; add a column of dates or day numbers, name it with --time"));
            }
        }
    }

    private InputException refusal(int column, String what) {
        return new InputException(table.label() + ": the column '" + table.name(column) + "' " + what
                + ", or give --time none if each row is the next day");
    }

    /** Whether a count jumps ahead, so that it and the rows would give different days. */
    private boolean skips(int column) {
        double[] values = wholeNumbers(column);
        return IntStream.range(1, values.length).anyMatch(i -> values[i] > values[i - 1] + 1);
    }

    private double[] wholeNumbers(int column) {
        return table.sample().stream()
                .mapToDouble(row -> NumberText.of(row.cell(column)).value())
                .filter(value -> value == Math.rint(value))
                .toArray();
    }

    private boolean varies(int column) {
        return table.sample().stream()
                        .map(row -> row.cell(column))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Whether a column holds whole numbers that mostly rise, and further than the days of a week. */
    private boolean counts(int column) {
        double[] values = wholeNumbers(column);
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return rises > 10 * Math.max(1, falls);
    }
}
