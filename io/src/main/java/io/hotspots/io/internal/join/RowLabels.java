package io.hotspots.io.internal.join;

import static java.util.Objects.requireNonNull;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.key.LabelKind;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of one column in rows that would be combined. Answers such as "home" and "work" coincide within a day at least
 * as often as between days. People and devices do so less, since each has its own rows. An empty cell is a label too.
 */
final class RowLabels {
    /** The fewest ties that chance must promise, for their absence to count. */
    private static final double TIES_EXPECTED = 5;

    /** Rows this many seconds apart are at the same time of day. */
    private static final int NEAR = 5400;

    final String name;
    final Set<String> values = new LinkedHashSet<>();
    final LabelKind kind;

    private final Collection<List<List<Reading>>> people;
    private final Map<Integer, String> labels = new HashMap<>();
    private final boolean owned;

    /**
     * @param people for each person, the readings of each day in order of time
     * @param owned whether a column or a path has said whose the rows are
     */
    RowLabels(String name, Collection<List<List<Reading>>> people, IntFunction<String> cell, boolean owned) {
        this.name = name;
        this.people = people;
        this.owned = owned;
        days().flatMap(List::stream).forEach(one -> values.add(labels.computeIfAbsent(one.row(), cell::apply)));
        kind = LabelKind.of(name, values);
    }

    boolean differWithinDays() {
        return kind != LabelKind.QUANTITIES && sharedDays() > 0;
    }

    private long sharedDays() {
        return days().filter(day -> day.stream().map(this::of).distinct().count() > 1)
                .count();
    }

    boolean areFlags() {
        return kind == LabelKind.FLAGS
                || values.stream().allMatch(value -> value.matches("[01](\\.0)?") || Cells.isMissing(value));
    }

    /** Whether the column numbers or names the prompts of a day. Without an id, its rows must bear that out. */
    boolean arePrompts() {
        if (kind == LabelKind.PROMPTS) {
            return true;
        } else if (kind == LabelKind.SOURCES || !recur()) {
            return false;
        }
        Map<List<String>, Integer> steps = new HashMap<>();
        days().forEach(day -> IntStream.range(1, day.size())
                .filter(i -> day.get(i).second() > day.get(i - 1).second())
                .forEach(i -> steps.merge(List.of(of(day.get(i - 1)), of(day.get(i))), 1, Integer::sum)));
        int all = steps.values().stream().mapToInt(Integer::intValue).sum();
        int back = steps.entrySet().stream()
                .mapToInt(step -> Math.min(
                        step.getValue(),
                        steps.getOrDefault(
                                List.of(step.getKey().get(1), step.getKey().get(0)), 0)))
                .sum();

        boolean small = values.stream().allMatch(value -> value.matches("[12]?\\d(\\.0)?") || Cells.isMissing(value));
        boolean inOrder = all > 0 && 5 * back <= all;
        if (Vocabulary.OCCASION.has(name)) {
            return owned
                    ? kind != LabelKind.CODES || inOrder
                    : kind != LabelKind.CODES && !areInBlocks() && !areStaggered() && (inOrder || (all == 0 && small));
        }
        return small
                && !areFlags()
                && !Vocabulary.any(name, Vocabulary.GROUP, Vocabulary.STAGE)
                && !areInBlocks()
                && (isTimed() ? inOrder : owned && ties(Optional.empty(), false).areNone());
    }

    /** Whether the rows that it tells apart must not be combined unasked. */
    boolean tellApart(String variable, Optional<RowLabels> prompts, boolean onePerson) {
        if (arePrompts()) {
            return false;
        } else if (kind == LabelKind.SOURCES || Vocabulary.ASKS_WHO.has(name)) {
            return values.size() < Math.max(4, labels.size() / 2);
        } else if (!recur() || (onePerson && !areFlags())) {
            return false;
        } else if (areInBlocks() || (Vocabulary.VALUE.has(variable) && Vocabulary.KIND.has(name))) {
            // A column that is called "value" has its meaning from another.
            return true;
        }
        boolean numbers = kind == LabelKind.WHOLE_NUMBERS && !areFlags();
        if (!owned
                && values.stream().allMatch(value -> value.matches("\\d{3,}"))
                && values.size() * 20 <= labels.size()
                && 10 * sharedDays() > days().count()) {
            return true;
        } else if (values.stream().anyMatch(Cells::isMissing) && values.size() > 2 && kind != LabelKind.CODES) {
            // So looks a question that is put at only one of the prompts.
            return false;
        }
        // Where prompts are told apart already, only what differs within one of them is left to explain.
        Ties plain = ties(kind == LabelKind.CODES ? Optional.empty() : prompts, false);
        if ((plain.areNone() && (!numbers || plain.recur()))
                || (areFlags() && prompts.isEmpty() && marksOneRowADay())) {
            return true;
        }
        // With several rows each, people and devices have just too few ties. Beside an id, so may answers that go with
        // the hour.
        boolean suspect =
                kind == LabelKind.CODES || (!areFlags() && (!owned || (isTimed() && !numbers && values.size() <= 3)));
        return suspect
                && !Vocabulary.CONTEXT.has(name)
                && (ties(prompts, true).areFew() || (kind == LabelKind.CODES && plain.areFew()));
    }

    /** Whether a value is on just one row of nearly every day, as a night is among naps. */
    private boolean marksOneRowADay() {
        return days().count() >= 10
                && values.stream()
                        .anyMatch(value -> 20
                                        * days().filter(day -> day.stream()
                                                                .map(this::of)
                                                                .filter(value::equals)
                                                                .count()
                                                        != 1)
                                                .count()
                                < days().count());
    }

    private boolean isTimed() {
        return days().flatMap(List::stream).anyMatch(reading -> reading.second() != 0);
    }

    private boolean recur() {
        return values.size() * 5L <= labels.size();
    }

    /** Whether a frequent value starts or ends long before another, as people do and prompts do not. */
    private boolean areStaggered() {
        IntSummaryStatistics all = days().mapToInt(day -> day.get(0).day()).summaryStatistics();
        return days()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(this::of, Collectors.summarizingInt(Reading::day)))
                .values()
                .stream()
                .anyMatch(own -> own.getCount() > 15
                        && (own.getMin() - all.getMin() + all.getMax() - own.getMax()) * own.getCount()
                                > 12L * (own.getMax() - own.getMin()));
    }

    /** Whether the file goes through a person's days once for each value. */
    private boolean areInBlocks() {
        return sharedDays() > Math.max(2 * people.size() + 2, days().count() / 4)
                && people.stream().allMatch(person -> {
                    List<String> inFile = person.stream()
                            .flatMap(List::stream)
                            .sorted(Comparator.comparingInt(Reading::row))
                            .map(this::of)
                            .toList();
                    return IntStream.range(1, inFile.size())
                                    .filter(i -> !inFile.get(i).equals(inFile.get(i - 1)))
                                    .count()
                            < Set.copyOf(inFile).size();
                });
    }

    /**
     * Pairs of rows within a day that have one label.
     *
     * @param expected how many would, if one of the two came from the day before
     * @param variance that of the difference between the two, from how it varies over the days
     * @param rows the rows that have a partner
     */
    private record Ties(double found, double expected, double variance, double rows) {
        boolean areNone() {
            return expected >= TIES_EXPECTED && found <= 0.05 * expected;
        }

        boolean areFew() {
            return expected >= TIES_EXPECTED && expected - found > 3.5 * Math.sqrt(variance);
        }

        /** Whether most labels of a day come again on the next, as the answers on a scale would not. */
        boolean recur() {
            return expected > 0.15 * rows;
        }
    }

    /** Counts the ties within each prompt. By the hour, an answer that goes with the time of day is expected to differ. */
    private Ties ties(Optional<RowLabels> prompts, boolean byTheHour) {
        double found = 0;
        double expected = 0;
        double rows = 0;
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (List<List<Reading>> days : people) {
            for (int d = 0; d < days.size(); d++) {
                List<Reading> before = days.get(Math.floorMod(d - 1, days.size()));
                double earlier = found - expected;
                for (Reading one : days.get(d)) {
                    List<Reading> near = before.stream()
                            .filter(other -> byTheHour && Math.abs(other.second() - one.second()) <= NEAR)
                            .toList();
                    List<Reading> standIns = byTheHour ? near : before;
                    List<String> partners = days.get(d).stream()
                            .filter(other -> other.row() != one.row()
                                    && prompts.map(by -> by.of(other).equals(by.of(one)))
                                            .orElse(true))
                            .map(this::of)
                            .toList();
                    if (!standIns.isEmpty() && !partners.isEmpty()) {
                        found += Collections.frequency(partners, of(one)) / 2.0;
                        expected += standIns.stream()
                                        .mapToInt(other -> Collections.frequency(partners, of(other)))
                                        .average()
                                        .orElseThrow()
                                / 2;
                        rows++;
                    }
                }
                squares.accept(Math.pow(found - expected - earlier, 2));
            }
        }
        return new Ties(
                found,
                expected,
                Math.max(1, squares.getSum() - Math.pow(found - expected, 2) / squares.getCount()),
                rows);
    }

    private Stream<List<Reading>> days() {
        return people.stream().flatMap(List::stream);
    }

    private String of(Reading reading) {
        return requireNonNull(labels.get(reading.row()));
    }
}
