package io.hotspots.io.internal.column;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Question;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Settles numbers such as 1,234 by the other numbers of the table. The table is surveyed only if one turns up. */
public final class DecimalMarks {
    private final Table table;

    private final Map<Integer, Set<Character>> proven = new HashMap<>();
    private final Map<Integer, Character> settled = new HashMap<>();
    private final Set<Integer> withHundreds = new HashSet<>();
    private boolean surveyed;

    public DecimalMarks(Table table) {
        this.table = table;
    }

    public double resolve(NumberText number, TableRow row, int column) {
        if (!number.isAmbiguous()) {
            return number.value();
        }
        table.context.effects().of("decimal");
        Optional<Character> stated = table.context.options().decimal;
        char mark = stated.orElseGet(() -> settled.computeIfAbsent(column, unused -> settle(row, column)));
        return mark == '.' ? number.withPoint() : number.withComma();
    }

    private char settle(TableRow row, int column) {
        survey();
        String cell = row.cell(column);
        Set<Character> own = proven.getOrDefault(column, Set.of());
        if (own.size() == 1) {
            return own.iterator().next();
        }
        Set<Character> anywhere = proven.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        // Where the comma is the decimal mark, programs put semicolons between cells.
        // Beside 850, though, 9.122 may well be thousands.
        boolean pointIsUsual = table.grid.delimiter().equals(Optional.of(','))
                && !(cell.contains(".") && withHundreds.contains(column));
        // The stored numbers of a workbook say nothing of those that were typed as text.
        if (own.isEmpty() && table.grid.delimiter().isPresent() && (anywhere.size() == 1 || pointIsUsual)) {
            char mark = anywhere.size() == 1 ? anywhere.iterator().next() : '.';
            if (cell.indexOf(mark) < 0 || anywhere.size() != 1) {
                table.note("in '" + table.headers().get(column) + "', numbers such as " + cell
                        + " were read as " + (cell.indexOf(mark) < 0 ? "thousands" : "decimals")
                        + "; if that is wrong, give --decimal " + (mark == '.' ? "comma." : "point."));
            }
            return mark;
        }
        throw Question.settledBy(
                "decimal",
                cell.contains(".") ? "point" : "comma",
                table.error(
                        row,
                        column,
                        "'" + cell + "' is ambiguous: its separator may mark decimals or thousands;"
                                + " give --decimal point or --decimal comma"));
    }

    private void survey() {
        if (!surveyed) {
            surveyed = true;
            table.forEach(row -> {
                for (int column = 0; column < row.cells().size(); column++) {
                    String cell = Cells.withoutPercent(row.cell(column));
                    boolean marked = !cell.isEmpty()
                            && Character.isDigit(cell.charAt(cell.length() - 1))
                            && (cell.contains(".") || cell.contains(","));
                    Optional<Character> mark = marked ? NumberText.of(cell).mark() : Optional.empty();
                    if (cell.length() == 3 && cell.chars().allMatch(Character::isDigit)) {
                        withHundreds.add(column);
                    }
                    if (mark.isPresent()) {
                        proven.computeIfAbsent(column, unused -> new HashSet<>())
                                .add(mark.get());
                    }
                }
            });
        }
    }
}
