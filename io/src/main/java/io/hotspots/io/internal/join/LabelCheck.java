package io.hotspots.io.internal.join;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.key.LabelKind;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks, on a sample of the days with several rows, for a column that tells them apart as people, devices or measures. */
final class LabelCheck {
    private static final int ROWS_PER_DAY = 40;

    private static final int MOST_ROWS = 20_000;

    private final String variable;
    private final List<SourceTable> origins;
    private final int daysPerPerson;

    /** The sampled days of each table. */
    private final Map<Integer, List<CrowdedDay>> samples = new TreeMap<>();

    private int rows;

    LabelCheck(String variable, List<SourceTable> origins, int people) {
        this.variable = variable;
        this.origins = origins;
        daysPerPerson = Math.max(40, 400 / people);
    }

    void add(String id, List<List<Reading>> days) {
        for (int i = 0; i < days.size() && rows < MOST_ROWS; i += (days.size() + daysPerPerson - 1) / daysPerPerson) {
            List<Reading> day = closest(days.get(i));
            int table = day.get(0).table();
            // The first rows and the last, since a file may list one measure after the other.
            List<Reading> some = IntStream.range(0, day.size())
                    .filter(at -> Math.min(at, day.size() - 1 - at) < ROWS_PER_DAY / 2
                            && day.get(at).table() == table)
                    .mapToObj(day::get)
                    .toList();
            if (some.size() > 1 && !origins.get(table).others().isEmpty()) {
                List<CrowdedDay> sample = samples.computeIfAbsent(table, unused -> new ArrayList<>());
                sample.add(new CrowdedDay(
                        id,
                        some,
                        sample.isEmpty() ? 0 : sample.get(sample.size() - 1).end()));
                rows += some.size();
            }
        }
    }

    void verify() {
        samples.forEach((index, days) -> verify(origins.get(index), days));
    }

    private void verify(SourceTable origin, List<CrowdedDay> days) {
        Table table = origin.table();
        List<Integer> numbers = days.stream()
                .flatMap(day -> day.readings().stream())
                .map(Reading::row)
                .toList();
        NavigableSet<Integer> wanted = new TreeSet<>(numbers);
        Map<Integer, TableRow> found = new HashMap<>();
        table.read(row -> {
            if (wanted.contains(row.number())) {
                found.put(row.number(), row);
            }
            return row.number() < wanted.last();
        });
        List<TableRow> sample = numbers.stream().map(found::get).toList();
        List<RowLabels> columns = new ArrayList<>();
        for (int column : origin.others()) {
            columns.add(new RowLabels(
                    table.name(column), days, sample.stream().map(row -> row.cell(column)), origin.owned()));
        }
        columns.removeIf(labels -> labels.mixedDays == 0);
        // A flag or a source gives the clearest cure.
        columns.sort(Comparator.comparing(labels -> labels.kind));
        int[] prompts = columns.stream()
                .filter(RowLabels::arePrompts)
                .map(one -> one.labels)
                .findFirst()
                .orElse(new int[sample.size()]);
        boolean onePerson = table.context.options().isId(InputOptions.NONE);
        for (RowLabels labels : columns) {
            if (!labels.tellApart(variable, prompts, onePerson) || table.context.pools(labels.name)) {
                continue;
            } else if (!labels.followEachOther()) {
                throw question(origin, labels);
            }
            table.note("the rows of a day on which '" + labels.name + "' changes were combined.");
        }
    }

    /** Where a day's rows come several to a timestamp, those of one say more than all. */
    private static List<Reading> closest(List<Reading> day) {
        Collection<List<Reading>> byTime = day.stream()
                .collect(Collectors.groupingBy(Reading::second, TreeMap::new, Collectors.toList()))
                .values();
        return 3 * byTime.size() > 2 * day.size() ? day : Collections.max(byTime, Comparator.comparingInt(List::size));
    }

    private InputException question(SourceTable origin, RowLabels labels) {
        Table table = origin.table();
        String name = labels.name;
        Map<String, Long> counts = table.cells(table.headers().indexOf(name))
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        String usual = Collections.max(
                labels.values,
                Comparator.comparing(Vocabulary.WHOLE_DAY::has)
                        .thenComparing(value -> !Cells.isMissing(value))
                        .thenComparing(value -> counts.getOrDefault(value, 0L)));
        String where = ColumnSyntax.quoted(name) + "=" + usual;
        boolean people = !origin.owned()
                && !labels.areFlags()
                && (labels.kind != LabelKind.SOURCES
                        || (Vocabulary.MAYBE_PERSON.has(name) && labels.values.size() > 2));
        String text = "the rows of one day differ in the column '" + name + "' (" + Phrases.someQuoted(labels.values)
                + "), so their " + variable
                + " may be of different people, devices or measures. Choose: " + Phrases.flag("id", name)
                + " makes a person of each of its values; "
                + (origin.owned() || labels.kind != LabelKind.WORDS
                        ? ""
                        : "--id none says that all rows are one person's; ")
                + Phrases.flag("where", where) + " keeps one kind of row; " + Phrases.flag("pool", name)
                + " combines them, as repeated readings of one thing";
        return people
                ? table.question("id", labels.areLikelyAnswers() ? InputOptions.NONE : name, text)
                : table.question("where", where, text);
    }
}
