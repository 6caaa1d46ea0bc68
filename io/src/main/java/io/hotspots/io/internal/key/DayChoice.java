package io.hotspots.io.internal.key;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.column.TimeColumn;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Chooses the column that gives each row its day. Every column that could is tried, and a name is only a hint. */
public final class DayChoice {
    private static final int MOST_ROWS = 300_000;
    private static final int MOST_CANDIDATES = 12;
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,4}");
    private static final Pattern YEARLESS = Pattern.compile("\\d\\d?[-/ ]([A-Za-z]{3}|\\d\\d)|[A-Za-z]{3}[- ]\\d\\d?");

    /** Usual names, the plainest first. Beside any other time, numbers under the last two count the prompts. */
    private static final List<String> NAMES =
            List.of("date datetime timestamp day studyday daynumber dayno days time t".split(" ", -1));

    private final KeySample sample;
    private final Table table;
    private final Optional<OptionalInt> stated;
    private final List<DayCandidate> candidates = new ArrayList<>();

    public DayChoice(KeySample sample) {
        this.sample = sample;
        table = sample.table;
        stated = sample.stated(table.context.options().time, "day");
        for (int column : sample.free(column -> stated.isEmpty() && rank(column) >= 0)) {
            candidates.add(new DayCandidate(table, column, rank(column)));
        }
        candidates.sort(Comparator.comparingInt(candidate -> candidate.rank));
        candidates
                .subList(Math.min(MOST_CANDIDATES, candidates.size()), candidates.size())
                .clear();
    }

    /** The columns that hold days, the likeliest first. */
    int[] candidates() {
        return stated.map(OptionalInt::stream)
                .orElse(candidates.stream().mapToInt(one -> one.column))
                .toArray();
    }

    public OptionalInt choose(OptionalInt id) {
        if (stated.isPresent()) {
            if (stated.get().isEmpty()) {
                HiddenDays.refusePrompts(table, id);
            }
            return stated.get();
        }
        candidates.removeIf(candidate -> candidate.column == id.orElse(-1));
        if (candidates.isEmpty()) {
            return withoutDays(id);
        }
        DayCandidate first = candidates.get(0);
        int[] rest = sample.free(column -> first.dated
                && column != id.orElse(-1)
                && rank(column) < 0
                && !sample.isNamed(column, Vocabulary.OCCASION, Vocabulary.RECORD));
        int[] dates = rest.length == 0
                ? rest
                : sample.dayNumbers(first.column).limit(2000).toArray();
        for (int column :
                IntStream.of(rest).filter(one -> risesWith(one, dates, id)).toArray()) {
            candidates.add(new DayCandidate(table, column, DayCandidate.COUNTS));
        }
        if (candidates.size() == 1) {
            return sample.chosen(candidates.get(0).column, "day, as no other column holds dates or days");
        }
        int rows = weigh(id);
        candidates.sort(Comparator.comparingLong(DayCandidate::unread));
        // A missed prompt has no time of answer, but the time at which it was due.
        List<DayCandidate> gappy = candidates.stream()
                .filter(one -> candidates.stream().anyMatch(other -> other.completes(one)))
                .toList();
        gappy.forEach(one -> sample.chosen(one.column, "another time, which some rows lack"));
        candidates.removeAll(gappy);
        for (DayCandidate best : candidates) {
            if (candidates.stream().allMatch(other -> other == best || best.prevailsOver(other))) {
                candidates.removeIf(one -> one.rank == DayCandidate.COUNTS);
                candidates.forEach(one -> sample.chosen(one.column, "another time, which " + one.outcome()));
                String fit = best.outcome() + " from " + rows + " rows, and no other time fits better";
                return sample.chosen(best.column, "day, as it " + fit);
            }
        }
        candidates.sort(Comparator.<DayCandidate>comparingLong(candidate -> -candidate.days)
                .thenComparing(candidate -> Vocabulary.EARLIER.has(candidate.name)));
        String outcomes = Phrases.some(candidates.stream()
                .map(one -> Phrases.flag("time", one.name) + " " + one.outcome())
                .toList());
        String text = "its columns put the rows on different days. From " + rows + " rows, " + outcomes;
        throw table.question(
                "time",
                candidates.get(0).name,
                text + "; choose one with --time, namely the day that the values are about");
    }

    /** How plainly a column is marked as the day; -1 where it cannot be. */
    private int rank(int column) {
        int usual = NAMES.indexOf(Names.key(table.name(column)));
        TimeColumn.Holds holds = TimeColumn.holds(table, column);
        if (holds == TimeColumn.Holds.DATES || holds == TimeColumn.Holds.SERIALS) {
            return usual >= 0 ? usual : DayCandidate.OTHER_DATES;
        } else if (holds == TimeColumn.Holds.UNIX
                && !sample.isNamed(column, Vocabulary.PERSON, Vocabulary.MAYBE_PERSON)) {
            return usual >= 0 && !hasDates() ? 3 * NAMES.size() : DayCandidate.OTHER_DATES;
        } else if (holds == TimeColumn.Holds.NUMBERS && usual >= 0 && usual < NAMES.size() - 2) {
            return NAMES.size() + usual;
        } else if (holds == TimeColumn.Holds.NUMBERS && sample.isNamed(column, Vocabulary.DAY_NUMBER)) {
            return hasDates() ? DayCandidate.OTHER_DAYS : 2 * NAMES.size();
        }
        return holds == TimeColumn.Holds.EVENTS ? DayCandidate.OTHER_DAYS : -1;
    }

    private boolean hasDates() {
        return sample.free(column -> table.holds(column, Cells::isDate)).length > 0;
    }

    /** Gives each candidate the rows that have a value, and returns their number. */
    private int weigh(OptionalInt id) {
        Map<Object, Integer> ids = new HashMap<>();
        List<Integer> people = new ArrayList<>();
        for (int i = 0; i < sample.tables.size() && people.size() < MOST_ROWS; i++) {
            Table one = sample.tables.get(i);
            List<Consumer<TableRow>> readers =
                    candidates.stream().map(time -> time.reader(one)).toList();
            one.read(row -> {
                if (sample.slots.isEmpty() || sample.slots.stream().anyMatch(slot -> slot.isFilled(row))) {
                    Object owner = id.isPresent() ? row.cell(id.getAsInt()) : one;
                    people.add(ids.computeIfAbsent(owner, unused -> ids.size()));
                    readers.forEach(reader -> reader.accept(row));
                }
                return people.size() < MOST_ROWS;
            });
            one.release();
        }
        int[] whose = people.stream().mapToInt(Integer::intValue).toArray();
        candidates.forEach(candidate -> candidate.finish(whose));
        return whose.length;
    }

    /** A column that is called a date or looks like one must fail at its first cell, not pass for no time at all. */
    private OptionalInt withoutDays(OptionalInt id) {
        for (int column : sample.free(column -> column != id.orElse(-1))) {
            boolean usual = NAMES.contains(Names.key(table.name(column))) && table.holds(column, Cells::isNumber);
            if (usual || sample.isNamed(column, Vocabulary.DATE) || table.holds(column, YEARLESS.asMatchPredicate())) {
                return sample.chosen(column, "day, by its name or form");
            }
        }
        HiddenDays.refuse(
                table,
                sample.free(
                        column -> column != id.orElse(-1) && !table.name(column).isEmpty()),
                id);
        return OptionalInt.empty();
    }

    /** Whether a column holds whole numbers that rise with each person's dates, as the days of a study do. */
    private boolean risesWith(int column, int[] dates, OptionalInt id) {
        Map<String, double[]> last = new HashMap<>();
        int along = 0;
        int against = 0;
        for (int i = 0; i < dates.length && against <= dates.length / 9; i++) {
            TableRow row = sample.rows.get(i);
            String cell = row.cell(column);
            double[] now = {dates[i], WHOLE.matcher(cell).matches() ? Integer.parseInt(cell) : Double.NaN};
            double[] before = last.put(id.isPresent() ? row.cell(id.getAsInt()) : "", now);
            double product = before == null ? 0 : (now[0] - before[0]) * (now[1] - before[1]);
            along += product > 0 ? 1 : 0;
            against += product < 0 ? 1 : 0;
        }
        return !table.name(column).isEmpty()
                && along > 2 + 9 * against
                && table.cells(column).distinct().count() > 10;
    }
}
