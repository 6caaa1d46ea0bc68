package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Before each row passes for the next day: no column may count days under another name, or the parts of a day. */
final class HiddenDays {
    private static final Pattern COUNTED = Pattern.compile("(?i).*(day|week)[_ ]?\\d.*");
    private static final String OR_ROWS = ", or give --time none if each row is the next day";

    private HiddenDays() {}

    static void refuse(Table table, int[] columns, OptionalInt id) {
        for (int column : columns) {
            double[] values = table.numbers(column);
            List<String> ids = table.cells(id.orElse(table.headers().size())).toList();
            if (!Vocabulary.any(table.name(column), Vocabulary.STAGE, Vocabulary.CLOCK_UNIT)
                    && (countsOn(values) || isEvenlyUsed(values))
                    && !numbersRows(values, ids)) {
                String name = table.name(column);
                String text = "the column '" + name + "' may count the days; give " + Phrases.flag("time", name);
                throw table.question("time", name, text + OR_ROWS);
            }
        }
        for (int column : columns) {
            String name = table.name(column);
            String text = "the column '" + name + "' shows that a row may not be a day";
            String cure = "; add a column of dates or day numbers, name it with --time" + OR_ROWS;
            double[] clock = Vocabulary.CLOCK_UNIT.has(name)
                    ? table.numbers(column)
                    : table.cells(column)
                            .filter(Cells::isClock)
                            .mapToDouble(cell -> DateText.timeOfDay(cell).orElseThrow())
                            .toArray();
            boolean prompts = Vocabulary.any(name, Vocabulary.OCCASION, Vocabulary.SOURCE)
                    && !countsOn(table.numbers(column))
                    && table.cells(column).distinct().count() > 1;
            if (steps(clock, step -> step > 0) > 1.8 * steps(clock, step -> step < 0) + 3) {
                throw new InputException(table.label() + ": " + text + ", as these are times of one day" + cure);
            } else if (prompts || (Names.key(name).contains("event") && table.holds(column, COUNTED.asPredicate()))) {
                throw table.question("time", InputOptions.NONE, text + cure);
            }
        }
    }

    /** Rows are no days, whatever the user says, where their dates show them to be the prompts of fewer days. */
    static void refusePrompts(Table table, OptionalInt id) {
        List<String> ids = table.cells(id.orElse(table.headers().size())).toList();
        boolean numbered = table.named(Vocabulary.OCCASION).length > 0;
        for (int column : table.columns(column -> table.holds(column, Cells::isDate))) {
            TimeColumn time = new TimeColumn(table, column, true);
            List<Optional<TimeColumn.Moment>> times =
                    table.sample().stream().map(time::attempt).toList();
            Map<List<Object>, IntSummaryStatistics> days = new HashMap<>();
            IntStream.range(0, times.size())
                    .forEach(i -> times.get(i)
                            .ifPresent(moment -> days.computeIfAbsent(
                                            List.of(ids.get(i), moment.day()), unused -> new IntSummaryStatistics())
                                    .accept(moment.second())));
            // Rows that were uploaded together share their minute too, and a date of birth is one for each person.
            long crowded = days.values().stream()
                    .filter(day -> day.getCount() > 1 && (numbered || day.getMax() - day.getMin() > 600))
                    .count();
            if (2 * crowded > days.size()
                    && days.size() > 2 * ids.stream().distinct().count()) {
                throw new InputException(
                        table.label() + ": --time none would call each row a day, but '" + table.name(column)
                                + "' shows several rows a day; give " + Phrases.flag("time", table.name(column)));
            }
        }
    }

    /** Whether numbers mostly move by small steps, in one direction, and further than the days of a week. */
    private static boolean countsOn(double[] values) {
        long up = steps(values, step -> step == 1 || step == 2 || step == 3);
        return Math.max(up, steps(values, step -> step == -1)) > 0.75 * steps(values, step -> step != 0)
                && DoubleStream.of(values).distinct().count() > 10;
    }

    /** Whether neighbouring whole numbers recur far more evenly than answers would, as days do in any order of the rows. */
    private static boolean isEvenlyUsed(double[] values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double width = range.getMax() - range.getMin();
        if (DoubleStream.of(values).anyMatch(value -> value % 1 != 0) || width < 30 || width > 2 * values.length) {
            return false;
        }
        int[] counts = new int[(int) width + 1];
        DoubleStream.of(values).forEach(value -> counts[(int) (value - range.getMin())]++);
        IntStream steps = IntStream.range(1, counts.length).map(i -> counts[i] - counts[i - 1]);
        // For independent answers, this sum is about twice their number.
        return steps.mapToDouble(step -> (double) step * step).sum() < values.length;
    }

    /** Whether numbers go up by one in each row, or in each row of a person, and so say no more than the rows do. */
    private static boolean numbersRows(double[] values, List<String> ids) {
        Map<String, Double> last = new HashMap<>();
        IntPredicate next =
                i -> Objects.requireNonNullElse(last.put(ids.get(i), values[i]), values[i] - 1) == values[i] - 1;
        return steps(values, step -> step != 1) == 0
                || IntStream.range(0, values.length).allMatch(next);
    }

    private static long steps(double[] values, DoublePredicate test) {
        return IntStream.range(1, values.length)
                .filter(i -> test.test(values[i] - values[i - 1]))
                .count();
    }
}
