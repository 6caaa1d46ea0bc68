package io.hotspots.io.internal.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A date as people write it, perhaps with a time. The day is the one written, whatever zone follows.
 *
 * @param readings the epoch day under each order that gives a real date
 * @param second the time of day, in seconds
 * @param offset the seconds by which the time is ahead of UTC, where it says so
 */
public record DateText(Map<DateOrder, Integer> readings, int second, OptionalInt offset) {
    public static final int DAY = 86_400;
    public static final int FIRST_YEAR = 1800;
    public static final int LAST_YEAR = 2199;

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,? +(?:at )?)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap]\\.?m\\.?)?"
                    + " ?([A-Z]{1,5})? ?(?:([+-])(\\d{1,2})(?::?(\\d{2}))?)?(?: ?\\[[^]]+]| \\([^)]+\\)| [A-Z]{2,5})?$");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern SAS = Pattern.compile("(\\d{1,2})([A-Za-z]{3})(\\d{2}|\\d{4})");
    private static final String PART = "(\\d{1,4}|[A-Za-z]{3,9})(?:st|nd|rd|th)?";
    private static final String BREAK = "(?:[-/.,\\u5e74\\u6708] ?| (?:of )?)";
    private static final Pattern PARTS = Pattern.compile(PART + BREAK + PART + BREAK + PART + "[.\\u65e5]?");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{3,5}(?!\\d)");
    private static final Set<String> UTC = Set.of("Z", "UTC", "GMT");
    private static final int ISO_LENGTH = 10;
    private static final int CENTURY_PIVOT = 69;

    /** Reads a cell; empty unless it has the form of a date. A date that does not exist has no readings. */
    public static Optional<DateText> of(String cell) {
        if (cell.length() < 5 || cell.length() > 80) {
            return Optional.empty();
        }
        if (startsIso(cell)) {
            int second = plainClock(cell);
            if (second >= 0) {
                OptionalInt day = epochDay(
                        Integer.parseInt(cell, 0, 4, 10),
                        Integer.parseInt(cell, 5, 7, 10),
                        Integer.parseInt(cell, 8, 10, 10));
                return Optional.of(new DateText(
                        day.isPresent() ? Map.of(DateOrder.YMD, day.getAsInt()) : Map.of(),
                        second,
                        cell.endsWith("Z") ? OptionalInt.of(0) : OptionalInt.empty()));
            }
        }
        String text = cell.replace('\u00a0', ' ').replace('\u202f', ' ');
        Matcher time = TIME.matcher(text);
        int second = 0;
        OptionalInt offset = OptionalInt.empty();
        if (text.contains(":") && time.find()) {
            second = second(time);
            offset = offset(time);
            text = text.substring(0, time.start());
        }
        text = WEEKDAY.matcher(text).replaceFirst("");
        for (Pattern form : List.of(PARTS, COMPACT, SAS)) {
            Matcher parts = form.matcher(text);
            if (parts.matches() && second >= 0) {
                return Optional.of(new DateText(
                        readings(List.of(parts.group(1), parts.group(2), parts.group(3))), second, offset));
            }
        }
        return Optional.empty();
    }

    /** The seconds since midnight, if the cell is a time of day and nothing else. */
    public static OptionalInt timeOfDay(String cell) {
        Matcher time = TIME.matcher(" " + cell);
        return time.matches() && second(time) >= 0 ? OptionalInt.of(second(time)) : OptionalInt.empty();
    }

    /** The year of a cell that would be a date, were that year in range. */
    public static Optional<String> strayYear(String cell) {
        return YEAR.matcher(cell)
                .results()
                .filter(year ->
                        Integer.parseInt(year.group()) < FIRST_YEAR || Integer.parseInt(year.group()) > LAST_YEAR)
                .filter(year -> Cells.isDate(cell.substring(0, year.start()) + "2000" + cell.substring(year.end())))
                .map(MatchResult::group)
                .findFirst();
    }

    /** The usual case, without patterns. */
    private static boolean startsIso(String cell) {
        boolean iso = cell.length() >= ISO_LENGTH;
        for (int i = 0; iso && i < ISO_LENGTH; i++) {
            char c = cell.charAt(i);
            iso = (i == 4 || i == 7) ? c == '-' : c >= '0' && c <= '9';
        }
        return iso;
    }

    /** The seconds of what follows an ISO date, if that is nothing or a plain time such as T08:30:15Z; otherwise -1. */
    private static int plainClock(String cell) {
        int end = cell.endsWith("Z") ? cell.length() - 1 : cell.length();
        if (cell.length() == ISO_LENGTH) {
            return 0;
        }
        if (end != ISO_LENGTH + 6 && end != ISO_LENGTH + 9) {
            return -1;
        }
        int second = 0;
        for (int at = ISO_LENGTH, unit = 3600; at < end; at += 3, unit /= 60) {
            int tens = cell.charAt(at + 1) - '0';
            int ones = cell.charAt(at + 2) - '0';
            if ((at == ISO_LENGTH ? "T " : ":").indexOf(cell.charAt(at)) < 0
                    || Math.min(tens, ones) < 0
                    || tens > 5
                    || ones > 9) {
                return -1;
            }
            second += (10 * tens + ones) * unit;
        }
        return second <= DAY ? second : -1;
    }

    private static OptionalInt offset(Matcher time) {
        if (time.group(6) != null) {
            int minutes = Integer.parseInt(time.group(7)) * 60
                    + (time.group(8) == null ? 0 : Integer.parseInt(time.group(8)));
            return OptionalInt.of((time.group(6).equals("-") ? -60 : 60) * minutes);
        }
        return time.group(5) != null && UTC.contains(time.group(5).toUpperCase(Locale.ROOT))
                ? OptionalInt.of(0)
                : OptionalInt.empty();
    }

    /** The time of day; -1 where there is no such time. */
    private static int second(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        if (minute > 59 || second > 60 || hour * 3600 + minute * 60 > DAY) {
            return -1;
        }
        if (time.group(4) != null) {
            hour = hour % 12 + (Character.toLowerCase(time.group(4).charAt(0)) == 'p' ? 12 : 0);
        }
        return hour * 3600 + minute * 60 + second;
    }

    private static Map<DateOrder, Integer> readings(List<String> parts) {
        Map<DateOrder, Integer> readings = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            String year = parts.get(order.year);
            String day = parts.get(order.day);
            if (isDigits(year) && year.length() % 2 == 0 && isDigits(day) && day.length() <= 2) {
                int y = Integer.parseInt(year);
                y += year.length() == 4 ? 0 : y < CENTURY_PIVOT ? 2000 : 1900;
                epochDay(y, month(parts.get(order.month)), Integer.parseInt(day))
                        .ifPresent(found -> readings.put(order, found));
            }
        }
        return readings;
    }

    private static OptionalInt epochDay(int year, int month, int day) {
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? OptionalInt.of((int) LocalDate.of(year, month, day).toEpochDay()) : OptionalInt.empty();
    }

    private static int month(String part) {
        if (isDigits(part)) {
            return Integer.parseInt(part);
        }
        String start = part.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(start))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static boolean isDigits(String part) {
        return Character.isDigit(part.charAt(0));
    }
}
