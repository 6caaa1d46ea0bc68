package io.hotspots.report.internal.format;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a CSV table. Texts are made safe for spreadsheets; numbers and days are written as they are. */
public final class CsvTable {
    private static final CsvFactory FACTORY = CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final CsvGenerator csv;
    private final List<String> columns;

    /** A number that has been formatted already, and must not be escaped. */
    public record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Starts a table with its header. */
    public CsvTable(Writer out, List<String> columns) throws IOException {
        csv = FACTORY.createGenerator(out);
        this.columns = columns;
        write(csv, columns);
    }

    /** Writes the cells that this table has columns for. */
    public void row(Map<String, ?> cells) throws IOException {
        write(csv, columns.stream().map(cells::get).toList());
    }

    public void flush() throws IOException {
        csv.flush();
    }

    /** One text as a cell, for a writer that joins its own rows. */
    public static String cell(String text) {
        StringWriter line = new StringWriter();
        try (CsvGenerator csv = FACTORY.createGenerator(line)) {
            write(csv, List.of(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString().substring(0, line.getBuffer().length() - 1);
    }

    private static void write(CsvGenerator csv, List<?> cells) throws IOException {
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                csv.writeNumber(number);
            } else {
                csv.writeString(cell instanceof String text ? Escapes.cell(text) : Objects.toString(cell, ""));
            }
        }
        csv.writeEndArray();
    }
}
