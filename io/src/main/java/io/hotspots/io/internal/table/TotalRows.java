package io.hotspots.io.internal.table;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Holds back rows such as "Total" until it is clear that they do not end their table, where they are no data. */
final class TotalRows implements Predicate<TableRow> {
    private static final int MOST = 3;

    private final Predicate<TableRow> visitor;
    private final List<TableRow> held = new ArrayList<>();
    private boolean areData;

    TotalRows(Predicate<TableRow> visitor) {
        this.visitor = visitor;
    }

    @Override
    public boolean test(TableRow row) {
        if (!areData && held.size() < MOST && isSummary(row)) {
            held.add(row);
            return true;
        } else if (held.isEmpty()) {
            return visitor.test(row);
        }
        // Where one is data, as a variable called "total" is, so is the last.
        areData = true;
        boolean more = held.stream().allMatch(visitor);
        held.clear();
        return more && visitor.test(row);
    }

    /** The numbers of the rows that were left out, once all have been seen. */
    List<Integer> leftOut() {
        return held.stream().map(TableRow::number).toList();
    }

    private static boolean isSummary(TableRow row) {
        String first = row.cell(0);
        return first.length() > 2
                && !Character.isDigit(first.charAt(first.length() - 1))
                && Vocabulary.SUMMARY.has(first.endsWith(":") ? first.substring(0, first.length() - 1) : first)
                && row.cells().stream().noneMatch(Cells::isDate);
    }
}
