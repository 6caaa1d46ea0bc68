package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A long or tidy table, with the places of its variables and keys. */
public record KeyedTable(Table table, List<VariableSlot> slots, OptionalInt id, OptionalInt time) {
    /** Files may call their key columns differently, so among several, one that lacks the stated name is searched. */
    public static KeyedTable of(Table table, List<VariableSlot> slots, InputOptions options, boolean several) {
        Set<Integer> inUse = columns(slots).boxed().collect(Collectors.toSet());
        Predicate<String> applies = name -> !several
                || name.equals(InputOptions.NONE)
                || name.equals(InputOptions.FILES)
                || table.find(name).isPresent();
        OptionalInt time = new TimeFinder(table, inUse).find(options.time.filter(applies));
        OptionalInt id = new IdFinder(
                        table,
                        inUse,
                        time,
                        several,
                        slots.stream().allMatch(slot -> options.event.equals(Optional.of(slot.variable())))
                                && !slots.isEmpty())
                .find(options.id.filter(applies));
        if (id.isPresent() && inUse.contains(id.getAsInt())) {
            throw new InputException(table.label() + ": '" + table.name(id.getAsInt())
                    + "' cannot be both the id and a variable; give --id another column");
        }
        return new KeyedTable(table, slots, id, time);
    }

    /** The variables that it holds. */
    public List<String> variables() {
        return slots.stream().map(VariableSlot::variable).distinct().toList();
    }

    /** Whether it holds known events and no measure. */
    public boolean onlyEvents(InputOptions options) {
        return options.event.isPresent() && variables().equals(List.of(options.event.get()));
    }

    /** The columns that hold neither a key nor a value in use. */
    public List<Integer> others() {
        Set<Integer> taken = Stream.of(columns(slots), id.stream(), time.stream())
                .flatMap(IntStream::boxed)
                .collect(Collectors.toSet());
        return IntStream.of(table.columns(column -> !taken.contains(column)))
                .boxed()
                .toList();
    }

    private static IntStream columns(List<VariableSlot> slots) {
        return slots.stream()
                .flatMapToInt(slot -> IntStream.concat(IntStream.of(slot.column()), slot.nameColumn().stream()));
    }
}
