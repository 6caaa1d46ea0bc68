package io.hotspots.report.internal.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a CSV table. Texts are made safe for spreadsheets; numbers and days are written as they are. */
public final class CsvTable {
    private final CsvWriter csv;
    private final List<String> columns;

    /** A value of ours, such as a date or a negative day number, that must not be escaped. */
    public record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    public CsvTable(Writer out, List<String> columns) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        this.columns = columns;
        csv.writeRecord(columns);
    }

    /** Writes the cells that this table has columns for. */
    public void row(Map<String, ?> cells) {
        String[] record = new String[columns.size()];
        Arrays.setAll(record, column -> text(cells.get(columns.get(column))));
        csv.writeRecord(record);
    }

    private static String text(@Nullable Object cell) {
        return cell == null ? "" : cell instanceof String text ? Escapes.cell(text) : cell.toString();
    }

    /** One text as a cell, for a writer that joins its own rows. */
    public static String cell(String text) {
        String safe = Escapes.cell(text);
        return safe.contains(",") || safe.contains("\"") || safe.startsWith("#")
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }

    public void flush() throws IOException {
        csv.flush();
    }
}
