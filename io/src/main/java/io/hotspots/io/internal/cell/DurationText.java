package io.hotspots.io.internal.cell;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A duration as people write it: 7:30, 7:30:15, 7h 30m, 45 min or PT7H30M. */
public final class DurationText {
    private static final Pattern COLONS = Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");
    private static final Pattern UNITS = Pattern.compile("(?i)(?:PT)?(?=\\d)(?:(\\d{1,4}) ?(?:h|hrs?|hours?) ?)?"
            + "(?:(\\d{1,4}) ?(?:(?<=[hrs] ?\\d{1,2} ?)m|mins?|minutes?) ?)?(?:(?<=[a-z] ?)(\\d{1,2}) ?(?:s|secs?))?");

    private DurationText() {}

    /** The hours; empty unless the cell is a duration. A bare 30m is none, since it may be metres. */
    public static OptionalDouble hours(String cell) {
        Matcher parts = (cell.indexOf(':') > 0 ? COLONS : UNITS).matcher(cell);
        return parts.matches()
                ? OptionalDouble.of((part(parts, 1) * 3600 + part(parts, 2) * 60 + part(parts, 3)) / 3600)
                : OptionalDouble.empty();
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
    }
}
