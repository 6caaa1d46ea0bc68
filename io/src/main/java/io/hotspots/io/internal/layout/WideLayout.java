package io.hotspots.io.internal.layout;

import static java.util.Objects.requireNonNull;

import io.hotspots.api.SettingException;
import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.UnixTime;
import io.hotspots.io.internal.column.DecimalMarks;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.column.ValueColumn;
import io.hotspots.io.internal.column.Variable;
import io.hotspots.io.internal.column.VariableSlot;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.join.PackedReadings;
import io.hotspots.io.internal.join.SourceTable;
import io.hotspots.io.internal.key.DayChoice;
import io.hotspots.io.internal.key.KeySample;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.key.RowsAsDays;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.options.ReadingContext;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads one table for each variable, named after its file, with a row for each time and a column for each participant. */
public final class WideLayout {
    private final ReadingContext context;
    private final InputOptions options;
    private final JoinedCohort cohort;

    public WideLayout(ReadingContext context, JoinedCohort cohort) {
        this.context = context;
        this.cohort = cohort;
        options = context.options();
    }

    public void read(List<Table> tables) {
        List<String> stems = tables.stream().map(table -> table.file.stem()).toList();
        context.effects().saw(stems);
        for (String column : options.columns) {
            if (stems.stream().noneMatch(stem -> Names.same(stem, column))) {
                throw new InputException("with --layout wide, each variable is named after its file: "
                        + SettingException.unknown("variable", column, stems).getMessage());
            }
        }
        // The events are the last column, and so meet all the participants.
        for (String column : options.columns) {
            tables.stream()
                    .filter(table -> Names.same(table.file.stem(), column))
                    .forEach(table -> load(table, cohort.variable(column)));
        }
        tables.stream()
                .filter(table -> options.columns.stream().noneMatch(column -> Names.same(table.file.stem(), column)))
                .filter(table -> !cohort.facts.areIn(table))
                .forEach(table -> table.note("it is not a variable in use, and was not read."));
    }

    private void load(Table table, Variable variable) {
        if (table.sample().isEmpty()) {
            table.note("it has no rows to read.");
            return;
        }
        OptionalInt timeColumn = timeColumn(table);
        table.note(variable.name + ", one column a participant; "
                + (timeColumn.isPresent()
                        ? "days from column '" + table.name(timeColumn.getAsInt()) + "'."
                        : "each row is the next day."));
        TimeColumn time = timeColumn.isPresent() ? new TimeColumn(table, timeColumn.getAsInt(), false) : null;
        KeyedTable keyed = new KeyedTable(table, List.of(), OptionalInt.empty(), timeColumn, Map.of());
        RowsAsDays count = new RowsAsDays(keyed);
        // An unnamed first column holds the row numbers that R and pandas write.
        int[] rest = table.columns(column -> !timeColumn.equals(OptionalInt.of(column))
                && (column > 0 || !table.name(0).isEmpty()));
        List<Integer> others = notPeople(table, rest, variable);
        int origin = cohort.open(new SourceTable(keyed, others, true), time != null && time.isDated());
        DecimalMarks marks = new DecimalMarks(table);
        Map<Integer, ValueColumn> columns = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        for (int column : rest) {
            String id = table.name(column);
            if (!others.contains(column)) {
                if (!id.isEmpty() && !ids.add(id)) {
                    throw new InputException(table.label() + ", column " + (column + 1) + ": the participant '" + id
                            + "' has two columns; merge or rename them");
                }
                columns.put(column, new ValueColumn(variable, table, column, marks));
            }
        }
        Function<String, Map<String, PackedReadings>> people = variable.marksEvents ? cohort::known : cohort::person;
        if (!variable.marksEvents) {
            ids.forEach(cohort::person);
        }
        table.load(row -> {
            TimeColumn.Moment counted = time == null ? count.next("", row) : null;
            columns.forEach((column, reader) -> {
                double value = reader.read(row);
                if (!Double.isNaN(value)) {
                    if (table.name(column).isEmpty()) {
                        throw table.error(row, column, "the column has values but no header; name its participant");
                    }
                    TimeColumn.Moment moment = time == null ? requireNonNull(counted) : time.read(row);
                    JoinedCohort.add(people.apply(table.name(column)), variable, moment, value, origin, row);
                }
            });
        });
    }

    private OptionalInt timeColumn(Table table) {
        // The columns of the participants hold values, whatever those look like.
        List<VariableSlot> people = IntStream.of(table.columns(column -> column > 0
                        && !isCalledOtherwise(table.name(column))
                        && table.holds(column, Cells::isNumber)
                        && !table.holds(column, Cells::isDate)
                        && !table.holds(column, UnixTime::isLikely)))
                .mapToObj(column -> new VariableSlot("", column))
                .toList();
        OptionalInt found = new DayChoice(new KeySample(List.of(table), people, true)).choose(OptionalInt.empty());
        return found.isPresent() || options.time.equals(Optional.of(InputOptions.NONE)) ? found : OptionalInt.of(0);
    }

    /** The columns of days, summaries, remarks and other text, which stand beside those of the participants. */
    private List<Integer> notPeople(Table table, int[] columns, Variable variable) {
        Predicate<String> isValue = cell -> (Cells.isQuantity(cell) && !Cells.isDate(cell))
                || variable.levels.contains(cell.toLowerCase(Locale.ROOT));
        IntPredicate hasValues =
                column -> table.sample().stream().map(row -> row.cell(column)).anyMatch(isValue);
        IntPredicate hasOther = column -> table.sample().stream()
                .map(row -> row.cell(column))
                .anyMatch(cell -> !Cells.isMissing(cell) && !options.settings.mentions(cell));
        boolean anyValues = IntStream.of(columns)
                .anyMatch(column -> hasValues.test(column) && !isCalledOtherwise(table.name(column)));
        boolean summarised = IntStream.of(columns).anyMatch(column -> Vocabulary.SUMMARY.has(table.name(column)));
        List<Integer> others = IntStream.of(columns)
                .filter(column -> isCalledOtherwise(table.name(column))
                        || (summarised && Vocabulary.MAYBE_SUMMARY.has(table.name(column)))
                        || (anyValues && !hasValues.test(column) && hasOther.test(column)))
                .boxed()
                .toList();
        if (!others.isEmpty()) {
            table.note("left out, as they hold text, days or summaries and are no participants: "
                    + others.stream().map(table::name).map(Phrases::quoted).collect(Collectors.joining(", "))
                    + ".");
        }
        return others;
    }

    private boolean isCalledOtherwise(String name) {
        return Vocabulary.any(
                        name,
                        Vocabulary.DATE,
                        Vocabulary.DAY_NUMBER,
                        Vocabulary.CALENDAR,
                        Vocabulary.STAGE,
                        Vocabulary.OCCASION,
                        Vocabulary.SUMMARY,
                        Vocabulary.REMARK)
                || options.where.stream().anyMatch(condition -> Names.same(condition.column(), name));
    }
}
