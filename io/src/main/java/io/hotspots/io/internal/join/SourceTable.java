package io.hotspots.io.internal.join;

import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A table that values were read from.
 *
 * @param others its columns that hold neither a key nor a value in use, and so may tell a day's rows apart
 * @param owned whether a column, a path or the user has said whose its rows are
 */
public record SourceTable(KeyedTable keyed, List<Integer> others, boolean owned) {
    Table table() {
        return keyed.table();
    }

    /** Names the rows of some readings, by file. */
    static String rows(List<Reading> readings, List<SourceTable> origins) {
        Map<Integer, Set<Integer>> byTable = new TreeMap<>();
        readings.forEach(reading -> byTable.computeIfAbsent(reading.table(), unused -> new TreeSet<>())
                .add(reading.row()));
        return Phrases.some(byTable.entrySet().stream()
                .map(rows -> origins.get(rows.getKey()).table().label()
                        + (rows.getValue().size() == 1 ? ", row " : ", rows ")
                        + Phrases.runs(List.copyOf(rows.getValue()), Integer::toString))
                .toList());
    }
}
