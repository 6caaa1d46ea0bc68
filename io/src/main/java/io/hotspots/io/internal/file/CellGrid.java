package io.hotspots.io.internal.file;

import java.util.Optional;
import java.util.function.Predicate;

/** One way to see a file as rows of cells: a sheet of a workbook, or text split at one delimiter. */
public interface CellGrid {
    /** The name of the sheet, where the file has several. */
    Optional<String> sheet();

    /** The delimiter of a text file; empty for a sheet. */
    Optional<Character> delimiter();

    /** Reads the rows from the top, for as long as the visitor returns true. */
    void read(Predicate<TableRow> visitor);
}
