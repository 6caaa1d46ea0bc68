package io.hotspots.io.internal.column;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the variables in use in long and tidy tables. A variable is a column; or failing that, the rows that a column of
 * names gives to it; or the column of values in a file that is named after it.
 */
public final class SlotFinder {

    private final ReadingContext context;
    private final InputOptions options;
    private final List<Table> tables;

    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> found = new HashSet<>();

    public SlotFinder(List<Table> tables, ReadingContext context) {
        this.tables = tables;
        this.context = context;
        options = context.options();
    }

    public List<VariableSlot> in(Table table) {
        List<VariableSlot> slots = new ArrayList<>();
        options.columns.forEach(
                name -> table.find(name).ifPresent(column -> slots.add(new VariableSlot(name, column))));
        List<String> sought = options.columns.stream()
                .filter(name -> table.find(name).isEmpty())
                .toList();
        // A table that is plainly long is not searched for names, which takes a pass.
        boolean mayBeTidy = options.isLayout("tidy")
                || options.value.isPresent()
                || table.header.looksTidy()
                || table.headers().stream().anyMatch(Vocabulary.VARIABLE::has);
        if (mayBeTidy && !sought.isEmpty() && !options.isLayout("long")) {
            slots.addAll(TidyColumns.slots(table, sought, known, context));
        }
        for (String name : options.columns) {
            if (slots.stream().noneMatch(slot -> slot.variable().equals(name)) && isNamedAfter(table, name)) {
                int[] values = table.named(Vocabulary.VALUE);
                if (values.length == 1 && table.named(Vocabulary.VARIABLE).length == 0) {
                    slots.add(new VariableSlot(name, values[0]));
                    table.note("the column '" + table.name(values[0]) + "' was read as " + name
                            + ", after the name of its file or sheet.");
                }
            }
        }
        slots.forEach(slot -> found.add(slot.variable()));
        return slots;
    }

    /** Refuses a variable that no table had. */
    public void requireAll(List<String> passedOver) {
        context.effects().saw(known);
        for (String name : options.columns) {
            if (!found.contains(name)) {
                throw new InputException(Table.unknown(name, tables, known) + hint(name, passedOver));
            }
        }
    }

    private String hint(String name, List<String> passedOver) {
        Optional<String> whole = Stream.concat(
                        tables.stream().flatMap(table -> table.headers().stream()), known.stream())
                .filter(header -> header.contains(",")
                        && Stream.of(header.split(",", -1)).anyMatch(part -> Names.same(part, name)))
                .findFirst();
        Optional<String> foreign = passedOver.stream()
                .filter(file -> Names.key(file).contains(Names.key(name)))
                .findFirst();
        if (whole.isPresent()) {
            return ". Put a name with a comma between backticks: "
                    + Phrases.flag("x", ColumnSyntax.quoted(whole.get()));
        } else if (tables.stream().anyMatch(table -> Names.same(table.file.stem(), name))) {
            return ". For one file a variable and one column a participant, give --layout wide";
        } else if (foreign.isPresent()) {
            return ". " + foreign.get() + " was not read, as it is no CSV, TSV, xlsx or JSON file; save it as CSV";
        }
        return known.isEmpty()
                        && !options.isLayout("tidy")
                        && tables.stream()
                                .limit(1)
                                .flatMap(table -> table.sample().stream())
                                .flatMap(row -> row.cells().stream())
                                .anyMatch(name::equalsIgnoreCase)
                ? ". For a column of variable names and one of values, give --layout tidy"
                : "";
    }

    /** Whether the variable's name is the start, the end or the whole of the file's, in whole words. */
    public static boolean isNamedAfter(Table table, String variable) {
        List<String> words = List.of(table.stem().split("[\\s_.-]+", -1));
        return IntStream.range(0, words.size())
                .anyMatch(cut -> Names.same(String.join("", words.subList(cut, words.size())), variable)
                        || Names.same(String.join("", words.subList(0, cut + 1)), variable));
    }
}
