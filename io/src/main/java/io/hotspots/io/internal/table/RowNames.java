package io.hotspots.io.internal.table;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.file.InputFile;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Recognises the tables of R's {@code write.table}, whose header leaves out the first column. A decimal comma without
 * quotes also makes each row one cell too long, so the shift must be borne out by the days, or by quotes.
 */
final class RowNames {
    private static final Pattern QUOTED = Pattern.compile("[\r\n]\"[^\"]+\"[^\"]");

    private RowNames() {}

    static boolean lead(TableRow header, List<TableRow> rows, InputFile file) {
        int size = header.width();
        if (rows.isEmpty()
                || rows.stream()
                        .anyMatch(row -> row.cells().size() != header.cells().size() + 1)
                || rows.stream().allMatch(row -> row.width() <= size)
                || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
            return false;
        }
        boolean quoted = QUOTED.matcher(file.head().replace("\0", "")).find();
        int[] times = IntStream.range(0, size)
                .filter(column -> Vocabulary.any(header.cell(column), Vocabulary.DATE, Vocabulary.DAY_NUMBER))
                .toArray();
        if (times.length == 0) {
            return quoted && rows.stream().allMatch(row -> Cells.isNumber(row.cell(0)));
        }
        int time = times[0];
        return !Cells.isDate(rows.get(0).cell(time))
                && (holdsDays(rows, time + 1) || (quoted && !holdsDays(rows, time)));
    }

    private static boolean holdsDays(List<TableRow> rows, int column) {
        double[] days = rows.stream()
                .mapToDouble(row -> NumberText.of(row.cell(column)).value())
                .toArray();
        long rises = IntStream.range(1, days.length)
                .filter(i -> days[i] > days[i - 1])
                .count();
        long falls = IntStream.range(1, days.length)
                .filter(i -> days[i] < days[i - 1])
                .count();
        return Cells.isDate(rows.get(0).cell(column)) || rises > 4 * falls + 1;
    }
}
