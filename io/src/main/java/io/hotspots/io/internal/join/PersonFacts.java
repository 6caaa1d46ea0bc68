package io.hotspots.io.internal.join;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.column.DecimalMarks;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads the columns that hold one fact about each person, such as their arm, site or age. A fact may stand on all of a
 * person's rows, on some of them, or in a table of its own with a row for each person.
 */
public final class PersonFacts {
    private final ReadingContext context;
    private final UnaryOperator<String> spelledId;
    private final Map<Table, Function<TableRow, String>> owners = new HashMap<>();

    /** By id, then by column. */
    private final Map<String, Map<String, Fact>> facts = new HashMap<>();

    /** The first spelling of each value of a column, which stands for those that differ from it only in case. */
    private final Map<List<String>, String> spellings = new HashMap<>();

    private record Fact(String value, Table table, int row) {}

    PersonFacts(ReadingContext context, UnaryOperator<String> spelledId) {
        this.spelledId = spelledId;
        this.context = context;
    }

    /** Records whose each row of a table of measures is. */
    public void owners(Table table, Function<TableRow, String> id) {
        owners.put(table, id);
    }

    public boolean areIn(Table table) {
        return context.options().facts.stream()
                .anyMatch(name -> table.find(name).isPresent());
    }

    /** Reads the facts of the people who have measures. A table of facts makes nobody a participant. */
    public void read(List<Table> tables, Set<String> ids) {
        for (String name : context.options().facts) {
            List<Table> holding = tables.stream()
                    .filter(table -> table.find(name).isPresent())
                    .toList();
            if (holding.isEmpty()) {
                throw new InputException(Table.unknown(name, tables));
            }
            holding.forEach(table -> read(table, name, ids));
            List<String> without = ids.stream()
                    .filter(id -> !of(id).containsKey(name))
                    .sorted(Comparator.comparing(Names::sortKey))
                    .toList();
            if (without.size() == ids.size()) {
                throw new InputException(holding.get(0).label() + ": the column '" + name
                        + "' has no value for any participant; fill it in, and spell the ids as the other files do");
            } else if (!without.isEmpty()) {
                context.notes().add("There is no " + name + " for " + Phrases.someQuoted(without) + ".");
            }
        }
    }

    Map<String, String> of(String id) {
        Map<String, String> values = new LinkedHashMap<>();
        facts.getOrDefault(id, Map.of()).forEach((name, fact) -> values.put(name, fact.value));
        return values;
    }

    private void read(Table table, String name, Set<String> ids) {
        int column = table.require(name);
        Function<TableRow, String> owner = owners.computeIfAbsent(table, unused -> idColumn(table, ids));
        Variable variable = new Variable(name, context);
        DecimalMarks marks = new DecimalMarks(table);
        table.forEach(row -> {
            String cell = row.cell(column);
            // "None" is a usual name for an arm.
            if ((Cells.isMissing(cell) && !cell.equals("None")) || variable.isCode(cell)) {
                return;
            }
            double number = marks.resolve(NumberText.of(cell), row, column);
            String value = Double.isFinite(number)
                    ? Phrases.number(number)
                    : spellings.computeIfAbsent(List.of(name, cell.toLowerCase(Locale.ROOT)), unused -> cell);
            String id = spelledId.apply(owner.apply(row));
            Fact earlier = facts.computeIfAbsent(id, unused -> new LinkedHashMap<>())
                    .putIfAbsent(name, new Fact(value, table, row.number()));
            if (earlier != null && !earlier.value.equals(value) && !id.isEmpty()) {
                throw table.fault(
                        row,
                        column,
                        "differs from " + Phrases.quoted(earlier.value) + ", which " + Phrases.quoted(id) + " has in "
                                + (earlier.table.equals(table) ? "" : earlier.table.label() + ", ") + "row "
                                + earlier.row
                                + ". A group or stratum is one fact about a person, so keep one value for each;"
                                + " a column that changes from day to day belongs in --adjust or --x");
            }
        });
        table.release();
    }

    /** In a table of facts alone, the ids are in the stated column, or else in the one that holds the most of them. */
    private Function<TableRow, String> idColumn(Table table, Set<String> ids) {
        Comparator<Integer> fit = Comparator.<Integer, Boolean>comparing(
                        column -> Vocabulary.any(table.name(column), Vocabulary.PERSON, Vocabulary.QUALIFIED_PERSON))
                .thenComparingLong(column -> table.cells(column)
                        .map(spelledId)
                        .filter(ids::contains)
                        .distinct()
                        .count());
        int column = context.options()
                .id
                .map(table::find)
                .orElse(OptionalInt.empty())
                .orElseGet(() -> IntStream.range(0, table.headers().size())
                        .boxed()
                        .filter(one ->
                                context.options().facts.stream().noneMatch(name -> Names.same(name, table.name(one))))
                        .filter(one -> table.cells(one).map(spelledId).anyMatch(ids::contains))
                        .max(fit)
                        .orElseThrow(() -> new InputException(table.label()
                                + " has no column of the participants' ids; add one, spelled as in the other files")));
        table.note("facts about people, with participants from column '" + table.name(column) + "'.");
        return row -> row.cell(column);
    }
}
