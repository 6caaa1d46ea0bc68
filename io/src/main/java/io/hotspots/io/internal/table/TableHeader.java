package io.hotspots.io.internal.table;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ColumnSettings;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The top of a table.
 *
 * @param row the names of the columns; with an empty one in front where the rows have R's row names
 * @param matches how many of the wanted names it has
 * @param title the text above it
 * @param labels the rows under it that describe the columns
 * @param rowNames whether each row starts with a name that has no header
 * @param alike how many of the first rows have as many cells, which tells the right delimiter
 * @param perRow whether each row has its own header, of which only the shared start is read
 * @param absent whether the row holds data, so that the table has no header
 */
public record TableHeader(
        TableRow row,
        int matches,
        String title,
        List<TableRow> labels,
        boolean rowNames,
        int alike,
        boolean perRow,
        boolean absent) {
    /** How many rows are searched for a header. */
    static final int SEARCH = 100;

    private static final int MOST_LABELS = 3;

    /** The row with the most wanted names or, failing that, the first with a usual name, or the first that is full. */
    static Optional<TableHeader> among(List<TableRow> top, InputFile file, InputOptions options) {
        Set<String> keys = options.wanted().stream().map(Names::key).collect(Collectors.toSet());
        int usual = top.stream()
                .map(TableRow::filled)
                .sorted()
                .skip(top.size() / 2)
                .findFirst()
                .orElse(0);
        int best = -1;
        int most = -1;
        for (int i = 0; i < top.size() && (most <= 0 || most < 2 * keys.size()); i++) {
            TableRow row = top.get(i);
            int matches = matches(row, keys);
            int score = matches > 0 ? 2 * matches : most <= 0 && hasUsualName(row) ? 1 : 0;

            boolean full = row.filled() >= Math.min(usual, Math.max(2, usual - 1));
            if ((full || matches > 1) && score > most && (best < 0 || !isData(top, i))) {
                best = i;
                most = score;
            }
        }
        // A header in several rows may have none that is full, and may name its first columns in the last.
        if (best > 0 && isData(top, best) && mayName(top.get(best - 1))) {
            best--;
        }
        for (int i = best + 1; best >= 0 && i < top.size() && !top.get(i).hasTypedCell(); i++) {
            best = top.get(best).cell(0).isEmpty() && hasUsualName(top.get(i).cutTo(1)) ? i : best;
        }
        return best < 0 ? Optional.empty() : Optional.of(at(top, best, keys, file, options));
    }

    private static boolean mayName(TableRow row) {
        return row.filled() > 1 && !row.hasTypedCell();
    }

    /** A column that the header leaves without a name takes the highest one in the rows just above. */
    private static TableRow completed(List<TableRow> top, int index) {
        TableRow found = top.get(index);
        List<String> names = new ArrayList<>(found.cells());
        for (int i = index - 1; i >= 0 && !top.get(i + 1).afterGap() && mayName(top.get(i)); i--) {
            TableRow above = top.get(i);
            names.addAll(Collections.nCopies(Math.max(0, above.width() - names.size()), ""));
            IntStream.range(1, above.width())
                    .filter(column ->
                            found.cell(column).isEmpty() && !above.cell(column).isEmpty())
                    .forEach(column -> names.set(column, above.cell(column)));
        }
        return new TableRow(found.number(), names, false, 0);
    }

    /** Where each row has a header of its own, as Sleep as Android writes, how many names they all share; otherwise 0. */
    private static int sharedNames(List<TableRow> top, int index) {
        List<TableRow> headers = top.stream()
                .skip(index)
                .filter(row -> row.cell(0).equals(top.get(index).cell(0)))
                .toList();
        int shared = (int) IntStream.range(0, top.get(index).width())
                .takeWhile(column ->
                        headers.stream().map(row -> row.cell(column)).distinct().count() == 1)
                .count();
        boolean alternate = headers.size() > 2
                && headers.get(1).number() <= headers.get(0).number() + 3
                && 4 * headers.size() > top.size();
        return alternate && shared > 2 ? shared : 0;
    }

    /** A name that is wrapped over lines could not be typed. */
    List<String> names() {
        return row.cells().stream()
                .limit(row.width())
                .map(name -> name.replaceAll("\\s*\\R\\s*", " "))
                .toList();
    }

    /** Whether a column is called a value and no more, which another column may explain. */
    public boolean looksTidy() {
        return names().stream().anyMatch(Vocabulary.VALUE::has) && row.width() > 1;
    }

    private static TableHeader at(
            List<TableRow> top, int index, Set<String> keys, InputFile file, InputOptions options) {
        int shared = sharedNames(top, index);
        TableRow found = shared > 0 ? top.get(index).cutTo(shared) : completed(top, index);
        List<TableRow> below = top.subList(index + 1, top.size());
        List<TableRow> labels = labels(found, below, options.settings);
        List<TableRow> data = below.subList(labels.size(), below.size());
        boolean rowNames = RowNames.lead(found, data, file);
        TableRow row = rowNames
                ? new TableRow(
                        found.number(),
                        Stream.concat(Stream.of(""), found.cells().stream()).toList(),
                        false,
                        0)
                : found;
        int width = row.width();
        long alike = data.stream()
                .filter(other -> width > 1 && other.cells().size() >= width && other.width() <= width)
                .count();
        String title = top.subList(0, index).stream()
                .flatMap(above -> above.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
        boolean absent = !options.isLayout("wide")
                && top.size() > 1
                && isData(top, index)
                && !hasUsualName(row)
                && matches(row, keys) < 2
                && !(row.cell(0).isEmpty() && width > 2);
        return new TableHeader(
                row,
                matches(row, keys),
                title,
                labels,
                rowNames,
                (int) alike + (width > 1 ? 1 : 0),
                shared > 0,
                absent);
    }

    private static int matches(TableRow row, Set<String> keys) {
        Set<String> found = new HashSet<>();
        for (String cell : row.cells()) {
            String key = Names.key(cell);
            if (keys.contains(key)) {
                found.add(key);
            }
        }
        return found.size();
    }

    static boolean hasUsualName(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell -> !cell.isEmpty()
                        && Character.isLetter(cell.charAt(0))
                        && Vocabulary.any(cell, Vocabulary.DATE, Vocabulary.DAY_NUMBER, Vocabulary.VALUE));
    }

    /** A row of a tidy table holds a wanted name too, but it has a date, or numbers where the next row has them. */
    private static boolean isData(List<TableRow> top, int index) {
        TableRow row = top.get(index);
        TableRow other = top.get(index + 1 < top.size() ? index + 1 : index - 1);
        return row.cells().stream().anyMatch(Cells::isDate)
                || (row.hasTypedCell()
                        && IntStream.range(0, row.width())
                                .noneMatch(column -> Cells.isText(row.cell(column))
                                        && !Cells.isFlag(row.cell(column))
                                        && Cells.isTyped(other.cell(column))));
    }

    /** Rows of nothing but words, none of which recurs, above rows with numbers or dates. */
    private static List<TableRow> labels(TableRow header, List<TableRow> below, ColumnSettings settings) {
        // Qualtrics ends its labels with a row of these, whatever columns were added to the export.
        int count = IntStream.range(0, Math.min(MOST_LABELS, below.size()))
                        .filter(i -> below.get(i).cells().stream()
                                .anyMatch(cell -> cell.startsWith("{\"ImportId\"") || cell.startsWith("{'ImportId'")))
                        .findFirst()
                        .orElse(-1)
                + 1;
        while (count < Math.min(MOST_LABELS, below.size()) && isLabel(below, count, settings)) {
            count++;
        }
        boolean dataFollow = count < below.size() && below.get(count).hasTypedCell();
        return dataFollow && header.width() > 1 ? List.copyOf(below.subList(0, count)) : List.of();
    }

    private static boolean isLabel(List<TableRow> rows, int index, ColumnSettings settings) {
        TableRow row = rows.get(index);
        if (row.hasTypedCell()) {
            return false;
        }
        List<TableRow> data =
                rows.stream().skip(index + 1L).filter(TableRow::hasTypedCell).toList();
        int[] worded = IntStream.range(0, row.width())
                .filter(column -> Cells.isText(row.cell(column)))
                .toArray();
        return IntStream.of(worded)
                        .anyMatch(column -> data.stream().anyMatch(other -> Cells.isTyped(other.cell(column))))
                && IntStream.of(worded)
                        .noneMatch(column -> settings.mentions(row.cell(column))
                                || Cells.eventDay(row.cell(column)).isPresent()
                                || data.stream()
                                        .anyMatch(other -> other.cell(column).equals(row.cell(column))));
    }
}
