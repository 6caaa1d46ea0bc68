package io.hotspots.io.internal.file;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;

/** One way to see a file as rows of cells: a sheet of a workbook, or text split at one delimiter. */
public interface CellGrid {
    /** The name of the sheet, where the file has several. */
    default Optional<String> sheet() {
        return Optional.empty();
    }

    /** The delimiter of a text file; empty for a sheet. */
    default Optional<Character> delimiter() {
        return Optional.empty();
    }

    /** The date that a spreadsheet means by the number 0. */
    default LocalDate dayZero() {
        return LocalDate.of(1899, 12, 30);
    }

    /** Reads the rows from the top, for as long as the visitor returns true. */
    void read(Predicate<TableRow> visitor);
}
