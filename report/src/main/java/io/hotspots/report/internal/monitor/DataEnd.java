package io.hotspots.report.internal.monitor;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * The day on which a dated cohort's data end. A stray row must not set it, or everyone's new alarms would seem old.
 *
 * @param warnings who is far ahead of the others, if anybody
 */
record DataEnd(int day, List<String> warnings) {
    /** The most rows that can be stray, and the most people who can be ahead. */
    static final int FEW = 3;

    /** Stray rows follow at least so many days without anybody's value: more than a weekend. */
    private static final int EMPTY = 3;

    /** One of a person's last {@code FEW + 1} observed days. */
    record LastDay(String id, int day) {}

    static DataEnd of(List<LastDay> seen, IntFunction<String> label) {
        List<LastDay> rows = seen.stream()
                .sorted(Comparator.comparingInt(LastDay::day).reversed())
                .toList();
        List<LastDay> lasts = List.copyOf(
                rows.stream().collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(LastDay::id)))));
        int stray = 0;
        for (int count = 1; count <= FEW && count < rows.size(); count++) {
            long people = rows.stream().limit(count).map(LastDay::id).distinct().count();
            if (rows.get(count - 1).day - rows.get(count).day > EMPTY && people < lasts.size()) {
                stray = count;
            }
        }
        if (stray == 0) {
            return new DataEnd(rows.get(0).day, ahead(lasts, label));
        }
        int end = rows.get(stray).day;
        return new DataEnd(
                end,
                List.of("All other data end on " + label.apply(end) + ", well before "
                        + named(rows.subList(0, stray), label)
                        + ". So 'new' and 'silent' count back from " + label.apply(end)
                        + ". Mend a mistyped date; if the dates are right, the others have fallen silent, and --since"
                        + " says which alarms are new."));
    }

    private static List<String> ahead(List<LastDay> lasts, IntFunction<String> label) {
        List<LastDay> order = lasts.stream()
                .sorted(Comparator.comparingInt(LastDay::day).reversed())
                .toList();
        for (int count = 1; count <= FEW && count < order.size(); count++) {
            if (order.get(0).day - order.get(count).day >= MonitorDates.WEEK) {
                return List.of("The data end with " + named(order.subList(0, count), label)
                        + ", but nobody else has a value after " + label.apply(order.get(count).day)
                        + ". The others count as silent, and their last alarms may be listed as earlier ones. Mend any"
                        + " mistyped date, or say with --since which alarms are new.");
            }
        }
        return List.of();
    }

    private static String named(List<LastDay> rows, IntFunction<String> label) {
        return rows.stream()
                .map(row -> row.id + "'s row of " + label.apply(row.day))
                .collect(Collectors.joining(" and "));
    }
}
