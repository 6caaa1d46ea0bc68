package io.hotspots.io.internal.join;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for a column that tells a day's rows apart as different measures, devices or people. Prompts and parts of the day
 * are repeated readings, and an answer such as "home" or "work" differs within a day only by chance.
 */
final class LabelCheck {
    private static final int DAYS_PER_PERSON = 40;
    private static final int ROWS_PER_DAY = 40;
    private static final int MOST_ROWS = 20_000;

    /** A column is a key, and no answer, if it has next to no ties within a day where chance would give this many. */
    private static final double TIES_EXPECTED = 5;

    private final String variable;
    private final List<SourceTable> origins;
    private final ReadingContext context;

    /** For each table, the numbers of rows that would be combined. */
    private final Map<Integer, List<List<Integer>>> groups = new TreeMap<>();

    private int rows;

    LabelCheck(String variable, List<SourceTable> origins, ReadingContext context) {
        this.variable = variable;
        this.origins = origins;
        this.context = context;
    }

    /** Takes a sample of one person's days with several rows. */
    void add(List<List<ReadingHistory.Reading>> days) {
        for (int i = 0;
                i < days.size() && rows < MOST_ROWS;
                i += (days.size() + DAYS_PER_PERSON - 1) / DAYS_PER_PERSON) {
            List<ReadingHistory.Reading> group = closest(days.get(i));
            int table = group.get(0).table();
            // The first rows and the last, since a file may list one measure after the other.
            List<Integer> numbers = IntStream.range(0, group.size())
                    .filter(at -> Math.min(at, group.size() - 1 - at) < ROWS_PER_DAY / 2
                            && group.get(at).table() == table)
                    .mapToObj(at -> group.get(at).row())
                    .toList();
            if (numbers.size() > 1 && !origins.get(table).others().isEmpty()) {
                groups.computeIfAbsent(table, unused -> new ArrayList<>()).add(numbers);
                rows += numbers.size();
            }
        }
    }

    void verify() {
        groups.forEach((index, numbers) -> {
            SourceTable origin = origins.get(index);
            List<List<TableRow>> days = fetch(origin.table(), numbers);
            // A column that is called a label or a source gives the clearest cure.
            origin.others().stream()
                    .sorted(Comparator.comparing(
                            column -> !isCalledKey(origin.table().name(column))))
                    .forEach(column -> verify(origin.table(), column, days));
        });
    }

    /** Rows with one timestamp say more than rows of one day. */
    private static List<ReadingHistory.Reading> closest(List<ReadingHistory.Reading> day) {
        return IntStream.range(1, day.size())
                .filter(i -> day.get(i).second() != 0
                        && day.get(i).second() == day.get(i - 1).second())
                .mapToObj(i -> day.stream()
                        .filter(other -> other.second() == day.get(i).second())
                        .toList())
                .findFirst()
                .orElse(day);
    }

    private static List<List<TableRow>> fetch(Table table, List<List<Integer>> groups) {
        NavigableSet<Integer> wanted =
                groups.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        Map<Integer, TableRow> found = new HashMap<>();
        table.read(row -> {
            if (wanted.contains(row.number())) {
                found.put(row.number(), row);
            }
            return row.number() < wanted.last();
        });
        return groups.stream()
                .map(group ->
                        group.stream().map(found::get).filter(Objects::nonNull).toList())
                .toList();
    }

    private void verify(Table table, int column, List<List<TableRow>> days) {
        Map<String, Long> counts = days.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(row -> row.cell(column), LinkedHashMap::new, Collectors.counting()));
        String name = table.name(column);
        if (counts.size() < 2 || !splits(name, column, counts, days)) {
            return;
        }
        if (!context.pools(name)) {
            String value = counts.keySet().stream()
                    .filter(Vocabulary.WHOLE_DAY::has)
                    .findFirst()
                    .orElse(counts.keySet().iterator().next());
            String where = ColumnSyntax.quoted(name) + "=" + value;
            throw Question.settledBy(
                    "where",
                    where,
                    new InputException(table.label() + ": the rows of one day differ in the column '" + name + "' ("
                            + Phrases.someQuoted(counts.keySet()) + "), so their " + variable
                            + " may be of different measures or people."
                            + " Keep one kind, as with " + Phrases.flag("where", where)
                            + "; name a column of people with --id; or, if they are repeated readings of one thing, give "
                            + Phrases.flag("pool", name)));
        }
    }

    private boolean splits(String name, int column, Map<String, Long> counts, List<List<TableRow>> days) {
        long pairs = 0;
        long ties = 0;
        for (List<TableRow> day : days) {
            pairs += (long) day.size() * (day.size() - 1) / 2;
            ties +=
                    day.stream()
                            .collect(Collectors.groupingBy(row -> row.cell(column), Collectors.counting()))
                            .values()
                            .stream()
                            .mapToLong(count -> count * (count - 1) / 2)
                            .sum();
        }
        Set<String> values =
                counts.keySet().stream().filter(cell -> !Cells.isMissing(cell)).collect(Collectors.toSet());
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        boolean wholeDay = values.stream().anyMatch(Vocabulary.WHOLE_DAY::has);
        if (ties == pairs || values.size() < 2 || values.stream().allMatch(Vocabulary.PART_OF_DAY::has)) {
            return false;
        } else if (isCalledKey(name) || (wholeDay && values.stream().anyMatch(Vocabulary.PART_OF_DAY::has))) {
            return values.size() < Math.max(4, total / 2);
        } else if (Vocabulary.OCCASION.has(name) || context.options().isId(InputOptions.NONE)) {
            return false;
        } else if (values.size() * 5L > total
                || (values.stream().anyMatch(Cells::isTyped)
                        && !Vocabulary.any(name, Vocabulary.GROUP, Vocabulary.STAGE)
                        && !isInBlocks(column, days))) {
            return false;
        }
        double chance = counts.values().stream()
                .mapToDouble(count -> Math.pow((double) count / total, 2))
                .sum();
        // A column that is called "value" has its meaning from another.
        return (Vocabulary.VALUE.has(variable) && Vocabulary.KIND.has(name))
                || (pairs * chance >= TIES_EXPECTED && ties <= 0.05 * pairs * chance);
    }

    /** Whether the file goes through the days once for each value, and not through each day's prompts in turn. */
    private static boolean isInBlocks(int column, List<List<TableRow>> days) {
        Set<List<String>> steps = new HashSet<>();
        for (List<TableRow> day : days) {
            List<TableRow> rows = day.stream()
                    .sorted(Comparator.comparingInt(TableRow::number))
                    .toList();
            for (int i = 1; i < rows.size(); i++) {
                String before = rows.get(i - 1).cell(column);
                String after = rows.get(i).cell(column);
                if (rows.get(i).number() - rows.get(i - 1).number() == 1
                        || steps.contains(List.of(after, before))
                        || !Cells.isNumber(after)) {
                    return false;
                }
                steps.add(List.of(before, after));
            }
        }
        return true;
    }

    private static boolean isCalledKey(String name) {
        return Vocabulary.any(name, Vocabulary.VARIABLE, Vocabulary.SOURCE, Vocabulary.ASKS_WHO);
    }
}
