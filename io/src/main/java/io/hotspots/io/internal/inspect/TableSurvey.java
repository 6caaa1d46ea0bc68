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
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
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
 * @param partial whether the later rows of a long table were left unread, as its first ones settled each column's kind
 */
record TableSurvey(String layout, Map<String, String> roles, List<ColumnProfile> profiles, boolean partial) {
    private static final int MOST_VARIABLES = 200;

    /** Surveys all rows, or more than {@code enoughRows} of a table only while a column's kind is in doubt. */
    static TableSurvey of(List<Table> tables, String measure, ReadingContext context, long enoughRows) {
        if (context.options().isLayout("wide")) {
            return new TableSurvey("wide", Map.of(), List.of(), false);
        }
        Map<String, String> roles = new LinkedHashMap<>();
        Map<String, ColumnProfile> profiles = new LinkedHashMap<>();
        boolean tidy = false;
        boolean partial = false;
        Map<Table, List<VariableSlot>> named = new LinkedHashMap<>();
        for (Table table : tables) {
            if (!table.isEmpty()) {
                OptionalInt names = nameColumn(table, context.options());
                named.put(table, names.isPresent() ? rowsOf(table, names.getAsInt(), context) : List.of());
                table.release();
            }
        }
        for (KeyedTable keyed : KeyedTable.of(named, true)) {
            Table table = keyed.table();
            List<VariableSlot> slots = keyed.slots();
            new TreeMap<>(keyed.reasons()).forEach((column, reason) -> roles.put(table.name(column), reason));
            if (!slots.isEmpty()) {
                tidy = true;
                roles.put(table.name(slots.get(0).nameColumn().orElseThrow()), "variable names");
                roles.put(table.name(slots.get(0).column()), "values");
            }
            DecimalMarks marks = new DecimalMarks(table);
            List<Consumer<TableRow>> readers = Stream.concat(
                            slots.stream(), keyed.others().stream().map(column -> slot(table, column, measure)))
                    .filter(slot -> !slot.variable().isEmpty() && !isTwin(table, slot))
                    .map(slot -> profiles.computeIfAbsent(
                                    Names.key(slot.variable()), unused -> new ColumnProfile(slot.variable(), context))
                            .reader(table, slot, marks))
                    .toList();
            BooleanSupplier settled = () -> profiles.values().stream().allMatch(ColumnProfile::isSettled);
            AtomicLong rows = new AtomicLong();
            AtomicBoolean stopped = new AtomicBoolean();
            table.read(row -> {
                readers.forEach(reader -> reader.accept(row));
                stopped.set(rows.incrementAndGet() % enoughRows == 0 && settled.getAsBoolean());
                return !stopped.get();
            });
            partial |= stopped.get();
            table.release();
        }
        return new TableSurvey(tidy ? "tidy" : "long", roles, List.copyOf(profiles.values()), partial);
    }

    /** Whether most headers after the first look like ids. */
    static boolean looksWide(Table table) {
        int people = table.columns(column -> column > 0 && PathWords.looksLikeId(table.name(column))).length;
        return people > 1
                && 2 * people >= table.headers().size() - 1
                && table.named(Vocabulary.PERSON, Vocabulary.RECORD).length == 0;
    }

    /**
     * The measure that a file such as p01_steps.csv is named after, where its column is just called "value"; else empty.
     *
     * @param amongMeasures whether the study's files are named after different measures
     */
    static String measure(Table table, boolean amongMeasures) {
        boolean generic = table.named(Vocabulary.VALUE).length == 1
                && table.headers().size() <= 3
                && table.named(Vocabulary.VARIABLE, Vocabulary.KIND).length == 0;
        String stem = table.stem();
        String rest = PathWords.without(PathWords.PERSON, stem);
        String measure = PathWords.measure(rest).isEmpty() && amongMeasures ? rest : PathWords.measure(rest);
        boolean owned = !rest.equals(stem)
                || !PathWords.personFolder(table.file.folders()).isEmpty()
                || table.named(Vocabulary.PERSON, Vocabulary.RECORD).length > 0;
        return generic && (owned || amongMeasures) && SlotFinder.isNamedAfter(table, measure) ? measure : "";
    }

    private static VariableSlot slot(Table table, int column, String measure) {
        String name = table.name(column);
        return new VariableSlot(Vocabulary.VALUE.has(name) && !measure.isEmpty() ? measure : name, column);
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
