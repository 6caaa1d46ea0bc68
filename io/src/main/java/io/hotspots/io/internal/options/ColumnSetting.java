package io.hotspots.io.internal.options;

import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One item of a setting such as {@code --aggregate steps=sum,last}.
 *
 * @param column the column as the user wrote it; empty where the item is for all
 */
public record ColumnSetting(String column, String value) {
    /** An entry with one item, whose value may hold commas. */
    static ColumnSetting of(String entry, List<String> columns) {
        int equals = ColumnSyntax.equalsSign(entry, 0, among(columns));
        return new ColumnSetting(
                equals < 0 ? "" : ColumnSyntax.plain(entry.substring(0, equals)).strip(),
                entry.substring(equals + 1).strip());
    }

    /** An entry with commas between its items. */
    static List<ColumnSetting> list(String entry, List<String> columns) {
        List<ColumnSetting> items = new ArrayList<>();
        for (int from = 0; from < entry.length(); ) {
            int comma = entry.indexOf(',', Math.max(from, ColumnSyntax.equalsSign(entry, from, among(columns))));
            int end = comma < 0 ? entry.length() : comma;
            items.add(of(entry.substring(from, end), columns));
            from = end + 1;
        }
        return items;
    }

    /** The one of some columns that this item names: as spelled or, failing that, apart from case and spaces. */
    Optional<String> target(List<String> columns) {
        return columns.contains(column)
                ? Optional.of(column)
                : columns.stream().filter(name -> Names.same(name, column)).findFirst();
    }

    @Override
    public String toString() {
        return column.isEmpty() ? value : ColumnSyntax.quoted(column) + "=" + value;
    }

    private static Predicate<String> among(List<String> columns) {
        return name -> columns.stream().anyMatch(column -> Names.same(column, name));
    }
}
