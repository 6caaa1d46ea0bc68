package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The first rows of some tables with one header, on which their columns are weighed as keys. */
public final class KeySample {
    private static final int MOST_CELLS = 250_000;

    final List<Table> tables;
    final Table table;
    final List<VariableSlot> slots;
    final Map<Integer, String> reasons = new LinkedHashMap<>();

    final List<TableRow> rows = new ArrayList<>();

    /** The table of each row. */
    final SampleColumn files;

    private final boolean several;

    public KeySample(List<Table> tables, List<VariableSlot> slots, boolean several) {
        this.tables = tables;
        this.slots = slots;
        this.several = several;
        table = tables.get(0);
        List<String> origins = new ArrayList<>();
        for (int i = 0;
                i < tables.size() && (long) rows.size() * table.headers().size() < MOST_CELLS;
                i++) {
            rows.addAll(tables.get(i).sample());
            origins.addAll(Collections.nCopies(rows.size() - origins.size(), Integer.toString(i)));
        }
        files = new SampleColumn(-1, "", rows.size(), origins::get);
    }

    SampleColumn column(int column) {
        return new SampleColumn(
                column, table.name(column), rows.size(), i -> rows.get(i).cell(column));
    }

    SampleColumn days(int column) {
        // Dates without a time of day stand for themselves.
        if (table.holds(column, cell -> cell.length() <= 10 && !UnixTime.isLikely(cell))
                && !Vocabulary.DAY_OF_MONTH.has(table.name(column))) {
            return column(column);
        }
        int[] days = dayNumbers(column).toArray();
        return new SampleColumn(column, table.name(column), days.length, i -> Integer.toString(days[i]));
    }

    /** The day of each row by a column; 0 where it has none. */
    IntStream dayNumbers(int column) {
        TimeColumn time = new TimeColumn(table, column, true);
        return rows.stream()
                .mapToInt(row -> time.attempt(row).map(TimeColumn.Moment::day).orElse(0));
    }

    static boolean onlyEvents(Table table, List<VariableSlot> slots) {
        Optional<String> event = table.context.options().event;
        return !slots.isEmpty() && slots.stream().allMatch(slot -> event.equals(Optional.of(slot.variable())));
    }

    /** The columns that are not in use, and pass a test. */
    int[] free(IntPredicate test) {
        return table.columns(column -> slots.stream().noneMatch(slot -> slot.uses(column)) && test.test(column));
    }

    boolean isNamed(int column, Vocabulary... kinds) {
        return Vocabulary.any(table.name(column), kinds);
    }

    /** The column that the user has named for a key, or no column; empty where it is left to the reader. */
    Optional<OptionalInt> stated(Optional<String> setting, String role) {
        OptionalInt column = setting.map(table::find).orElse(OptionalInt.empty());
        if (column.isPresent()
                && slots.stream().anyMatch(slot -> slot.uses(column.getAsInt()))
                && role.equals("participant")) {
            throw new InputException(table.label() + ": '" + setting.orElseThrow()
                    + "' cannot be both the id and a variable; give --id another column");
        } else if (column.isPresent()) {
            return Optional.of(chosen(column.getAsInt(), role + ", as its flag says"));
        }
        return setting.filter(name -> !several || name.equals(InputOptions.NONE) || name.equals(InputOptions.FILES))
                .map(name -> column);
    }

    OptionalInt chosen(int column, String reason) {
        reasons.put(column, reason);
        return OptionalInt.of(column);
    }
}
