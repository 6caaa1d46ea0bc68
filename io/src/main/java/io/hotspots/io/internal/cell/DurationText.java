package io.hotspots.io.internal.cell;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A duration as people and programs write it: 7:30, 7:30:15, 7h 30m, 45 min, PT7H30M or 0 days 07:30:00. */
public final class DurationText {
    private static final String DAYS = "(?:(\\d{1,3}) ?(?:d|days?),? )?";
    private static final String FRACTION = "(?:\\.\\d{1,9})?";
    private static final List<Pattern> FORMS = Stream.of(
                    DAYS + "(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d" + FRACTION + "))?",
                    "(?i)(?=\\d)" + DAYS + "(?:(\\d{1,4}) ?(?:h|hrs?|hours?) ?)?"
                            + "(?:(\\d{1,4}) ?(?:(?<=[hrs] ?\\d{1,2} ?)m|mins?|minutes?) ?)?(?:(?<=[a-z] ?)(\\d{1,2}) ?(?:s|secs?))?",
                    "P(?:(\\d{1,3})D)?T(?=\\d)(?:(\\d{1,4}" + FRACTION + ")H)?(?:(\\d{1,6})M)?(?:(\\d{1,8}" + FRACTION
                            + ")S)?")
            .map(Pattern::compile)
            .toList();

    private DurationText() {}

    /** The hours; empty unless the cell is a duration. A bare 30m is none, since it may be metres. */
    public static OptionalDouble hours(String cell) {
        Matcher parts = FORMS.get(cell.indexOf(':') > 0 ? 0 : cell.startsWith("P") ? 2 : 1)
                .matcher(cell);
        return parts.matches()
                ? OptionalDouble.of(
                        (part(parts, 1) * 86_400 + part(parts, 2) * 3600 + part(parts, 3) * 60 + part(parts, 4)) / 3600)
                : OptionalDouble.empty();
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
    }
}
