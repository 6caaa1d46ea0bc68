package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.TableRow;
import java.util.OptionalInt;

/**
 * Where a table holds a variable.
 *
 * @param column the column of its values
 * @param nameColumn in a tidy table, the column that names the variable of each row
 * @param name how that column spells it
 */
public record VariableSlot(String variable, int column, OptionalInt nameColumn, String name) {
    public VariableSlot(String variable, int column) {
        this(variable, column, OptionalInt.empty(), variable);
    }

    public boolean uses(int other) {
        return other == column || other == nameColumn.orElse(-1);
    }

    public boolean isFilled(TableRow row) {
        return isIn(row) && !Cells.isMissing(row.cell(column));
    }

    public boolean isIn(TableRow row) {
        return nameColumn.isEmpty() || row.cell(nameColumn.getAsInt()).equals(name);
    }
}
