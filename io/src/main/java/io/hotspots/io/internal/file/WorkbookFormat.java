package io.hotspots.io.internal.file;

import io.hotspots.api.SettingException;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.text.InputLimits;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Excel's xlsx workbooks. A hidden sheet is read only if it is named. */
final class WorkbookFormat extends TableFormat {
    @Override
    public boolean recognises(InputFile file) {
        return file.head().startsWith("PK\3\4");
    }

    @Override
    public List<CellGrid> grids(InputFile file, ReadingContext context) {
        WorkbookParts parts;
        List<Sheet> sheets;
        try {
            parts = WorkbookParts.of(file);
            try (ReadableWorkbook workbook = open(parts)) {
                sheets = workbook.getSheets().toList();
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw unreadable(file);
        }
        context.effects().of("sheet");
        List<String> all = sheets.stream().map(Sheet::getName).toList();
        List<String> hidden = sheets.stream()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
        Optional<String> stated = context.options().sheet;
        if (stated.isEmpty() && !hidden.isEmpty()) {
            context.notes()
                    .about(
                            file.label(),
                            "hidden sheets were not read (" + Phrases.someQuoted(hidden) + "); name one with --sheet.");
        }
        List<String> wanted = stated.map(name -> List.of(all.stream()
                        .filter(sheet -> all.contains(name) ? sheet.equals(name) : Names.same(sheet, name))
                        .findFirst()
                        .orElseThrow(() -> SettingException.unknown("sheet of " + file.label(), name, all))))
                .orElse(all.stream().filter(sheet -> !hidden.contains(sheet)).toList());
        return wanted.stream()
                .<CellGrid>map(sheet -> new SheetGrid(file, parts, sheet, all.size() == 1))
                .toList();
    }

    private static ReadableWorkbook open(WorkbookParts parts) throws IOException {
        return new ReadableWorkbook(parts.path().toFile(), new ReadingOptions(parts.hasStyles(), true));
    }

    private static InputException unreadable(InputFile file) {
        return new InputException(file.label() + " is not a readable xlsx workbook; save it again as xlsx or CSV");
    }

    private record SheetGrid(InputFile file, WorkbookParts parts, String name, boolean alone) implements CellGrid {
        @Override
        public Optional<String> sheet() {
            return alone ? Optional.empty() : Optional.of(name);
        }

        @Override
        public LocalDate dayZero() {
            return parts.from1904() ? LocalDate.of(1904, 1, 1) : CellGrid.super.dayZero();
        }

        @Override
        public void read(Predicate<TableRow> visitor) {
            WorkbookCells cells = new WorkbookCells(parts);
            try (ReadableWorkbook workbook = open(parts);
                    Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
                int previous = 0;
                for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                    TableRow row = row(each.next(), previous, cells);
                    if (row.width() > 0) {
                        previous = row.number();
                        if (!visitor.test(row)) {
                            return;
                        }
                    }
                }
            } catch (InputException | SettingException e) {
                throw e;
            } catch (IOException | RuntimeException e) {
                throw unreadable(file);
            }
        }

        private TableRow row(Row row, int previous, WorkbookCells reader) {
            if (row.getCellCount() > InputLimits.COLUMNS) {
                throw InputLimits.wideRow(place(row));
            }
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < row.getCellCount(); i++) {
                String cell = row.getOptionalCell(i).map(reader::text).orElse("");
                if (cell.length() > InputLimits.CELL_LENGTH) {
                    throw InputLimits.longCell(place(row) + ", column " + (i + 1));
                }
                cells.add(Names.clean(cell));
            }
            int empty = Math.max(0, row.getRowNum() - previous - 1);
            return new TableRow(row.getRowNum(), cells, empty > 0, empty);
        }

        private String place(Row row) {
            return file.label() + (alone ? "" : ", sheet '" + name + "'") + ", row " + row.getRowNum();
        }
    }
}
