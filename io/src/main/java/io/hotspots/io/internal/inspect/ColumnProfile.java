package io.hotspots.io.internal.inspect;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.DecimalMarks;
import io.hotspots.io.internal.column.ValueColumn;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.ReadingNotes;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What kind of cells a column has, or the rows of one variable in a tidy table. */
final class ColumnProfile {
    private static final int MOST_DISTINCT = 100;

    final String name;

    private final Variable variable;
    private final Set<String> distinct = new LinkedHashSet<>();
    private long filled;
    private long judged;
    private long quantities;
    private long dates;
    private long clocks;
    private @Nullable String fault;

    ColumnProfile(String name, ReadingContext context) {
        this.name = name;
        variable = new Variable(name, context);
    }

    /** What takes in the rows of one table. */
    Consumer<TableRow> reader(Table table, VariableSlot slot, DecimalMarks marks) {
        ValueColumn values = new ValueColumn(variable, table, slot.column(), marks);
        return row -> {
            String cell = row.cell(slot.column());
            if (slot.isIn(row) && (!Cells.isMissing(cell) || variable.levels.contains(cell.toLowerCase(Locale.ROOT)))) {
                filled++;
                if (distinct.size() <= MOST_DISTINCT) {
                    distinct.add(cell);
                }
                if (judged < MOST_DISTINCT) {
                    judged++;
                    quantities += Cells.isQuantity(cell) ? 1 : 0;
                    dates += Cells.isDate(cell) ? 1 : 0;
                    clocks += Cells.isClock(cell) ? 1 : 0;
                }
                attempt(() -> values.read(row));
            }
        };
    }

    /** Whether further rows can do no more than show that a column of numbers is faulty, which reading it shows too. */
    boolean isSettled() {
        return judged == MOST_DISTINCT && (fault != null || clocks == 0);
    }

    /** Whether it can be read as a variable. */
    boolean isNumeric() {
        attempt(() -> variable.durations.verify(name, new ReadingNotes()));
        return fault == null && filled > 0;
    }

    String kind() {
        boolean times = 2 * clocks > judged;
        if (isNumeric()) {
            return times
                    ? "h:mm, as hours"
                    : !variable.levels.isEmpty() && quantities == 0 ? "ordered answers" : "numbers";
        }
        return filled == 0
                ? "empty"
                : 2 * dates > judged
                        ? "dates"
                        : times ? "times of day" : 2 * quantities > judged ? "mostly numbers" : "text";
    }

    /** Some of its cells. */
    String examples() {
        return distinct.stream()
                        .limit(3)
                        .map(cell -> Phrases.quoted(cell.length() > 24 ? cell.substring(0, 21) + "..." : cell))
                        .collect(Collectors.joining(", "))
                + (distinct.size() > 3 ? ", ..." : "");
    }

    /** Why a column cannot be read that is mostly numbers, formulas or JSON. */
    Optional<String> obstacle() {
        return kind().equals("mostly numbers")
                        || distinct.stream()
                                .anyMatch(cell -> cell.startsWith("{\"") || cell.startsWith(Cells.UNCALCULATED))
                ? Optional.ofNullable(fault)
                : Optional.empty();
    }

    private void attempt(Runnable reading) {
        try {
            if (fault == null) {
                reading.run();
            }
        } catch (InputException e) {
            if (e.getCause() instanceof Question) {
                throw e;
            }
            fault = e.getMessage();
        }
    }
}
