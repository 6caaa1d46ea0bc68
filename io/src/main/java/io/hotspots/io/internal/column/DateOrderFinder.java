package io.hotspots.io.internal.column;

import static java.util.Objects.requireNonNull;

import io.hotspots.io.internal.cell.DateOrder;
import io.hotspots.io.internal.cell.DateText;
import io.hotspots.io.internal.file.TableRow;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Question;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds whether a column puts the day, the month or the year first, from all its dates. */
final class DateOrderFinder {
    /** Two-digit years are told from days only if the wrong reading would stretch the study this many times. */
    private static final int STRETCH = 10;

    private DateOrderFinder() {}

    /** The order of a column; the row is the first whose date could be read in several ways. */
    static DateOrder of(Table table, int column, TableRow doubtful, boolean mayGuess) {
        Set<String> cells = new HashSet<>();
        table.forEach(row -> {
            String cell = row.cell(column);
            int colon = cell.indexOf(':');
            // The minutes and seconds have no bearing, and would make every cell distinct.
            cells.add(colon < 0 ? cell : cell.substring(0, colon) + ":00");
        });
        Map<DateOrder, IntSummaryStatistics> days = new EnumMap<>(DateOrder.class);
        for (String cell : cells) {
            boolean plain = cell.length() > 4 && cell.substring(0, 4).chars().allMatch(Character::isDigit);
            if (!plain) {
                DateText.of(cell)
                        .ifPresent(date -> date.readings()
                                .forEach((order, day) -> days.computeIfAbsent(
                                                order, unused -> new IntSummaryStatistics())
                                        .accept(day)));
            }
        }
        long most = days.values().stream()
                .mapToLong(IntSummaryStatistics::getCount)
                .max()
                .orElse(0);
        days.values().removeIf(read -> read.getCount() < most);
        IntSummaryStatistics yearFirst = days.get(DateOrder.YMD);
        if (yearFirst != null && days.size() > 1) {
            days.entrySet().removeIf(other -> span(other.getValue()) > STRETCH * span(yearFirst));
            if (days.values().stream().anyMatch(other -> span(yearFirst) > STRETCH * span(other))) {
                days.remove(DateOrder.YMD);
            }
        }
        DateOrder likeliest = days.keySet().stream()
                .min(Comparator.comparingLong(order -> span(requireNonNull(days.get(order)))))
                .orElse(DateOrder.DMY);
        if (days.size() == 1 || mayGuess) {
            return likeliest;
        }
        throw Question.settledBy(
                "date-order",
                likeliest.name().toLowerCase(Locale.ROOT),
                table.error(
                        doubtful,
                        column,
                        "the date '" + doubtful.cell(column) + "' is ambiguous: it may be "
                                + days.keySet().stream()
                                        .map(order -> order.meaning)
                                        .collect(Collectors.joining(" or "))
                                + "; give "
                                + days.keySet().stream().map(DateOrder::flag).collect(Collectors.joining(" or "))));
    }

    private static long span(IntSummaryStatistics days) {
        return 1L + days.getMax() - days.getMin();
    }
}
