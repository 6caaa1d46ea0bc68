package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the column that says whose each row is. It must give each person a run of days, and be no flag, device or
 * prompt. Whether it leaves rows of several people to combine is checked once all have been read.
 */
final class PersonChoice {
    /** A column that tells people apart has at least this many rows for each value. */
    private static final int ROWS_PER_PERSON = 5;

    private static final Vocabulary[] NAMES = {Vocabulary.PERSON, Vocabulary.RECORD, Vocabulary.QUALIFIED_PERSON};
    private static final Set<LabelKind> LABELS = Set.of(LabelKind.CODES, LabelKind.WORDS, LabelKind.WHOLE_NUMBERS);

    private final KeySample sample;
    private final int rows;
    private final List<SampleColumn> columns;

    /** The days by each column that could give them, the likeliest first. */
    private final List<SampleColumn> days;

    PersonChoice(KeySample sample, int[] times) {
        this.sample = sample;
        rows = sample.rows.size();
        int[] others = sample.free(column -> IntStream.of(times).noneMatch(time -> time == column));
        columns = IntStream.of(others).mapToObj(sample::column).toList();
        days = IntStream.of(times)
                .limit(columns.isEmpty() ? 0 : 3)
                .mapToObj(sample::days)
                .toList();
    }

    OptionalInt choose() {
        List<SampleColumn> named = where(column -> column.isNamed(NAMES)
                && !column.all(Cells::isFlag)
                && (hasRuns(column) || !column.isNamed(Vocabulary.RECORD)));
        for (Vocabulary name : NAMES) {
            for (SampleColumn id : named) {
                if (id.isNamed(name)) {
                    return checked(
                            id,
                            where(other ->
                                    named.contains(other) ? contests(other, id, name) : mayBeTheOwner(other, id)));
                }
            }
        }
        List<SampleColumn> doubtful = where(column -> couldBePeople(column)
                && !column.isNamed(Vocabulary.STAGE, Vocabulary.CALENDAR)
                && (looksLikePeople(column) || repeatsTheDays(column)));
        for (SampleColumn id : doubtful) {
            if (repeatsTheDays(id)
                    && where(other -> doubtful.contains(other) || fitsAsWell(other, id)).stream()
                            .allMatch(id::isAlike)) {
                return sample.chosen(id.index, "participant, as the days repeat for each of its values");
            }
        }
        if (!doubtful.isEmpty()) {
            throw question(doubtful);
        }
        return OptionalInt.empty();
    }

    private OptionalInt checked(SampleColumn id, List<SampleColumn> rivals) {
        if (!rivals.isEmpty() || !hasRuns(id) || takesTurns(id)) {
            throw question(Stream.concat(Stream.of(id), rivals.stream()).toList());
        }
        return sample.chosen(id.index, "participant, by its name, and no other column fits better");
    }

    private List<SampleColumn> where(Predicate<SampleColumn> test) {
        return columns.stream().filter(test).toList();
    }

    /** Whether the values recur, and could stand for people. A column that tells files apart adds nothing to the paths. */
    private boolean couldBePeople(SampleColumn column) {
        return column.values > 1
                && column.values * ROWS_PER_PERSON <= rows
                && (!column.isNamed(Vocabulary.GROUP)
                        || (column.numbersPeople() && columns.stream().noneMatch(other -> other.isNamed(NAMES))))
                && LABELS.contains(column.kind())
                && !column.isAlike(sample.files);
    }

    /** A column called id may just number the rows or the answers. A list of events has no runs to show. */
    private boolean hasRuns(SampleColumn id) {
        if (rows < 2 * ROWS_PER_PERSON || KeySample.onlyEvents(sample.table, sample.slots)) {
            return true;
        }
        return days.isEmpty()
                ? id.values < rows
                : days.stream()
                        .anyMatch(day -> day.values < ROWS_PER_PERSON || id.with(day, 2 * id.values) > 1.2 * id.values);
    }

    /** People report side by side. Values that take turns, on one row a day and nearly every day, are answers. */
    private boolean takesTurns(SampleColumn id) {
        if (days.isEmpty() || rows < 30 || days.get(0).values < rows || id.runs <= 3 * id.values) {
            return false;
        }
        IntSummaryStatistics span = sample.dayNumbers(days.get(0).index).summaryStatistics();
        return id.values * ROWS_PER_PERSON <= rows && rows > 0.7 * ((double) span.getMax() - span.getMin());
    }

    /** Whether another column with the name of an id divides the rows otherwise; under a less plain name, across. */
    private boolean contests(SampleColumn other, SampleColumn id, Vocabulary name) {
        return other.isNamed(name) ? !other.isAlike(id) : !other.groups(id) && !id.groups(other);
    }

    /** Whether another column may be the person, and the one that is called so a device, a session or the study. */
    private boolean mayBeTheOwner(SampleColumn other, SampleColumn id) {
        if (other.values < 2 || (other.values >= id.values && id.values > 1) || !couldBePeople(other)) {
            return false;
        } else if (id.values == 1) {
            return other.isInBlocks() && (other.isNamed(Vocabulary.ASKS_WHO) || other.numbersPeople());
        }
        boolean plainer = other.numbersPeople() && !id.numbersPeople() && other.groups(id);
        return plainer || (other.kind() == LabelKind.CODES && fitsAsWell(other, id));
    }

    /** Whether a column groups the values of another, and yet leaves no more rows to combine. */
    private boolean fitsAsWell(SampleColumn other, SampleColumn id) {
        return !days.isEmpty() && other.values > 1 && other.groups(id) && left(other) == left(id);
    }

    /** Whether the file goes through the same days for each value, with too many values to be one person's devices. */
    private boolean repeatsTheDays(SampleColumn id) {
        if (days.isEmpty() || id.isNamed(Vocabulary.OCCASION) || !(id.isInBlocks() || id.numbersPeople())) {
            return false;
        }
        SampleColumn day = days.get(0);
        boolean many = id.values > (id.all(cell -> cell.matches("\\d\\d?")) ? 10 : 3);
        // Several timestamps a day leave room for one person's surveys.
        boolean plain = id.with(sample.column(day.index)) == id.with(day);
        return id.with(day) > 1.2 * sample.files.with(day)
                && (id.numbersPeople()
                        || (plain && (many || id.isNamed(Vocabulary.MAYBE_PERSON, Vocabulary.ASKS_WHO))));
    }

    /** Whether a column looks like people even if no two share a day, as when they take part one after the other. */
    private boolean looksLikePeople(SampleColumn id) {
        boolean leads =
                id.index == 0 && !id.isNamed(Vocabulary.OCCASION) && (id.kind() == LabelKind.WORDS || days.isEmpty());
        return id.isNamed(Vocabulary.ASKS_WHO)
                || (id.kind() == LabelKind.CODES && hasRuns(id))
                || (id.isInBlocks() && (leads || id.isNamed(Vocabulary.MAYBE_PERSON)));
    }

    /** The rows that a column would leave to combine with others of their day. */
    private int left(SampleColumn id) {
        return days.isEmpty() ? 0 : rows - id.with(days.get(0));
    }

    private InputException question(List<SampleColumn> candidates) {
        String best = Collections.min(candidates, Comparator.comparingInt(this::left)).name;
        String text = "it is not clear whose the rows are. Of " + rows + " rows, ";
        text += candidates.stream()
                .map(id -> Phrases.flag("id", id.name) + " gives " + outcome(id) + "; ")
                .collect(Collectors.joining());
        text += sample.files.values == 1
                ? "--id none gives " + outcome(sample.files)
                : "--id files names people after their paths, and --id none makes all one person's";
        return sample.table.question(
                "id", best, text + ". If '" + best + "' tells people apart, give " + Phrases.flag("id", best));
    }

    private String outcome(SampleColumn id) {
        String people = id.values == 1 ? "1 person" : id.values + " people";
        return days.isEmpty() ? people : people + " and leaves " + Phrases.count(left(id), "row") + " to combine";
    }
}
