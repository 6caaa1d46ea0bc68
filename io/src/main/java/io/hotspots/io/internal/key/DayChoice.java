package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.cell.NumberText;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the column that gives each row its day. Every column that could is tried, and a name is only a hint. */
public final class DayChoice {
    private static final int MOST_ROWS = 300_000;
    private static final int MOST_CANDIDATES = 12;
    private static final Pattern YEARLESS = Pattern.compile("\\d\\d?[-/ ]([A-Za-z]{3}|\\d\\d)|[A-Za-z]{3}[- ]\\d\\d?");
    private static final Pattern COUNTED = Pattern.compile("(?i).*(day|week)[_ ]?\\d.*");

    private final KeySample sample;
    private final Table table;
    private final Optional<OptionalInt> stated;
    private final List<DayCandidate> candidates;

    public DayChoice(KeySample sample) {
        this.sample = sample;
        table = sample.table;
        stated = sample.stated(table.context.options().time, "day");
        candidates = stated.isPresent()
                ? List.of()
                : IntStream.of(sample.free(column -> rank(column) >= 0))
                        .mapToObj(column -> new DayCandidate(table, column, rank(column)))
                        .sorted(Comparator.comparingInt(candidate -> candidate.rank))
                        .limit(MOST_CANDIDATES)
                        .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The columns that hold days, the likeliest first. */
    int[] candidates() {
        return stated.map(OptionalInt::stream)
                .orElse(candidates.stream().mapToInt(one -> one.column))
                .toArray();
    }

    public OptionalInt choose(OptionalInt id) {
        if (stated.isPresent()) {
            return stated.get();
        }
        candidates.removeIf(candidate -> candidate.column == id.orElse(-1));
        if (candidates.isEmpty()) {
            return withoutDays(id);
        }
        int[] known = candidates();
        if (candidates.get(0).dated) {
            IntStream.of(sample.free(column ->
                            IntStream.of(known).noneMatch(one -> one == column) && risesWith(column, known[0], id)))
                    .forEach(column -> candidates.add(new DayCandidate(table, column, DayCandidate.COUNTS)));
        }
        if (candidates.size() == 1) {
            return sample.chosen(candidates.get(0).column, "day, as no other column holds dates or days");
        }
        int rows = weigh(id);
        candidates.sort(Comparator.comparingLong(DayCandidate::unread));
        for (DayCandidate best : candidates) {
            if (candidates.stream().allMatch(other -> other == best || best.prevailsOver(other))) {
                candidates.stream()
                        .filter(one -> one.rank < DayCandidate.COUNTS)
                        .forEach(one -> sample.chosen(
                                one.column, "another time, which would give " + Phrases.count(one.days, "day")));
                return sample.chosen(
                        best.column,
                        "day, as it gives " + Phrases.count(best.days, "day") + " from " + rows
                                + " rows and no other time fits better");
            }
        }
        candidates.sort(Comparator.comparingLong(candidate -> -candidate.days));
        List<String> outcomes = candidates.stream()
                .map(one -> Phrases.flag("time", one.name) + " gives " + Phrases.count(one.days, "day"))
                .toList();
        throw table.question(
                "time",
                candidates.get(0).name,
                "its columns put the rows on different days. From " + rows + " rows, " + Phrases.some(outcomes)
                        + "; choose one with --time, namely the day that the values are about");
    }

    /** How plainly a column is marked as the day; -1 where it cannot be. */
    private int rank(int column) {
        int usual = DayCandidate.NAMES.indexOf(Names.key(table.name(column)));
        int names = DayCandidate.NAMES.size();
        return switch (TimeColumn.holds(table, column)) {
            case DATES -> usual >= 0 ? usual : DayCandidate.OTHER_DATES;
            case UNIX ->
                sample.isNamed(column, Vocabulary.PERSON, Vocabulary.MAYBE_PERSON)
                        ? -1
                        : usual >= 0 && !hasDates() ? 3 * names : DayCandidate.OTHER_DATES;
            case EVENTS -> DayCandidate.OTHER_DAYS;
            case TEXT -> -1;
            // Beside any other time, a column "time" counts the prompts.
            case NUMBERS, SERIALS ->
                usual >= 0 && usual < names - 2
                        ? names + usual
                        : sample.isNamed(column, Vocabulary.DAY_NUMBER)
                                ? (hasDates() ? DayCandidate.OTHER_DAYS : 2 * names)
                                : TimeColumn.holds(table, column) == TimeColumn.Holds.SERIALS
                                        ? DayCandidate.OTHER_DATES
                                        : -1;
        };
    }

    private boolean hasDates() {
        return sample.free(column -> table.holds(column, Cells::isDate)).length > 0;
    }

    /** Gives each candidate the rows that have a value, and returns their number. */
    private int weigh(OptionalInt id) {
        Map<Object, Integer> ids = new HashMap<>();
        List<Integer> people = new ArrayList<>();
        for (Table one : sample.tables) {
            if (people.size() < MOST_ROWS) {
                List<Consumer<TableRow>> readers = candidates.stream()
                        .map(candidate -> candidate.reader(one))
                        .toList();
                one.read(row -> {
                    if (sample.slots.isEmpty()
                            || sample.slots.stream()
                                    .anyMatch(slot -> slot.isIn(row) && !Cells.isMissing(row.cell(slot.column())))) {
                        people.add(ids.computeIfAbsent(
                                id.isPresent() ? row.cell(id.getAsInt()) : one, unused -> ids.size()));
                        readers.forEach(reader -> reader.accept(row));
                    }
                    return people.size() < MOST_ROWS;
                });
                one.release();
            }
        }
        int[] whose = people.stream().mapToInt(Integer::intValue).toArray();
        candidates.forEach(candidate -> candidate.finish(whose));
        return whose.length;
    }

    /** Before each row passes for the next day: no column may count days under another name, or the parts of a day. */
    private OptionalInt withoutDays(OptionalInt id) {
        // A column that is called a date or looks like one must fail at its first cell, not pass for no time at all.
        int[] called = sample.free(column -> sample.isNamed(column, Vocabulary.DATE)
                || table.holds(column, YEARLESS.asMatchPredicate())
                || (DayCandidate.NAMES.contains(Names.key(table.name(column)))
                        && table.holds(column, Cells::isNumber)));
        if (called.length > 0) {
            return sample.chosen(called[0], "day, by its name or form");
        }

        String orRows = ", or give --time none if each row is the next day";
        for (int column : sample.free(column -> column != id.orElse(-1))) {
            String name = table.name(column);
            if ((countsOn(column) || isEvenlyUsed(column)) && !numbersRows(column, id)) {
                throw table.question(
                        "time",
                        name,
                        "the column '" + name + "' may count the days; give " + Phrases.flag("time", name) + orRows);
            }
        }
        for (int column : sample.free(column -> column != id.orElse(-1))) {
            double[] clock = table.cells(column)
                    .filter(Cells::isClock)
                    .mapToDouble(cell -> DateText.timeOfDay(cell).orElseThrow())
                    .toArray();
            boolean ofOneDay = steps(clock, step -> step > 0) > 1.8 * steps(clock, step -> step < 0) + 3;
            if (ofOneDay
                    || (sample.isNamed(column, Vocabulary.OCCASION, Vocabulary.SOURCE)
                            && !countsOn(column)
                            && table.cells(column).distinct().count() > 1)
                    || (Names.key(table.name(column)).contains("event")
                            && table.holds(column, COUNTED.asMatchPredicate()))) {
                String text = "the column '" + table.name(column) + "' shows that a row may not be a day"
                        + (ofOneDay ? ", as these are times of one day" : "")
                        + "; add a column of dates or day numbers, name it with --time" + orRows;
                throw ofOneDay
                        ? new InputException(table.label() + ": " + text)
                        : table.question("time", InputOptions.NONE, text);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether a column holds whole numbers that rise with each person's dates, as the days of a study do. */
    private boolean risesWith(int column, int dates, OptionalInt id) {
        if (table.name(column).isEmpty() || !table.holds(column, cell -> cell.matches("-?\\d{1,4}"))) {
            return false;
        }
        TimeColumn time = new TimeColumn(table, dates, true);
        Map<String, double[]> last = new HashMap<>();
        double[] agreement = table.sample().stream()
                .limit(2000)
                .mapToDouble(row -> {
                    double[] now = {
                        NumberText.of(row.cell(column)).value(),
                        time.attempt(row).map(moment -> (double) moment.day()).orElse(Double.NaN)
                    };
                    double[] before = last.put(id.isPresent() ? row.cell(id.getAsInt()) : "", now);
                    return before == null ? 0 : (now[0] - before[0]) * (now[1] - before[1]);
                })
                .filter(product -> product > 0 || product < 0)
                .toArray();
        return agreement.length > 2
                && 10
                                * DoubleStream.of(agreement)
                                        .filter(product -> product < 0)
                                        .count()
                        < agreement.length
                && table.cells(column).distinct().count() > 20;
    }

    /** Whether a named column mostly moves by one, in one direction, and further than the days of a week. */
    private boolean countsOn(int column) {
        double[] values = table.numbers(column);
        long most = Math.max(
                steps(values, step -> step > 0 && step <= 3 && step % 1 == 0), steps(values, step -> step == -1));
        return !table.name(column).isEmpty()
                && most > 0.75 * steps(values, step -> step != 0)
                && DoubleStream.of(values).distinct().count() > 10;
    }

    /** Whether neighbouring whole numbers recur far more evenly than answers would, as days do in any order of the rows. */
    private boolean isEvenlyUsed(int column) {
        double[] values = table.numbers(column);
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        double width = range.getMax() - range.getMin();
        if (table.name(column).isEmpty()
                || !(width >= 30 && width < 2 * values.length)
                || DoubleStream.of(values).anyMatch(value -> value % 1 != 0)) {
            return false;
        }
        int[] counts = new int[(int) width + 1];
        DoubleStream.of(values).forEach(value -> counts[(int) (value - range.getMin())]++);
        // For independent answers, this sum is about twice their number.
        return IntStream.range(1, counts.length)
                        .mapToDouble(i -> Math.pow(counts[i] - counts[i - 1], 2))
                        .sum()
                < values.length;
    }

    /** Whether a column goes up by one in each row of a person, and so says no more than the rows do. */
    private boolean numbersRows(int column, OptionalInt id) {
        Map<String, Double> last = new HashMap<>();
        return table.sample().stream().allMatch(row -> {
                    double value = NumberText.of(row.cell(column)).value();
                    Double before = last.put(id.isPresent() ? row.cell(id.getAsInt()) : "", value);
                    return before == null || value == before + 1;
                })
                || (id.isPresent() && numbersRows(column, OptionalInt.empty()));
    }

    private static long steps(double[] values, DoublePredicate test) {
        return IntStream.range(1, values.length)
                .filter(i -> test.test(values[i] - values[i - 1]))
                .count();
    }
}
