package io.hotspots.io.internal.key;

import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.file.TableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Stands in for a time column: each row of a person is their next day, and so is a row of empty cells between two. */
public final class RowsAsDays {
    private final KeyedTable keyed;

    private final boolean doubleSpaced;
    private final Map<List<String>, Integer> counts = new HashMap<>();
    private final OptionalInt nameColumn;
    private @Nullable String previous;

    public RowsAsDays(KeyedTable keyed) {
        this.keyed = keyed;

        List<TableRow> sample = keyed.table().sample();
        doubleSpaced = sample.size() > 2 && sample.stream().skip(1).allMatch(TableRow::afterGap);
        nameColumn = keyed.slots().stream()
                .flatMapToInt(slot -> slot.nameColumn().stream())
                .findFirst();
    }

    public TimeColumn.Moment next(String id, TableRow row) {
        boolean own = previous == null ? keyed.id().isEmpty() : id.equals(previous);
        int empty = own && !doubleSpaced && nameColumn.isEmpty() ? row.emptyAbove() : 0;
        if (empty > 0) {
            keyed.table().note("rows of empty cells count as days without values; delete any that are not days.");
        }
        previous = id;
        // In a tidy table, each variable has its own rows.
        String variable = nameColumn.isPresent() ? row.cell(nameColumn.getAsInt()) : "";
        return new TimeColumn.Moment(counts.merge(List.of(id, variable), 1 + empty, Integer::sum), 0);
    }
}
