package io.hotspots.app.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the id and time columns of a table by name and content, and refuses to guess where that is not clear. */
final class KeyColumns {
    /** The name that says there is no such column. */
    static final String NONE = "none";

    private static final Pattern PERSON = Pattern.compile(
            "(participant|subject|subj|patient|person|user|player|respondent|client)(id|code|no|nr|number|name)?|[psu]id|usubjid|ppt");
    private static final List<String> TIME_NAMES =
            List.of("date", "datetime", "timestamp", "day", "studyday", "daynumber", "dayno", "days", "time", "t");

    /** A column that tells people apart has at least this many rows for each value. */
    private static final int ROWS_PER_PERSON = 5;

    private final Table table;
    private final Set<Integer> inUse;

    KeyColumns(Table table, Set<Integer> inUse) {
        this.table = table;
        this.inUse = inUse;
    }

    OptionalInt time(Optional<String> stated) {
        if (stated.isPresent()) {
            return stated(stated.get());
        }
        int[] dated = free(column -> TimeColumn.holds(table, column, TimeColumn::isDate));
        for (IntPredicate content : List.<IntPredicate>of(
                column -> Arrays.binarySearch(dated, column) >= 0,
                column -> TimeColumn.holds(
                        table, column, cell -> NumberText.of(cell).isNumber()))) {
            for (String name : TIME_NAMES) {
                int[] found = free(column -> key(column).equals(name) && content.test(column));
                if (found.length > 0) {
                    return only(found, "--time");
                }
            }
        }
        // A column that is called a date, but cannot be read as one, must fail at its first cell.
        return only(
                dated.length > 0 ? dated : free(column -> key(column).matches("date.*|.*date|timestamp|day")),
                "--time");
    }

    OptionalInt id(Optional<String> stated, OptionalInt time) {
        if (stated.isPresent()) {
            return stated(stated.get());
        }
        IntPredicate other = column -> !time.equals(OptionalInt.of(column));
        for (IntPredicate name : List.<IntPredicate>of(
                column -> PERSON.matcher(key(column)).matches(),
                column -> key(column).matches("id|recordid|studyid"))) {
            int[] found = free(other.and(name).and(column -> !numbersRows(column, time)));
            if (found.length > 0) {
                return only(found, "--id");
            }
        }
        return time.isPresent() ? idByContent(other, time.getAsInt()) : OptionalInt.empty();
    }

    /** Days that repeat may belong to several people, who must not be averaged into one. */
    private OptionalInt idByContent(IntPredicate other, int time) {
        List<Row> rows = table.sample();
        long days = distinct(row -> row.cell(time));
        if (days == rows.size()) {
            return OptionalInt.empty();
        }
        int[] splitting = free(other.and(column -> distinct(row -> row.cell(column)) * ROWS_PER_PERSON <= rows.size()
                && distinct(row -> List.of(row.cell(column), row.cell(time))) > 1.2 * days));
        int[] inBlocks = IntStream.of(splitting).filter(this::isInBlocks).toArray();
        if (inBlocks.length > 0) {
            return only(inBlocks, "--id");
        }
        for (int column : splitting) {
            boolean text = !TimeColumn.holds(
                    table, column, cell -> NumberText.of(cell).isNumber() || cell.matches("\\d+:\\d.*"));
            if ((text || key(column).endsWith("id"))
                    && distinct(row -> List.of(row.cell(column), row.cell(time))) == rows.size()) {
                String name = table.headers().get(column);
                throw new InputException(
                        table.label() + ": days repeat, and the column '" + name + "' may tell people apart;"
                                + " give --id '" + name + "', or --id none if the file is one person's");
            }
        }
        return OptionalInt.empty();
    }

    /** Whether each value of a column keeps to one run of rows. */
    private boolean isInBlocks(int column) {
        List<Row> rows = table.sample();
        long runs = 1
                + IntStream.range(1, rows.size())
                        .filter(i ->
                                !rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)))
                        .count();
        return runs == distinct(row -> row.cell(column));
    }

    /** A column called id may just number the rows. In a file sorted by day, so do ids, until the day changes. */
    private boolean numbersRows(int column, OptionalInt time) {
        int rows = table.sample().size();
        return rows >= 2 * ROWS_PER_PERSON
                && distinct(row -> row.cell(column)) == rows
                && (time.isEmpty() || distinct(row -> row.cell(time.getAsInt())) >= ROWS_PER_PERSON);
    }

    private long distinct(Function<Row, Object> value) {
        return table.sample().stream().map(value).distinct().count();
    }

    private OptionalInt stated(String name) {
        return name.equals(NONE) && table.find(name).isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(table.require(name));
    }

    private int[] free(IntPredicate test) {
        return table.columns(column -> !inUse.contains(column) && test.test(column));
    }

    private String key(int column) {
        return Names.key(table.headers().get(column));
    }

    private OptionalInt only(int[] found, String flag) {
        if (found.length > 1) {
            throw new InputException(table.label() + ": it is not clear which of the columns "
                    + IntStream.of(found)
                            .mapToObj(column -> "'" + table.headers().get(column) + "'")
                            .collect(Collectors.joining(", "))
                    + " to use; choose one with " + flag);
        }
        return IntStream.of(found).findFirst();
    }
}
