package io.hotspots.io.internal.inspect;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.DecimalMarks;
import io.hotspots.io.internal.column.SlotFinder;
import io.hotspots.io.internal.column.TidyColumns;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.key.PathWords;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of some tables that have the same header, before any variable is chosen.
 *
 * @param layout long, tidy or wide
 * @param roles the columns that are keys, with what each does
 * @param profiles the other columns, and the variables of tidy and wide tables
 */
record TableSurvey(String layout, Map<String, String> roles, List<ColumnProfile> profiles) {
    private static final int MOST_VARIABLES = 200;

    static TableSurvey of(List<Table> tables, ReadingContext context) {
        if (context.options().isLayout("wide")) {
            return new TableSurvey("wide", Map.of(), List.of());
        }
        Map<String, String> roles = new LinkedHashMap<>();
        Map<String, ColumnProfile> profiles = new LinkedHashMap<>();
        boolean tidy = false;
        for (Table table : tables) {
            if (table.sample().isEmpty()) {
                continue;
            }
            OptionalInt names = nameColumn(table, context.options());
            List<VariableSlot> slots = names.isPresent() ? rowsOf(table, names.getAsInt(), context) : List.of();
            KeyedTable keyed = KeyedTable.of(table, slots, context.options(), true);
            keyed.id().ifPresent(column -> roles.put(table.name(column), "participant"));
            keyed.time().ifPresent(column -> roles.put(table.name(column), "day"));
            if (!slots.isEmpty()) {
                tidy = true;
                roles.put(table.name(names.orElseThrow()), "variable names");
                roles.put(table.name(slots.get(0).column()), "values");
            }
            DecimalMarks marks = new DecimalMarks(table, context);
            List<Consumer<TableRow>> readers = Stream.concat(
                            slots.stream(), keyed.others().stream().map(column -> slot(table, column)))
                    .filter(slot -> !slot.variable().isEmpty() && !isTwin(table, slot))
                    .map(slot -> profiles.computeIfAbsent(
                                    Names.key(slot.variable()), unused -> new ColumnProfile(slot.variable(), context))
                            .reader(table, slot, marks))
                    .toList();
            table.forEach(row -> readers.forEach(reader -> reader.accept(row)));
            table.release();
        }
        return new TableSurvey(tidy ? "tidy" : "long", roles, List.copyOf(profiles.values()));
    }

    /** Whether most headers after the first look like ids. */
    static boolean looksWide(Table table) {
        int people = table.columns(column -> column > 0 && PathWords.looksLikeId(table.name(column))).length;
        return people > 1
                && 2 * people >= table.headers().size() - 1
                && table.headers().stream()
                        .noneMatch(name -> Vocabulary.any(name, Vocabulary.PERSON, Vocabulary.RECORD));
    }

    /** The measure that a file such as p01_steps.csv is named after, where its column is just called "value". */
    static Optional<String> measure(Table table) {
        boolean generic = table.headers().stream().filter(Vocabulary.VALUE::has).count() == 1
                && table.headers().size() <= 3
                && table.headers().stream()
                        .noneMatch(name -> Vocabulary.any(name, Vocabulary.VARIABLE, Vocabulary.KIND));
        String stem = table.file.stem();
        String rest = PathWords.without(PathWords.PERSON, stem);
        boolean owned = !rest.equals(stem)
                || !PathWords.personFolder(table.file.folders()).isEmpty()
                || table.headers().stream()
                        .anyMatch(name -> Vocabulary.any(name, Vocabulary.PERSON, Vocabulary.RECORD));
        return generic
                        && owned
                        && SlotFinder.isNamedAfter(table.file, rest)
                        && (Vocabulary.SELF_REPORT.has(rest) || Vocabulary.PASSIVE.has(rest))
                ? Optional.of(rest)
                : Optional.empty();
    }

    private static VariableSlot slot(Table table, int column) {
        String name = table.name(column);
        return new VariableSlot(Vocabulary.VALUE.has(name) ? measure(table).orElse(name) : name, column);
    }

    /** A name that two columns have cannot be asked for. */
    private static boolean isTwin(Table table, VariableSlot slot) {
        return slot.nameColumn().isEmpty() && Collections.frequency(table.headers(), slot.variable()) > 1;
    }

    private static OptionalInt nameColumn(Table table, InputOptions options) {
        boolean stated = options.isLayout("tidy") || options.value.isPresent();
        if (options.isLayout("long") || !(stated || table.header.looksTidy())) {
            return OptionalInt.empty();
        }
        IntPredicate text = column -> table.holds(column, Cells::isText)
                && !Vocabulary.any(
                        table.name(column),
                        Vocabulary.PERSON,
                        Vocabulary.RECORD,
                        Vocabulary.VALUE,
                        Vocabulary.SOURCE,
                        Vocabulary.ASKS_WHO)
                && !options.isId(table.name(column));
        return Stream.<Predicate<String>>of(Vocabulary.VARIABLE::has, Vocabulary.KIND::has, name -> stated)
                .flatMapToInt(
                        called -> IntStream.of(table.columns(text.and(column -> called.test(table.name(column))))))
                .findFirst();
    }

    private static List<VariableSlot> rowsOf(Table table, int names, ReadingContext context) {
        Set<String> variables = new LinkedHashSet<>();
        table.read(row -> {
            if (!Cells.isMissing(row.cell(names))) {
                variables.add(row.cell(names));
            }
            return variables.size() < MOST_VARIABLES;
        });
        return TidyColumns.values(table, names, context).stream()
                .boxed()
                .flatMap(values ->
                        variables.stream().map(name -> new VariableSlot(name, values, OptionalInt.of(names), name)))
                .toList();
    }
}
