package io.hotspots.io.internal.layout;

import static java.util.Objects.requireNonNull;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.DecimalMarks;
import io.hotspots.io.internal.column.SlotFinder;
import io.hotspots.io.internal.column.TidyColumns;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.column.ValueColumn;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.join.PackedReadings;
import io.hotspots.io.internal.join.SourceTable;
import io.hotspots.io.internal.key.IdsFromPaths;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.key.PathWords;
import io.hotspots.io.internal.key.RowsAsDays;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads tables with a row for each participant and time: long ones, with a column for each variable, and tidy ones. */
public final class LongLayout {
    /** The id of the one person in files that have no id column. */
    private static final String ONLY_PERSON = "1";

    private final ReadingContext context;
    private final InputOptions options;
    private final JoinedCohort cohort;

    public LongLayout(ReadingContext context, JoinedCohort cohort) {
        this.context = context;
        this.cohort = cohort;
        options = context.options();
    }

    /** Reads some tables, of a study that may have more. */
    public void read(List<Table> tables, List<String> passedOver, boolean moreTables) {
        List<KeyedTable> keyed = keyed(tables, passedOver, moreTables || tables.size() > 1);
        if (options.isLayout("tidy")
                && keyed.stream()
                        .flatMap(one -> one.slots().stream())
                        .allMatch(slot -> slot.nameColumn().isEmpty())) {
            context.notes().add("--layout tidy had no effect: every variable in use has a column of its own.");
        }
        List<KeyedTable> measures =
                keyed.stream().filter(one -> !one.onlyEvents()).toList();
        boolean joined = measures.size() > 1
                && !measures.stream().allMatch(one -> one.variables().contains(options.columns.get(0)));
        measures.stream().filter(one -> one.id().isPresent()).forEach(one -> load(one, "", joined));
        Set<String> known = new TreeSet<>(Comparator.comparing(Names::idKey));
        known.addAll(cohort.ids());
        List<KeyedTable> without =
                measures.stream().filter(one -> one.id().isEmpty()).toList();
        Map<KeyedTable, String> owners =
                IdsFromPaths.of(without, known, moreTables || measures.size() < tables.size(), options);
        Map<String, Long> tablesOf = without.stream()
                .collect(Collectors.groupingBy(one -> owners.getOrDefault(one, ""), Collectors.counting()));
        if (!owners.isEmpty()) {
            context.notes()
                    .add("Participants were named after their folders, files or tables: "
                            + Phrases.some(
                                    without.stream().map(owners::get).distinct().toList()) + " (see --id).");
        }
        for (KeyedTable one : without) {
            String id = owners.getOrDefault(one, "");
            if (!id.isEmpty()) {
                cohort.person(id);
            }
            load(one, id, tablesOf.getOrDefault(id, 0L) > 1 || known.contains(id));
        }
        if (options.id.isEmpty() && known.isEmpty()) {
            refuseParts(without, owners);
        }
        if (measures.size() < keyed.size()) {
            loadEvents(keyed, without, owners, known);
        }
    }

    /** Files of events take no part in naming people, so that they cannot change anyone's result. */
    private void loadEvents(
            List<KeyedTable> keyed, List<KeyedTable> without, Map<KeyedTable, String> owners, Set<String> known) {
        Map<KeyedTable, String> joint =
                IdsFromPaths.of(keyed.stream().filter(one -> one.id().isEmpty()).toList(), known, true, options);
        Map<String, String> renamed = new HashMap<>();
        without.forEach(one -> renamed.put(joint.getOrDefault(one, ""), owners.getOrDefault(one, "")));
        for (KeyedTable one : keyed) {
            if (one.onlyEvents()) {
                String id = joint.getOrDefault(one, "");
                load(one, renamed.getOrDefault(id, id), true);
            }
        }
    }

    /** The files of a folder are no people if each goes on where another ends, unless they are numbered as people are. */
    private void refuseParts(List<KeyedTable> tables, Map<KeyedTable, String> owners) {
        Map<List<String>, Set<String>> byFolder = new LinkedHashMap<>();
        tables.stream()
                .filter(owners::containsKey)
                .forEach(one -> byFolder.computeIfAbsent(one.table().file.folders(), unused -> new LinkedHashSet<>())
                        .add(owners.get(one)));
        for (Set<String> ids : byFolder.values()) {
            if (ids.stream().noneMatch(PathWords.PERSON.asPredicate()) && cohort.followOn(ids)) {
                String text = "each of " + Phrases.someQuoted(ids)
                        + " starts where another ends, so they may be parts of one record; give --id files if they are "
                        + ids.size()
                        + " people, --id none if all files are one person's, or name each file after its person";
                throw Question.settledBy(
                        "id", byFolder.size() == 1 ? InputOptions.NONE : InputOptions.FILES, new InputException(text));
            }
        }
    }

    /** A missing variable is reported before any doubt about the keys. */
    private List<KeyedTable> keyed(List<Table> tables, List<String> passedOver, boolean several) {
        SlotFinder finder = new SlotFinder(tables, context);
        Map<Table, List<VariableSlot>> slots = new LinkedHashMap<>();
        for (Table table : tables) {
            slots.put(table, finder.in(table));
            table.release();
        }
        finder.requireAll(passedOver);
        slots.forEach((table, found) -> {
            if (found.isEmpty() && !cohort.facts.areIn(table)) {
                table.note("it has none of the columns in use, and was not read.");
            }
        });
        slots.values().removeIf(List::isEmpty);
        for (Table table : List.copyOf(slots.keySet())) {
            if (several && table.isEmpty()) {
                table.note("it has no rows to read.");
                slots.remove(table);
            }
        }
        List<KeyedTable> keyed = KeyedTable.of(slots, several);
        keyed.forEach(one -> TidyColumns.refuseMixture(one.table(), one.slots(), one.others(), context));
        if (tables.size() > 1) {
            tables.forEach(Table::release);
        }
        return keyed;
    }

    /**
     * Loads a table. Rows can stand for days only where it need not be joined to another.
     *
     * @param owner whose it is if it has no id column; empty for the one person of a study
     */
    private void load(KeyedTable keyed, String owner, boolean joined) {
        Table table = keyed.table();
        if (keyed.time().isEmpty() && joined) {
            throw new InputException(table.label() + " has no time column to join on; add one, or name it with --time");
        }
        int idColumn = keyed.id().orElse(-1);
        boolean onlyEvents = keyed.onlyEvents();
        String whose = owner.isEmpty() ? "no id column, so one participant (see --id)" : "no id column";
        if (idColumn >= 0) {
            whose = "participants from column '" + table.name(idColumn) + "'";
        }
        table.note(whose + "; "
                + (keyed.time().isPresent()
                        ? "days from column '" + table.name(keyed.time().getAsInt()) + "'."
                        : "no time column, so each row is the next day (see --time)."));
        TimeColumn time =
                keyed.time().isPresent() ? new TimeColumn(table, keyed.time().getAsInt(), false) : null;
        RowsAsDays count = time == null ? new RowsAsDays(keyed) : null;
        int origin = cohort.open(
                new SourceTable(keyed, keyed.others(), idColumn >= 0 || !owner.isEmpty() || options.id.isPresent()),
                time != null && time.isDated());
        DecimalMarks marks = new DecimalMarks(table);
        List<VariableSlot> slots = keyed.slots();
        List<ValueColumn> columns = slots.stream()
                .map(slot -> new ValueColumn(cohort.variable(slot.variable()), table, slot.column(), marks))
                .toList();

        Function<TableRow, String> ids =
                row -> idColumn >= 0 ? table.id(row, idColumn) : owner.isEmpty() ? ONLY_PERSON : owner;
        cohort.facts.owners(table, ids);
        table.load(row -> {
            if (options.isLook
                    && time != null
                    && Cells.isMissing(row.cell(keyed.time().orElseThrow()))) {
                return;
            }
            String id = ids.apply(row);
            TimeColumn.Moment moment = count == null ? null : count.next(id, row);
            // A line of text below the table is no participant.
            Map<String, PackedReadings> person = id.isEmpty() || (keyed.id().isPresent() && row.width() == 1)
                    ? null
                    : onlyEvents ? cohort.known(id) : cohort.person(id);
            for (int i = 0; i < slots.size(); i++) {
                double value = slots.get(i).isIn(row) ? columns.get(i).read(row) : Double.NaN;
                if (!Double.isNaN(value)) {
                    if (person == null) {
                        throw table.error(
                                row,
                                keyed.id().orElse(0),
                                "the row has values but no id; fill it in or delete the row");
                    }
                    moment = moment == null ? requireNonNull(time).read(row) : moment;
                    JoinedCohort.add(person, columns.get(i).variable, moment, value, origin, row);
                }
            }
        });
    }
}
