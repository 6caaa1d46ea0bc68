package io.hotspots.io.internal.column;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, in a tidy table, the column that names the variables and the one that holds their values. */
public final class TidyColumns {
    private static final int MOST_NAMES = 5000;

    private TidyColumns() {}

    /** The places of some variables; none, unless a column names one. Names that could be asked for are added to a set. */
    static List<VariableSlot> slots(Table table, List<String> sought, Set<String> known, ReadingContext context) {
        Map<Integer, Set<String>> texts = texts(table);
        int best = -1;
        long most = 0;
        for (Map.Entry<Integer, Set<String>> column : texts.entrySet()) {
            boolean called = Vocabulary.VARIABLE.has(table.name(column.getKey()));
            long held = sought.stream()
                    .filter(name -> !spellings(column.getValue(), name).isEmpty())
                    .count();
            long score = held == 0 ? 0 : 2 * held + (called ? 1 : 0);
            if (called || held > 0 || (table.header.looksTidy() && Vocabulary.KIND.has(table.name(column.getKey())))) {
                known.addAll(column.getValue());
            }
            if (score > most) {
                best = column.getKey();
                most = score;
            }
        }
        OptionalInt values = best < 0 ? OptionalInt.empty() : values(table, best, context);
        List<VariableSlot> slots = new ArrayList<>();
        if (values.isPresent()) {
            for (String name : sought) {
                for (String spelling : spellings(texts.getOrDefault(best, Set.of()), name)) {
                    slots.add(new VariableSlot(name, values.getAsInt(), OptionalInt.of(best), spelling));
                }
            }
            table.note("read as tidy, with the variables named in '" + table.name(best) + "' and their values in '"
                    + table.name(values.getAsInt()) + "'.");
        }
        return slots;
    }

    /** The column of values that goes with a column of names; empty where the table is not clearly tidy. */
    public static OptionalInt values(Table table, int names, ReadingContext context) {
        InputOptions options = context.options();
        context.effects().of("value");
        OptionalInt stated = options.value.map(table::find).orElse(OptionalInt.empty());
        if (stated.isPresent()) {
            return stated;
        }
        int[] called = IntStream.of(table.named(Vocabulary.VALUE))
                .filter(column -> column != names)
                .toArray();
        if (called.length > 0) {
            return only(table, called);
        }
        int[] numbers = table.columns(column -> column != names
                && table.holds(column, cell -> Cells.isQuantity(cell) && !Cells.isClock(cell))
                && !table.name(column).isEmpty()
                && Stream.concat(options.id.stream(), options.time.stream())
                        .noneMatch(key -> Names.same(key, table.name(column)))
                && !Vocabulary.any(
                        table.name(column),
                        Vocabulary.PERSON,
                        Vocabulary.RECORD,
                        Vocabulary.DATE,
                        Vocabulary.DAY_NUMBER,
                        Vocabulary.CALENDAR,
                        Vocabulary.OCCASION));
        if (!options.isLayout("tidy") && !Vocabulary.VARIABLE.has(table.name(names))) {
            // An answer may happen to be the name of a variable.
            return OptionalInt.empty();
        } else if (numbers.length == 0) {
            throw new InputException(table.label() + ": '" + table.name(names)
                    + "' names the variables, but no column looks like their values; name it with --value");
        }
        return only(table, numbers);
    }

    private static OptionalInt only(Table table, int[] found) {
        if (found.length > 1) {
            String names =
                    Phrases.someQuoted(IntStream.of(found).mapToObj(table::name).toList());
            throw table.question(
                    "value",
                    table.name(found[0]),
                    "it is not clear which of the columns " + names + " to use; choose one with --value");
        }
        return OptionalInt.of(found[0]);
    }

    /** A tidy table's column of values is no variable, even if no two of them share a day. */
    public static void refuseMixture(
            Table table, List<VariableSlot> slots, List<Integer> others, ReadingContext context) {
        int[] namers = others.stream()
                .mapToInt(Integer::intValue)
                .filter(column -> Vocabulary.VARIABLE.has(table.name(column))
                        || (Vocabulary.MAYBE_VARIABLE.has(table.name(column)) && table.holds(column, Cells::isText)))
                .toArray();
        slots.stream()
                .filter(slot -> slot.nameColumn().isEmpty() && Vocabulary.VALUE.has(slot.variable()))
                .forEach(slot -> refuseMixture(table, slot.column(), namers, context));
    }

    private static void refuseMixture(Table table, int values, int[] namers, ReadingContext context) {
        for (int column : namers) {
            Set<String> names = new LinkedHashSet<>();
            table.read(row -> {
                if (!Cells.isMissing(row.cell(values))) {
                    names.add(row.cell(column));
                }
                return names.size() < MOST_NAMES;
            });
            if (names.size() > 1 && !context.pools(table.name(column))) {
                String first = names.iterator().next();
                throw new InputException(
                        table.label() + ": '" + table.name(values) + "' mixes the measures that the column '"
                                + table.name(column) + "' names (" + Phrases.someQuoted(names)
                                + "). Name a measure itself, as in "
                                + Phrases.flag("y", first) + ", or keep its rows with "
                                + Phrases.flag("where", ColumnSyntax.quoted(table.name(column)) + "=" + first)
                                + "; to combine them all the same, give " + Phrases.flag("pool", table.name(column)));
            }
        }
    }

    /** The different cells of each column that may name variables. A name may first turn up in the last row. */
    private static Map<Integer, Set<String>> texts(Table table) {
        Map<Integer, Set<String>> texts = new TreeMap<>();
        for (int column : table.columns(column -> !Vocabulary.any(
                        table.name(column), Vocabulary.PERSON, Vocabulary.RECORD, Vocabulary.VALUE, Vocabulary.REMARK)
                && (Vocabulary.VARIABLE.has(table.name(column)) || table.holds(column, Cells::isText)))) {
            texts.put(column, new LinkedHashSet<>());
        }
        if (!texts.isEmpty()) {
            table.forEach(row -> texts.forEach((column, cells) -> {
                if (cells.size() < MOST_NAMES) {
                    cells.add(row.cell(column));
                }
            }));
        }
        return texts;
    }

    /** Spellings that differ only in case and spaces are one variable, as they are in a header. */
    private static List<String> spellings(Set<String> cells, String name) {
        return cells.stream().filter(cell -> Names.same(cell, name)).toList();
    }
}
