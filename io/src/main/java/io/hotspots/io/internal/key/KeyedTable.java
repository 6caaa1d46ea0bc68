package io.hotspots.io.internal.key;

import static java.util.Objects.requireNonNull;

import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A table, with the places of its variables and keys.
 *
 * @param reasons the role of each column that was weighed as a key, and why
 */
public record KeyedTable(
        Table table, List<VariableSlot> slots, OptionalInt id, OptionalInt time, Map<Integer, String> reasons) {
    /**
     * Chooses the keys of some tables. Those with one header are weighed together, and get the same keys. Files may call
     * their key columns differently, so among several, one that lacks a stated name is searched.
     */
    public static List<KeyedTable> of(Map<Table, List<VariableSlot>> slots, boolean several) {
        Map<List<Object>, List<Table>> kinds = new LinkedHashMap<>();
        slots.forEach(
                (table, found) -> kinds.computeIfAbsent(List.of(table.headers(), found), unused -> new ArrayList<>())
                        .add(table));
        Map<Table, KeyedTable> keyed = new HashMap<>();
        for (List<Table> alike : kinds.values()) {
            KeySample sample = new KeySample(alike, requireNonNull(slots.get(alike.get(0))), several);
            DayChoice days = new DayChoice(sample);
            OptionalInt id = sample.stated(sample.table.context.options().id, "participant")
                    .orElseGet(() -> new PersonChoice(sample, days.candidates()).choose());
            OptionalInt time = days.choose(id);
            alike.forEach(table -> keyed.put(table, new KeyedTable(table, sample.slots, id, time, sample.reasons)));
        }
        return slots.keySet().stream().map(keyed::get).toList();
    }

    /** The variables that it holds. */
    public List<String> variables() {
        return slots.stream().map(VariableSlot::variable).distinct().toList();
    }

    /** Whether it holds known events and no measure. */
    public boolean onlyEvents() {
        return KeySample.onlyEvents(table, slots);
    }

    /** The columns that hold neither a value in use nor anything that was weighed as a key. */
    public List<Integer> others() {
        return IntStream.of(table.columns(
                        column -> !reasons.containsKey(column) && slots.stream().noneMatch(slot -> slot.uses(column))))
                .boxed()
                .toList();
    }
}
