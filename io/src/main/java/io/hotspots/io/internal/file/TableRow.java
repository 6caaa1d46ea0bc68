package io.hotspots.io.internal.file;

import io.hotspots.io.internal.cell.Cells;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a table that is not blank.
 *
 * @param number its number as an editor or a spreadsheet shows it
 * @param cells its cells, without the blanks around them
 * @param afterGap whether a blank line or an empty row is just above it
 * @param emptyAbove how many rows of empty cells are just above it
 */
public record TableRow(int number, List<String> cells, boolean afterGap, int emptyAbove) {
    /** A cell; those beyond the end are empty. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The row with so many cells, cut or padded. */
    public TableRow cutTo(int width) {
        return new TableRow(
                number, IntStream.range(0, width).mapToObj(this::cell).toList(), afterGap, emptyAbove);
    }

    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Whether any cell is a quantity, a date or a time. */
    public boolean hasTypedCell() {
        return cells.stream().anyMatch(Cells::isTyped);
    }
}
