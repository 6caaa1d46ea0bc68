package io.hotspots.io.internal.text;

import io.hotspots.api.internal.ShellWords;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Phrases {
    private static final int LONGEST_CELL = 60;
    private static final int MOST_LISTED = 5;

    private Phrases() {}

    /** A cell in quotes, cut short if it is long. */
    public static String quoted(String cell) {
        return "'" + (cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "..." : cell) + "'";
    }

    /** A number with its noun, as in "1 day" and "2 days". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    public static String someQuoted(Collection<String> cells) {
        return some(cells.stream().map(Phrases::quoted).toList());
    }

    /** Ascending numbers as runs, such as "3 to 7, 12". */
    public static String runs(List<Integer> numbers, IntFunction<String> label) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, end = 1; end <= numbers.size(); end++) {
            if (end == numbers.size() || numbers.get(end) > numbers.get(end - 1) + 1) {
                runs.add(label.apply(numbers.get(first))
                        + (end - first > 1 ? " to " + label.apply(numbers.get(end - 1)) : ""));
                first = end;
            }
        }
        return some(runs);
    }

    /** A date, or a day's number. */
    public static String day(int day, boolean dated) {
        return dated ? LocalDate.ofEpochDay(day).toString() : "day " + day;
    }

    /** A value without needless zeros. */
    public static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A flag with its value, as one would type it in a shell. */
    public static String flag(String key, String value) {
        return "--" + key + " " + ShellWords.of(value);
    }
}
