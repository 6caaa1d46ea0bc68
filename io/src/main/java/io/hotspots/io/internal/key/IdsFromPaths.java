package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whose the tables without an id column are, and refuses where their paths do not show it. */
public final class IdsFromPaths {
    private IdsFromPaths() {}

    /**
     * The participant of each table; nothing where all are the one person's.
     *
     * @param known the ids that the other tables have in a column
     * @param othersUnread whether there are files that are not in use
     */
    public static Map<KeyedTable, String> of(
            List<KeyedTable> tables, Set<String> known, boolean othersUnread, InputOptions options) {
        if (tables.isEmpty() || options.isId(InputOptions.NONE)) {
            return Map.of();
        }
        List<String> stems = tables.stream()
                .filter(one -> one.variables().stream().anyMatch(Vocabulary.VALUE::has))
                .map(one -> one.table().stem())
                .toList();
        if (!options.isId(InputOptions.FILES) && PathWords.nameMeasures(stems.stream())) {
            List<String> measures = stems.stream()
                    .map(PathWords::measure)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            throw new InputException(
                    "the files are named after measures (" + Phrases.some(measures) + "), not people; name one, as in "
                            + Phrases.flag("y", measures.get(0)) + ", or give --id files if each file is one person's");
        }
        List<String> names = new PathNames(
                        tables.stream()
                                .map(one -> options.columns.stream()
                                        .filter(one.variables()::contains)
                                        .findFirst()
                                        .orElseThrow())
                                .toList(),
                        options.columns.get(0),
                        othersUnread || !known.isEmpty())
                .of(paths(tables));
        Map<KeyedTable, String> owners = new HashMap<>();
        for (int i = 0; i < tables.size(); i++) {
            String name = names.get(i);
            owners.put(
                    tables.get(i),
                    known.isEmpty() || known.contains(name)
                            ? name
                            : knownIn(tables.get(i), known).orElse(name));
        }
        if (known.isEmpty() && names.stream().allMatch(String::isEmpty)) {
            return Map.of();
        }
        boolean joins =
                known.isEmpty() ? joins(owners) : owners.values().stream().anyMatch(known::contains);
        for (KeyedTable one : tables) {
            if (!joins || owners.getOrDefault(one, "").isEmpty()) {
                throw new InputException(
                        one.table().label() + " has no id column to join on, and its path does not show whose it is;"
                                + " add a column and name it with --id, put each person's files in a folder named after them,"
                                + " or give --id none if all the files are one person's");
            }
        }
        return owners;
    }

    /** Whether anyone has tables of two kinds, where there are two. */
    private static boolean joins(Map<KeyedTable, String> owners) {
        Map<String, Set<String>> variables = new HashMap<>();
        owners.forEach((one, id) ->
                variables.computeIfAbsent(id, unused -> new HashSet<>()).addAll(one.variables()));
        return variables.values().stream().anyMatch(held -> held.size() > 1)
                || variables.values().stream().distinct().count() == 1;
    }

    private static Optional<String> knownIn(KeyedTable one, Set<String> known) {
        List<String> path = path(one, true);
        List<String> found = path.subList(Math.max(0, path.size() - 4), path.size()).stream()
                .flatMap(part -> Stream.concat(Stream.of(part), Stream.of(part.split("[\\s_.]+", -1))))
                .filter(known::contains)
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static List<TablePath> paths(List<KeyedTable> tables) {
        Map<List<Object>, Long> perFile = tables.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.table().file, one.variables()), Collectors.counting()));
        return tables.stream()
                .map(one -> new TablePath(
                        path(one, perFile.getOrDefault(List.of(one.table().file, one.variables()), 0L) > 1),
                        one.table().file.folders().size()))
                .toList();
    }

    private static List<String> path(KeyedTable one, boolean withTitle) {
        List<String> path = new ArrayList<>(one.table().file.folders());
        path.add(one.table().file.stem());
        if (withTitle) {
            Table table = one.table();
            // Sheets may all have one title, and tables of one sheet have theirs.
            path.add(
                    table.sharesItsSheet()
                            ? table.header.title()
                            : table.grid.sheet().orElse(table.header.title()));
        }
        return path;
    }
}
