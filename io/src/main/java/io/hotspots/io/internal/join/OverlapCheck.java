package io.hotspots.io.internal.join;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.key.PathWords;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Refuses to make one person's variable of tables that may be two people's, or two measures. */
final class OverlapCheck {
    /** Exports that follow one another may share a day or two at the cut. */
    private static final int DAYS_IN_CONFLICT = 3;

    /** The rows under one header. */
    private record Part(int table, int header) {}

    private final String variable;
    private final List<SourceTable> origins;
    private final ReadingContext context;
    private final boolean dated;
    private boolean noted;

    OverlapCheck(String variable, List<SourceTable> origins, ReadingContext context, boolean dated) {
        this.variable = variable;
        this.origins = origins;
        this.context = context;
        this.dated = dated;
    }

    void verify(String id, ReadingHistory history, List<List<Reading>> crowdedDays) {
        List<Table> tables = history.readings().stream()
                .mapToInt(Reading::table)
                .distinct()
                .mapToObj(index -> origins.get(index).table())
                .toList();
        if (tables.size() == 1 && !tables.get(0).repeatsHeader()) {
            return;
        }
        requireOneFolder(id, tables);
        int allowed = Math.min(DAYS_IN_CONFLICT, (history.days().size() + 1) / 2);
        Map<List<Part>, Integer> conflicts = new HashMap<>();

        for (List<Reading> day : crowdedDays) {
            Optional<List<Part>> pair = conflict(day);
            if (pair.isPresent() && conflicts.merge(pair.get(), 1, Integer::sum) >= allowed && !isPooled()) {
                throw Question.settledBy(
                        "pool",
                        InputOptions.FILES,
                        new InputException(
                                label(pair.get().get(0)) + " and "
                                        + label(pair.get().get(1))
                                        + " give participant " + id + " different values of " + variable
                                        + " on the same days, such as "
                                        + Phrases.day(day.get(0).day(), dated)
                                        + ". If they are two people, give them different ids;"
                                        + " if two measures, leave one out (see --sheet) or rename its column; if repeated readings of one thing, give --pool files"));
            }
        }
        if (tables.size() > 1
                && !noted
                && origins.get(history.readings().get(0).table()).keyed().id().isPresent()) {
            noted = true;
            context.notes()
                    .add("One participant's rows were joined from several tables, as for " + id + " ("
                            + Phrases.some(tables.stream().map(Table::label).toList())
                            + ").");
        }
    }

    private void requireOneFolder(String id, List<Table> tables) {
        Map<String, Table> byFolder = new TreeMap<>();
        tables.forEach(table -> byFolder.put(PathWords.personFolder(table.file.folders()), table));
        byFolder.remove("");
        if (byFolder.size() > 1 && !isPooled()) {
            throw Question.settledBy(
                    "id",
                    InputOptions.FILES,
                    new InputException("the id '" + id + "' is in the folders " + Phrases.some(byFolder.keySet())
                            + ", which look like different people's; give --id files to name people after their folders,"
                            + " or --pool files if the id is right"));
        }
    }

    private boolean isPooled() {
        return context.pools(InputOptions.FILES) || context.options().isId(InputOptions.NONE);
    }

    /** Two parts whose values on a day differ, by more than one of them being cut short. */
    private Optional<List<Part>> conflict(List<Reading> day) {
        Part first = part(day.get(0));
        if (day.stream().allMatch(reading -> part(reading).equals(first))) {
            return Optional.empty();
        }
        Map<Part, Set<Double>> values =
                new TreeMap<>(Comparator.comparingInt(Part::table).thenComparingInt(Part::header));
        day.forEach(reading ->
                values.computeIfAbsent(part(reading), unused -> new HashSet<>()).add(reading.value()));
        Map.Entry<Part, Set<Double>> one = values.entrySet().iterator().next();
        return values.entrySet().stream()
                .filter(other -> !other.getValue().containsAll(one.getValue())
                        && !one.getValue().containsAll(other.getValue()))
                .findFirst()
                .map(other -> List.of(one.getKey(), other.getKey()));
    }

    private Part part(Reading reading) {
        return new Part(reading.table(), origins.get(reading.table()).table().headerAbove(reading.row()));
    }

    private String label(Part part) {
        Table table = origins.get(part.table).table();
        return part.header == table.header.row().number()
                ? table.label()
                : table.label() + " below the header in row " + part.header;
    }
}
