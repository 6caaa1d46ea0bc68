package io.hotspots.report.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        csv = writer(out);
        this.columns = columns;
        csv.writeRecord(columns);
    }

    /** Writes the cells that this table has columns for. The items of a list are joined by bars. */
    public void row(Map<String, ?> cells) {
        csv.writeRecord(record(columns, cells));
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof String text) {
            return Escapes.cell(text);
        }
        if (cell instanceof Double number) {
            return NumberOutput.toString(number, true);
        }
        if (cell instanceof List<?> items) {
            return Escapes.cell(items.stream().map(String::valueOf).collect(Collectors.joining(" | ")));
        }
        return cell == null ? "" : cell.toString();
    }

    /** One text as a cell, for a writer that joins its own rows. */
    public static String cell(String text) {
        String safe = Escapes.cell(text);
        return safe.contains(",") || safe.contains("\"") || safe.startsWith("#")
                ? '"' + safe.replace("\"", "\"\"") + '"'
                : safe;
    }

    /** The lines of some rows without a header, for a table whose rows are formatted on several threads. */
    public static String lines(List<String> columns, List<? extends Map<String, ?>> rows) throws IOException {
        if (rows.isEmpty()) {
            return "";
        }
        StringWriter text = new StringWriter();
        try (CsvWriter csv = writer(text)) {
            rows.forEach(cells -> csv.writeRecord(record(columns, cells)));
        }
        return text.toString();
    }

    private static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    private static String[] record(List<String> columns, Map<String, ?> cells) {
        String[] record = new String[columns.size()];
        Arrays.setAll(record, column -> text(cells.get(columns.get(column))));
        return record;
    }

    public void flush() throws IOException {
        csv.flush();
    }
}
