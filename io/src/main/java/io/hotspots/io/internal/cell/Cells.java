package io.hotspots.io.internal.cell;

import io.hotspots.io.internal.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what a cell holds. */
public final class Cells {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "null", "#null!", "\\n", ".", "-", "--", "\u2013",
            "\u2014", "?");

    /** Stands before a workbook's formula that has no result. */
    public static final String UNCALCULATED = "#CALC =";

    /** No and yes, in turn. */
    public static final List<String> FLAGS = List.of("false", "true", "no", "yes");

    /** Events as REDCap names and labels them: day_60_arm_1, Day 60 (Arm 1: Diary). */
    private static final Pattern EVENT = Pattern.compile("(?i)(?:[a-z]+[_ ]){0,3}day[_ ]?(\\d{1,6})(?:[_ ]\\D.*)?");

    private Cells() {}

    /** "None" is how Python writes a missing value; in lower case it may well be an answer. */
    public static boolean isMissing(String cell) {
        return cell.length() <= 6 && (MISSING.contains(cell.toLowerCase(Locale.ROOT)) || cell.equals("None"));
    }

    /** Whether a cell says yes or no in words. */
    public static boolean isFlag(String cell) {
        return cell.length() <= 5 && FLAGS.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return hasDigit(cell) && NumberText.of(cell).isNumber();
    }

    public static boolean isDate(String cell) {
        return hasDigit(cell)
                && DateText.of(cell).filter(date -> !date.readings().isEmpty()).isPresent();
    }

    public static boolean isClock(String cell) {
        return cell.indexOf(':') > 0 && DateText.timeOfDay(cell).isPresent();
    }

    /** A cell without a percent sign at its end. */
    public static String withoutPercent(String cell) {
        return cell.endsWith("%") ? Names.clean(cell.substring(0, cell.length() - 1)) : cell;
    }

    /** Whether a cell is a number, a percentage or a duration. */
    public static boolean isQuantity(String cell) {
        return isNumber(withoutPercent(cell)) || DurationText.hours(cell).isPresent();
    }

    /** Whether a cell is a quantity, a date or a time, which a header or a label seldom is. */
    public static boolean isTyped(String cell) {
        return hasDigit(cell) && (isQuantity(cell) || isDate(cell) || isClock(cell));
    }

    /** Whether a cell is words, and no mark of a missing value. */
    public static boolean isText(String cell) {
        return !isMissing(cell) && !isTyped(cell);
    }

    /** The day in the name of an event. */
    public static OptionalInt eventDay(String cell) {
        Matcher event = EVENT.matcher(cell);
        return event.matches() ? OptionalInt.of(Integer.parseInt(event.group(1))) : OptionalInt.empty();
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
