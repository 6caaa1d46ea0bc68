package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Chooses the column that says whose each row is. It must give each person a run of days, and be no flag, device or
 * prompt. Whether it leaves rows of several people to combine is checked once all have been read.
 */
final class PersonChoice {
    /** A column that tells people apart has at least this many rows for each value. */
    private static final int ROWS_PER_PERSON = 5;

    private static final Vocabulary[] NAMES = {Vocabulary.PERSON, Vocabulary.RECORD, Vocabulary.QUALIFIED_PERSON};

    private final KeySample sample;
    private final Table table;
    private final int[] times;
    private final Map<Integer, TimeColumn> readers = new HashMap<>();
    private final Map<Integer, Integer> counts = new HashMap<>();
    private final Map<Integer, List<String>> cells = new HashMap<>();

    /** Weighs the columns against those that could give the day. */
    PersonChoice(KeySample sample, int[] times) {
        this.sample = sample;
        this.times = times;
        table = sample.table;
    }

    OptionalInt choose() {
        Optional<OptionalInt> stated = sample.stated(table.context.options().id, "participant");
        if (stated.isPresent()
                && sample.slots.stream().anyMatch(slot -> slot.uses(stated.get().orElse(-2)))) {
            throw new InputException(
                    table.label() + ": '" + table.name(stated.get().orElseThrow())
                            + "' cannot be both the id and a variable; give --id another column");
        }
        return stated.orElseGet(this::find);
    }

    private OptionalInt find() {
        int[] usual = sample.free(
                column -> sample.isNamed(column, NAMES) && !table.holds(column, Cells::isFlag) && hasRuns(column));
        for (Vocabulary name : NAMES) {
            int[] named = IntStream.of(usual)
                    .filter(column -> sample.isNamed(column, name))
                    .toArray();
            if (named.length > 0) {
                int id = named[0];
                IntPredicate contests = other ->
                        sample.isNamed(other, name) ? !isAlike(id, other) : !holds(id, other) && !holds(other, id);
                int[] rivals = IntStream.concat(
                                IntStream.of(usual).filter(other -> other != id).filter(contests),
                                IntStream.of(repeating(other -> other != id)).filter(other -> mayBeTheOwner(other, id)))
                        .toArray();
                if (rivals.length > 0 || takesTurns(id)) {
                    throw question(IntStream.concat(IntStream.of(id), IntStream.of(rivals))
                            .distinct()
                            .toArray());
                }
                return sample.chosen(id, "participant, by its name, and no other column fits better");
            }
        }
        int[] doubtful = IntStream.of(repeating(
                        column -> !sample.isNamed(column, Vocabulary.STAGE, Vocabulary.GROUP, Vocabulary.CALENDAR)))
                .filter(column -> looksLikePeople(column) || repeatsTheDays(column))
                .toArray();
        OptionalInt clear = IntStream.of(doubtful).filter(this::repeatsTheDays).findFirst();
        if (clear.isPresent()
                && IntStream.concat(
                                IntStream.of(doubtful),
                                IntStream.of(
                                        sample.free(other -> values(other) > 1 && fitsAsWell(other, clear.getAsInt()))))
                        .allMatch(other -> isAlike(clear.getAsInt(), other))) {
            return sample.chosen(clear.getAsInt(), "participant, as the days repeat for each of its values");
        } else if (doubtful.length > 0) {
            throw question(doubtful);
        }
        return OptionalInt.empty();
    }

    /** The columns whose values recur, and could stand for people. One that tells files apart adds nothing to the paths. */
    private int[] repeating(IntPredicate among) {
        return sample.free(column -> among.test(column)
                && IntStream.of(times).noneMatch(time -> time == column)
                && values(column) > 1
                && values(column) * ROWS_PER_PERSON <= sample.rows.size()
                && Set.of(LabelKind.CODES, LabelKind.WORDS, LabelKind.WHOLE_NUMBERS)
                        .contains(kind(column))
                && (sample.tables.size() == 1
                        || pairs(cells(column), sample.origins)
                                > Math.min(
                                        values(column),
                                        Set.copyOf(sample.origins).size())));
    }

    /** A column called id may just number the rows or the answers. A list of events has no runs to show. */
    private boolean hasRuns(int column) {
        boolean plain = sample.rows.size() < 2 * ROWS_PER_PERSON || KeySample.onlyEvents(table, sample.slots);
        long values = values(column);
        return plain
                || (times.length == 0
                        ? values < sample.rows.size()
                        : IntStream.of(times).anyMatch(time -> hasSecondDay(column, time))
                                || Set.copyOf(cells(times[0])).size() < ROWS_PER_PERSON);
    }

    private boolean hasSecondDay(int column, int time) {
        Map<String, String> first = new HashMap<>();
        IntPredicate later = i -> !first.computeIfAbsent(cells(column).get(i), unused -> day(time, i))
                .equals(day(time, i));
        long enough = Math.max(1, values(column) / 4);
        return IntStream.range(0, sample.rows.size())
                        .filter(later)
                        .limit(enough)
                        .count()
                == enough;
    }

    /** People report side by side. Values that take turns, on one row a day and nearly every day, are answers. */
    private boolean takesTurns(int id) {
        int rows = sample.rows.size();
        return times.length > 0
                && rows >= 30
                && runs(id) > 3 * values(id)
                && values(id) * ROWS_PER_PERSON <= rows
                && Set.copyOf(days()).size() == rows;
    }

    /** Whether another column may be the person, and the one that is called so a device, a session or the study. */
    private boolean mayBeTheOwner(int other, int id) {
        if (values(id) == 1) {
            return isInBlocks(other) && (sample.isNamed(other, Vocabulary.ASKS_WHO) || isNumbered(other));
        }
        return values(other) < values(id)
                && holds(other, id)
                && !sample.isNamed(other, Vocabulary.GROUP)
                && ((isNumbered(other) && !isNumbered(id))
                        || (kind(other) == LabelKind.CODES && fitsAsWell(other, id)));
    }

    /** Whether a column groups the values of another, and yet leaves no more rows to combine. */
    private boolean fitsAsWell(int other, int id) {
        return times.length > 0 && holds(other, id) && pairs(cells(other), days()) == pairs(cells(id), days());
    }

    /** Whether all rows with one value of a column share their value of another. */
    private boolean holds(int outer, int inner) {
        return pairs(cells(outer), cells(inner)) == values(inner);
    }

    /** Whether the file goes through the same days for each value, with too many values to be one person's devices. */
    private boolean repeatsTheDays(int column) {
        if (times.length == 0
                || !(isInBlocks(column) || isNumbered(column))
                || sample.isNamed(column, Vocabulary.OCCASION)) {
            return false;
        }
        boolean many = values(column)
                > (kind(column) == LabelKind.WHOLE_NUMBERS
                                && cells(column).get(0).length() < 3
                        ? 10
                        : 3);
        long days = pairs(sample.origins, days());
        long theirs = pairs(cells(column), days());
        // Several timestamps a day leave room for one person's surveys.
        return theirs > 1.2 * days
                && (isNumbered(column)
                        || ((many || sample.isNamed(column, Vocabulary.MAYBE_PERSON, Vocabulary.ASKS_WHO))
                                && pairs(cells(column), cells(times[0])) == theirs));
    }

    /** Whether a column looks like people even if no two share a day, as when they take part one after the other. */
    private boolean looksLikePeople(int column) {
        boolean leads = column == 0
                && !sample.isNamed(column, Vocabulary.OCCASION)
                && (kind(column) == LabelKind.WORDS || times.length == 0);
        return sample.isNamed(column, Vocabulary.ASKS_WHO)
                || (kind(column) == LabelKind.CODES && hasRuns(column))
                || (isInBlocks(column) && (leads || sample.isNamed(column, Vocabulary.MAYBE_PERSON)));
    }

    private InputException question(int[] columns) {
        Function<List<?>, String> outcome = ids -> Phrases.people(
                        Set.copyOf(ids).size())
                + (times.length == 0
                        ? ""
                        : " and leaves " + Phrases.count(ids.size() - pairs(ids, days()), "row") + " to combine");
        List<Integer> best = IntStream.of(columns)
                .boxed()
                .sorted(Comparator.comparingLong(column -> times.length == 0 ? 0 : -pairs(cells(column), days())))
                .toList();
        List<String> outcomes = best.stream()
                .map(column -> "--id '" + table.name(column) + "' gives " + outcome.apply(cells(column)))
                .toList();
        String without = sample.tables.size() > 1
                ? "--id files names people after their paths, and --id none makes all one person's"
                : "--id none gives " + outcome.apply(sample.origins);
        String name = table.name(best.get(0));
        return table.question(
                "id",
                name,
                "it is not clear whose the rows are. Of the first " + sample.rows.size() + ", "
                        + String.join("; ", outcomes) + "; " + without
                        + ". If that column tells people apart, give --id '" + name + "'");
    }

    private boolean isNumbered(int column) {
        return cells(column).stream().distinct().allMatch(PathWords.PERSON.asMatchPredicate());
    }

    private boolean isAlike(int column, int other) {
        return column == other || (values(column) == values(other) && holds(other, column));
    }

    private boolean isInBlocks(int column) {
        return runs(column) == values(column);
    }

    private long runs(int column) {
        List<String> all = cells(column);
        return 1
                + IntStream.range(1, all.size())
                        .filter(i -> !all.get(i).equals(all.get(i - 1)))
                        .count();
    }

    private LabelKind kind(int column) {
        return LabelKind.of(table.name(column), new LinkedHashSet<>(cells(column)));
    }

    private long values(int column) {
        return counts.computeIfAbsent(column, unused -> new HashSet<>(cells(column)).size());
    }

    private List<String> cells(int column) {
        return cells.computeIfAbsent(
                column,
                unused -> sample.rows.stream().map(row -> row.cell(column)).toList());
    }

    private List<String> days() {
        return cells.computeIfAbsent(
                -1,
                unused -> IntStream.range(0, sample.rows.size())
                        .mapToObj(i -> day(times[0], i))
                        .toList());
    }

    private String day(int time, int row) {
        return readers.computeIfAbsent(time, unused -> new TimeColumn(table, time, true))
                .attempt(sample.rows.get(row))
                .map(moment -> Integer.toString(moment.day()))
                .orElse("");
    }

    private static long pairs(List<?> some, List<?> others) {
        return IntStream.range(0, some.size())
                .mapToObj(i -> some.get(i) + "\0" + others.get(i))
                .distinct()
                .count();
    }
}
