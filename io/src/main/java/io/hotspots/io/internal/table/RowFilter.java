package io.hotspots.io.internal.table;

import io.hotspots.api.SettingException;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.RowCondition;
import io.hotspots.io.internal.text.ReadingNotes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Applies {@code --where}. A row stays if, for each column named, it has one of the values asked for and none ruled out. */
public final class RowFilter {
    private static final int MOST_LISTED = 200;

    private RowFilter() {}

    /** The test for the rows of a table. Conditions on columns that it lacks do not bear on it. */
    static Predicate<TableRow> on(Table table, List<RowCondition> conditions) {
        Map<Integer, List<RowCondition>> byColumn = new TreeMap<>();
        conditions.forEach(condition -> table.find(condition.column())
                .ifPresent(column -> byColumn.computeIfAbsent(column, unused -> new ArrayList<>())
                        .add(condition)));
        return byColumn.entrySet().stream()
                .<Predicate<TableRow>>map(entry -> row -> passes(entry.getValue(), row.cell(entry.getKey())))
                .reduce(row -> true, Predicate::and);
    }

    /** Refuses a column that no table has and a value that no row has, and says which rows were kept. */
    public static void verify(RowCondition condition, List<Table> tables, ReadingNotes notes) {
        List<Table> holders = tables.stream()
                .filter(table -> table.find(condition.column()).isPresent())
                .toList();
        if (holders.isEmpty()) {
            throw new InputException(condition.flag() + ": " + Table.unknown(condition.column(), tables));
        }
        Set<String> values = new LinkedHashSet<>();
        for (Table table : holders) {
            int column = table.require(condition.column());
            table.readUnfiltered(row -> {
                boolean met = condition.matches(row.cell(column));
                if (met || values.size() < MOST_LISTED) {
                    values.add(row.cell(column));
                }
                return !met;
            });
            if (values.stream().anyMatch(condition::matches)) {
                holders.forEach(one -> one.note("rows were chosen by " + condition.flag() + "."));
                return;
            }
        }
        if (condition.keeps()) {
            throw new InputException(holders.get(0).label() + ": " + condition.flag() + " keeps no row: "
                    + SettingException.unknown("value", condition.value(), values)
                            .getMessage());
        }
        notes.add(condition.flag() + " had no effect: no row has that value.");
    }

    private static boolean passes(List<RowCondition> ofColumn, String cell) {
        boolean asked = false;
        boolean found = false;
        for (RowCondition condition : ofColumn) {
            boolean met = condition.matches(cell);
            if (met && !condition.keeps()) {
                return false;
            }
            asked |= condition.keeps();
            found |= met;
        }
        return found || !asked;
    }
}
