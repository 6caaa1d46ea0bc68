package io.hotspots.io.internal.join;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.key.LabelKind;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of one column in rows that would be combined. An empty cell is a label too. */
final class RowLabels {
    private static final int MOST_PROMPTS = 30;

    final String name;
    final List<String> values;
    final LabelKind kind;

    /** The place of each row's cell among the values. */
    final int[] labels;

    /** The number of days whose rows differ. */
    final long mixedDays;

    private final List<CrowdedDay> days;

    /** Whether a column or a path has said whose the rows are. */
    private final boolean owned;

    RowLabels(String name, List<CrowdedDay> days, Stream<String> cells, boolean owned) {
        this.name = name;
        this.days = days;
        this.owned = owned;
        Map<String, Integer> places = new LinkedHashMap<>();
        labels = cells.mapToInt(cell -> places.computeIfAbsent(cell, unused -> places.size()))
                .toArray();
        values = List.copyOf(places.keySet());
        kind = LabelKind.of(name, values);
        mixedDays = countDays(day -> LabelTies.count(day, day[0]) < day.length);
    }

    boolean areFlags() {
        return kind == LabelKind.FLAGS || all("[01](\\.0)?");
    }

    /** Whether the column numbers or names the prompts of a day. Without an id, its rows must bear that out. */
    boolean arePrompts() {
        boolean small = all("[12]?\\d(\\.0)?");
        if (kind == LabelKind.PROMPTS || kind == LabelKind.SOURCES || !recur()) {
            return kind == LabelKind.PROMPTS && values.size() <= MOST_PROMPTS;
        } else if (Vocabulary.OCCASION.has(name) && owned) {
            return kind != LabelKind.CODES || disorder() <= 0.4;
        } else if (Vocabulary.OCCASION.has(name)) {
            double disorder = disorder();
            return kind != LabelKind.CODES && (Double.isNaN(disorder) ? small : disorder <= 0.4) && !areInBlocks();
        }
        return small
                && !areFlags()
                && !Vocabulary.any(name, Vocabulary.GROUP, Vocabulary.STAGE)
                && (isTimed() ? disorder() <= 0.4 : owned && countDays(RowLabels::allDiffer) > 0.95 * days.size())
                && !areInBlocks();
    }

    /**
     * Whether the rows that it tells apart must not be combined unasked.
     *
     * @param prompts the prompt of each row, or all zeros; only what differs within one is left to explain
     */
    boolean tellApart(String variable, int[] prompts, boolean onePerson) {
        boolean numbers = kind == LabelKind.WHOLE_NUMBERS && !areFlags();
        boolean codes = kind == LabelKind.CODES;
        if (kind == LabelKind.PROMPTS || kind == LabelKind.QUANTITIES || arePrompts()) {
            return false;
        } else if (kind == LabelKind.SOURCES
                || (Vocabulary.ASKS_WHO.has(name) && !onePerson)
                || (!owned && recur() && Vocabulary.MAYBE_PERSON.has(name))) {
            return values.size() < Math.max(4, labels.length / 2);
        } else if (!recur() || (onePerson && !areFlags())) {
            return false;
        } else if (codes || areInBlocks() || (Vocabulary.VALUE.has(variable) && Vocabulary.KIND.has(name))) {
            // A column that is called "value" has its meaning from another.
            return true;
        } else if (values.stream().anyMatch(Cells::isMissing) && values.size() > 2) {
            // So looks a question that is put at only one of the prompts.
            return false;
        }
        boolean answers = Vocabulary.any(name, Vocabulary.CONTEXT, Vocabulary.SELF_REPORT);
        boolean unprompted = IntStream.of(prompts).allMatch(prompt -> prompt == 0);
        LabelTies ties = new LabelTies(days, labels, prompts, false);
        if ((!owned && !answers && (kind == LabelKind.WORDS || all("\\d{3,}")))
                || (ties.areNone() && (!numbers || ties.labelsRecur()))) {
            return true;
        } else if (areFlags()) {
            return unprompted && marksOneRowADay();
        }
        // With several rows each, people and devices have just too few ties. Beside an id, that is more often a habit.
        boolean suspect = !owned || (isTimed() && !numbers && values.size() <= 3);
        return suspect && !answers && new LabelTies(days, labels, prompts, true).areFew();
    }

    /** Whether these are words that coincide within a day as answers do, and people do not. */
    boolean areLikelyAnswers() {
        return kind == LabelKind.WORDS
                && !Vocabulary.any(name, Vocabulary.ASKS_WHO, Vocabulary.MAYBE_PERSON)
                && !new LabelTies(days, labels, new int[labels.length], false).areFew();
    }

    /** Whether these are devices of which one takes over from another, so that nobody has two for more than two days. */
    boolean followEachOther() {
        Map<String, Long> mixed = days.stream()
                .filter(day ->
                        IntStream.range(day.first(), day.end()).anyMatch(row -> labels[row] != labels[day.first()]))
                .collect(Collectors.groupingBy(CrowdedDay::person, Collectors.counting()));
        return (Vocabulary.DEVICE.has(name) || (owned && kind == LabelKind.CODES))
                && Collections.max(mixed.values()) <= 2;
    }

    /** From 0 where the labels always follow in one order of time, to 1 where they have none; NaN without times. */
    private double disorder() {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        double steps = 0;
        for (CrowdedDay day : days) {
            for (int row = 1; row < day.size(); row++) {
                int from = labels[day.first() + row - 1];
                int to = labels[day.first() + row];
                if (day.second(row) > day.second(row - 1)) {
                    balance.merge(
                            List.of(Math.min(from, to), Math.max(from, to)), Integer.signum(to - from), Integer::sum);
                    steps++;
                }
            }
        }
        return 1 - balance.values().stream().mapToInt(Math::abs).sum() / steps;
    }

    /** Whether a value is on just one row of nearly every day, as a night is among naps. */
    private boolean marksOneRowADay() {
        IntPredicate once = label -> countDays(day -> LabelTies.count(day, label) == 1) > 0.95 * days.size();
        return days.size() >= 10 && IntStream.range(0, values.size()).anyMatch(once);
    }

    /** Whether the file goes through each person's days once for each value. */
    private boolean areInBlocks() {
        Map<List<Object>, IntSummaryStatistics> spans = new HashMap<>();
        for (CrowdedDay day : days) {
            for (int row = 0; row < day.size(); row++) {
                List<Object> block = List.of(day.person(), labels[day.first() + row]);
                spans.computeIfAbsent(block, unused -> new IntSummaryStatistics())
                        .accept(day.readings().get(row).row());
            }
        }
        Map<Object, Integer> ends = new HashMap<>();
        return spans.entrySet().stream()
                        .sorted(Comparator.comparingInt(
                                block -> block.getValue().getMin()))
                        .allMatch(block -> {
                            Integer end = ends.put(
                                    block.getKey().get(0), block.getValue().getMax());
                            return end == null || end < block.getValue().getMin();
                        })
                && mixedDays > Math.max(2 * ends.size() + 2, days.size() / 4);
    }

    private boolean isTimed() {
        return days.stream().flatMap(day -> day.readings().stream()).anyMatch(reading -> reading.second() != 0);
    }

    /** Whether a person's values come again, as those of a running number do not. */
    private boolean recur() {
        long pairs = days.stream()
                .flatMap(day ->
                        IntStream.range(day.first(), day.end()).mapToObj(row -> List.of(day.person(), labels[row])))
                .distinct()
                .count();
        return 3 * pairs <= labels.length && values.size() * 5L <= labels.length;
    }

    private boolean all(String pattern) {
        return values.stream()
                .allMatch(Pattern.compile(pattern).asMatchPredicate().or(Cells::isMissing));
    }

    private static boolean allDiffer(int[] day) {
        return IntStream.of(day).allMatch(label -> LabelTies.count(day, label) == 1);
    }

    private long countDays(Predicate<int[]> test) {
        return days.stream()
                .map(day -> Arrays.copyOfRange(labels, day.first(), day.end()))
                .filter(test)
                .count();
    }
}
