package io.hotspots.io.internal.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.InputLimits;
import io.hotspots.io.internal.text.Names;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UnicodeBOMInputStream;

/** CSV and its kin: text with commas, semicolons, tabs, bars or spaces between the cells. */
final class TextFormat extends TableFormat {
    @Override
    public boolean recognises(InputFile file) {
        return true;
    }

    @Override
    public List<CellGrid> grids(InputFile file, ReadingContext context) {
        Charset charset = charset(file, context);
        if (ForeignFormat.isDocument(file)
                || (file.head().contains("\0") && !charset.name().matches(".*UTF-(16|32).*"))) {
            throw ForeignFormat.refusal(file);
        }
        return Stream.of(',', ';', '\t', '|', ' ')
                .filter(separator -> separator == ',' || file.survey().has(separator))
                .<CellGrid>map(separator -> new Delimited(
                        file,
                        charset,
                        separator,
                        separator == '\t' && file.survey().has('"') && StrayQuote.partsByTabsAlone(file, charset)))
                .toList();
    }

    /** The encoding that is detected, unless the user names one and the file is not in Unicode. */
    static Charset charset(InputFile file, ReadingContext context) {
        try {
            String found = file.encoding();
            Optional<Charset> stated = context.options().encoding;
            if (stated.isPresent() && !found.startsWith("UTF")) {
                context.effects().of("encoding");
                return stated.get();
            } else if (!found.matches("UTF.*|US-ASCII") && !file.head().contains("\0")) {
                context.notes().about(file.label(), "it is not UTF-8, and was read as " + found + " (see --encoding).");
            }
            return Charset.forName(found);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("cannot read " + file.label() + " as text; save it as UTF-8, or give --encoding");
        }
    }

    /** A reader that skips a byte-order mark, and refuses bytes outside the encoding. */
    static BufferedReader open(InputFile file, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(
                new UnicodeBOMInputStream(new BufferedInputStream(file.open())), charset.newDecoder()));
    }

    /** Where the text is split line by line, quotes count only if they enclose a whole cell. */
    private record Delimited(InputFile file, Charset charset, char separator, boolean byLine) implements CellGrid {

        @Override
        public Optional<Character> delimiter() {
            return Optional.of(separator);
        }

        @Override
        public void read(Predicate<TableRow> visitor) {
            long line = 0;
            int blank = 0;
            int empty = 0;
            try (CsvReader<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .quoteCharacter(byLine ? Character.MAX_VALUE : '"')
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .skipEmptyLines(false)
                    .trimWhitespacesAroundQuotes(separator > ' ')
                    .build(
                            CsvRecordHandler.builder()
                                    .maxFields(InputLimits.COLUMNS + 1)
                                    .build(),
                            open(file, charset))) {
                for (CsvRecord record : records) {
                    line = record.getStartingLineNumber() - (file.isFrame() ? 1 : 0);
                    if (line > InputLimits.ROWS) {
                        throw InputLimits.manyRows(label());
                    }
                    // In a table of one column, a blank line is a row of empty cells.
                    TableRow row = new TableRow(
                            (int) line, cells(record, line), blank > 0, record.getFieldCount() == 1 ? blank : empty);
                    if (row.width() == 0) {
                        blank++;
                        empty += record.getFieldCount() > 1 ? 1 : 0;
                    } else if (visitor.test(row)) {
                        blank = 0;
                        empty = 0;
                    } else {
                        return;
                    }
                }
            } catch (CsvParseException e) {
                throw unparsed(e, line + 1);
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(label() + " cannot be read as " + charset + " text, at or after row "
                        + (line + 1) + "; give its encoding with --encoding, or save it as UTF-8");
            }
        }

        private String label() {
            return file.label();
        }

        private List<String> cells(CsvRecord record, long line) {
            int count = record.getFieldCount();
            if (count > InputLimits.COLUMNS) {
                throw InputLimits.wideRow(label() + ", row " + line);
            }
            String[] cells = new String[count];
            for (int i = 0; i < count; i++) {
                String cell = record.getField(i);
                if (cell.length() > InputLimits.CELL_LENGTH) {
                    throw InputLimits.longCell(label() + ", row " + line + ", column " + (i + 1));
                }
                boolean enclosed = byLine && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
                cells[i] = Names.clean(
                        enclosed ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
            }
            List<String> row = Arrays.asList(cells);
            for (int i = 0; i < count && file.survey().has('"'); i++) {
                if ((cells[i].indexOf('\n') >= 0 || cells[i].indexOf('\r') >= 0)
                        && StrayQuote.swallowsRows(row, i, separator)) {
                    throw new InputException(label() + ", row " + line + ", column " + (i + 1)
                            + ": a quote opens here and swallows the rows after it; close or remove the quote");
                }
            }
            return row;
        }

        private InputException unparsed(CsvParseException e, long line) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof InputException known) {
                return known;
            }
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("fields")) {
                return InputLimits.wideRow(label() + ", row " + line);
            } else if (message.contains("exceed") || message.contains("maximum")) {
                return InputLimits.longCell(label() + ", row " + line);
            }
            return new InputException(label() + ", row " + line
                    + ": text follows a closing quote; quote the whole cell, and double any quote inside it");
        }
    }
}
