package io.hotspots.io.internal.key;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.FreeColumns;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column that tells people apart, and refuses to guess where that is not clear. */
final class IdFinder {
    /** A column that tells people apart has at least this many rows for each value. */
    private static final int ROWS_PER_PERSON = 5;

    /** Letters and digits, as in KX12 or P-007; or an email address. */
    private static final Pattern CODE = Pattern.compile("(?=.*\\d)(?=.*[A-Za-z])[\\w-]{2,40}|\\S+@\\S+");

    /** Codes that no stage or version is given. */
    private static final Pattern PLAIN_CODE =
            Pattern.compile("[A-Z]{1,4}[-_]?\\d{2,6}|(?i:p|pt|sub|subject|user)[-_]?\\d+");

    private final Table table;
    private final FreeColumns candidates;
    private final OptionalInt time;
    private final boolean oneOfSeveral;
    private final boolean onlyEvents;
    private @Nullable List<String> days;

    IdFinder(Table table, Set<Integer> inUse, OptionalInt time, boolean oneOfSeveral, boolean onlyEvents) {
        this.onlyEvents = onlyEvents;
        this.table = table;
        this.time = time;
        this.oneOfSeveral = oneOfSeveral;
        candidates = new FreeColumns(
                table, Stream.concat(inUse.stream(), time.stream().boxed()).collect(Collectors.toSet()));
    }

    OptionalInt find(Optional<String> stated) {
        if (stated.isPresent()) {
            return stated.get().equals(InputOptions.FILES)
                            && table.find(InputOptions.FILES).isEmpty()
                    ? OptionalInt.empty()
                    : candidates.stated(stated.get());
        }
        for (Vocabulary kind : List.of(Vocabulary.PERSON, Vocabulary.RECORD)) {
            int[] found = IntStream.of(candidates.named(kind))
                    .filter(column -> onlyEvents || !numbersRows(column))
                    .toArray();
            if (found.length > 0) {
                return candidates.only(found, "id");
            }
        }
        int[] repeating = candidates.free(column -> {
            long values = distinct(column);
            return values > 1 && values * ROWS_PER_PERSON <= table.sample().size() && !tellsSomethingElse(column);
        });
        OptionalInt found = time.isPresent() && repeating.length > 0 ? byDays(repeating) : OptionalInt.empty();
        if (found.isEmpty()) {
            IntStream.of(repeating).filter(this::isNamedLikeOne).findFirst().ifPresent(column -> {
                throw mayBeId(column);
            });
        }
        return found;
    }

    /** Days that repeat may belong to several people, who must not be averaged into one. */
    private OptionalInt byDays(int[] repeating) {
        long dayCount = days().stream().distinct().count();
        int rows = table.sample().size();
        int[] splitting = IntStream.of(repeating)
                .filter(column -> dayCount < rows && withDays(column) > 1.2 * dayCount)
                .toArray();
        int[] inBlocks = IntStream.of(splitting).filter(this::isInBlocks).toArray();
        if (inBlocks.length > 0) {
            OptionalInt found = candidates.only(inBlocks, "id");
            // Timestamps that all differ leave room for one person's two surveys.
            if (distinct(time.orElseThrow()) > 2 * dayCount || distinct(time.orElseThrow()) == rows) {
                throw mayBeId(inBlocks[0]);
            }
            return found;
        }
        for (int column : splitting) {
            boolean named = Vocabulary.MAYBE_PERSON.has(table.name(column));
            boolean oneRowEach = withDays(column) >= 0.97 * rows && isSeldomByChance(column, rows - dayCount);
            if (named
                    || table.holds(column, CODE.asMatchPredicate())
                    || (oneRowEach && (isText(column) || table.holds(column, cell -> cell.matches("\\d{3,}"))))) {
                throw mayBeId(column);
            }
        }
        return OptionalInt.empty();
    }

    /** Answers such as "home" and "work" also differ within a day, but not on every one of many days. */
    private boolean isSeldomByChance(int column, long furtherRows) {
        return furtherRows >= 2 * distinct(column)
                || withDays(column) == table.sample().size();
    }

    /** Whether a column looks like the names of people, who may have taken part one after the other. */
    private boolean isNamedLikeOne(int column) {
        String name = table.name(column);
        return Vocabulary.ASKS_WHO.has(name)
                || ((Vocabulary.MAYBE_PERSON.has(name)
                                || (column == 0 && isText(column))
                                || table.holds(column, PLAIN_CODE.asMatchPredicate()))
                        && isInBlocks(column));
    }

    /** Whether a column tells measures, prompts or stages apart. Those are dealt with when a day's rows are combined. */
    private boolean tellsSomethingElse(int column) {
        // A phone stands for its owner.
        return (Vocabulary.any(
                                table.name(column),
                                Vocabulary.VARIABLE,
                                Vocabulary.SOURCE,
                                Vocabulary.OCCASION,
                                Vocabulary.STAGE)
                        && !Names.same(table.name(column), "device id"))
                || table.holds(
                        column,
                        cell -> Cells.isClock(cell)
                                || Vocabulary.WHOLE_DAY.has(cell)
                                || (cell.length() > 3 && Vocabulary.PART_OF_DAY.has(cell)))
                || table.sample().stream()
                        .allMatch(row -> Vocabulary.PART_OF_DAY.has(row.cell(column))
                                && !row.cell(column).matches("(?i)t\\d\\d"));
    }

    private InputException mayBeId(int column) {
        String name = table.name(column);
        return Question.settledBy(
                "id",
                name,
                new InputException(
                        table.label() + ": the column '" + name + "' may tell people apart; give --id '" + name
                                + (oneOfSeveral
                                        ? "', --id files if each file is one person's, or --id none if all are the same person's"
                                        : "', or --id none if the file is one person's")));
    }

    private boolean isText(int column) {
        return table.holds(column, Cells::isText);
    }

    /** Whether each value of a column keeps to one run of rows. */
    private boolean isInBlocks(int column) {
        List<TableRow> rows = table.sample();
        long runs = 1
                + IntStream.range(1, rows.size())
                        .filter(i ->
                                !rows.get(i).cell(column).equals(rows.get(i - 1).cell(column)))
                        .count();
        return runs == distinct(column);
    }

    /** A column called id may just number the rows. In a file sorted by day, so do ids, until the day changes. */
    private boolean numbersRows(int column) {
        Set<String> seen = new HashSet<>();
        return table.sample().size() >= 2 * ROWS_PER_PERSON
                && table.sample().stream().allMatch(row -> seen.add(row.cell(column)))
                && (time.isEmpty() || days().stream().distinct().count() >= ROWS_PER_PERSON);
    }

    private List<String> days() {
        if (days == null) {
            days = table.sample().stream()
                    .map(row -> TimeColumn.roughDay(row.cell(time.orElseThrow())))
                    .toList();
        }
        return days;
    }

    private long distinct(int column) {
        return table.sample().stream().map(row -> row.cell(column)).distinct().count();
    }

    /** The number of different pairs of a day and a value. */
    private long withDays(int column) {
        return IntStream.range(0, days().size())
                .mapToObj(i -> List.of(days().get(i), table.sample().get(i).cell(column)))
                .distinct()
                .count();
    }
}
