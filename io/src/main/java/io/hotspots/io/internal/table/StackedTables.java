package io.hotspots.io.internal.table;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.CellGrid;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ColumnSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parts a file that holds several tables, one under the other, as Fitbit's export does. */
final class StackedTables {
    /**
     * One table's share of a file.
     *
     * @param top its first rows, from its title on
     * @param end the number of the first row that is not its own
     */
    record Section(List<TableRow> top, int end) {}

    private final ColumnSettings settings;
    private final List<Section> done = new ArrayList<>();
    private List<TableRow> top = new ArrayList<>();
    private final List<TableRow> titles = new ArrayList<>();
    private @Nullable TableRow lastData;

    private StackedTables(ColumnSettings settings) {
        this.settings = settings;
    }

    /** A table ends where, after its data, a gap or a title is followed by a row of names. */
    static List<Section> of(CellGrid grid, ColumnSettings settings) {
        StackedTables sections = new StackedTables(settings);
        grid.read(row -> {
            sections.accept(row);
            return true;
        });
        sections.done.add(new Section(sections.top, Integer.MAX_VALUE));
        return sections.done;
    }

    private void accept(TableRow row) {
        if (lastData != null && (row.afterGap() || !titles.isEmpty()) && isNewHeader(row, lastData)) {
            top.removeAll(titles);
            done.add(new Section(top, (titles.isEmpty() ? row : titles.get(0)).number()));
            top = new ArrayList<>(titles);
            lastData = null;
        }
        if (row.filled() == 1 && Cells.isText(row.cell(row.width() - 1)) && titles.size() < TableHeader.SEARCH / 2) {
            titles.add(row);
        } else {
            titles.clear();
            lastData = lastData != null || (row.filled() > 1 && row.hasTypedCell()) ? row : null;
        }
        if (top.size() < TableHeader.SEARCH) {
            top.add(row);
        }
    }

    private boolean isNewHeader(TableRow row, TableRow previous) {
        List<String> names = row.cells().subList(0, row.width()).stream()
                .dropWhile(String::isEmpty)
                .toList();
        if (names.size() < 2
                || !names.stream()
                        .allMatch(name ->
                                Cells.isText(name) && Cells.eventDay(name).isEmpty() && !settings.mentions(name))) {
            return false;
        }
        if (top.stream().anyMatch(above -> above.cells().equals(row.cells()))) {
            // A header that is only repeated goes on with its table.
            return !titles.isEmpty();
        }
        // After a mere gap, a row of mistyped values must not end the table.
        boolean unlikeData = !titles.isEmpty()
                || TableHeader.hasUsualName(row)
                || top.stream().noneMatch(above -> above.width() == row.width())
                || names.stream()
                        .anyMatch(name ->
                                top.stream().anyMatch(above -> above.cells().contains(name)));
        return unlikeData
                && Stream.concat(top.stream(), Stream.of(previous))
                        .filter(TableRow::hasTypedCell)
                        .noneMatch(data -> IntStream.range(0, row.width())
                                .anyMatch(column -> !row.cell(column).isEmpty()
                                        && data.cell(column).equals(row.cell(column))));
    }
}
