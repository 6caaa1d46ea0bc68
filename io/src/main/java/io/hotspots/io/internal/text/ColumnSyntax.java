package io.hotspots.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Column names in flags. A name stands as it is, or between backticks, within which a backtick is doubled. */
public final class ColumnSyntax {
    private static final Pattern QUOTED = Pattern.compile("\\s*`((?:[^`]++|``)++)`\\s*");

    private ColumnSyntax() {}

    /** A name without its backticks. */
    public static String plain(String name) {
        Matcher quoted = QUOTED.matcher(name);
        return quoted.matches() ? quoted.group(1).replace("``", "`") : name;
    }

    /** A name as a list or a setting must spell it. */
    public static String quoted(String name) {
        return name.matches("[^,=`!]*") ? name : backticked(name);
    }

    public static String backticked(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    /** A name as a list of names must spell it, where brackets shield a comma too. */
    public static String inList(String name) {
        return split(name + ",x", unused -> false).equals(List.of(name, "x")) ? name : quoted(name);
    }

    /**
     * The names in a list. A comma parts two names unless it is between backticks or brackets, or the text around it is
     * a known name.
     */
    public static List<String> split(String list, Predicate<String> known) {
        List<String> names = new ArrayList<>();
        for (int from = 0; from < list.length(); ) {
            int end = endOfName(list, from, known);
            String name = list.substring(from, end);
            if (!name.isBlank()) {
                names.add(plain(name));
            }
            from = end + 1;
        }
        return names;
    }

    /** Where the = of {@code COLUMN=...} is, in the item that starts at a place; -1 where the item names no column. */
    public static int equalsSign(String text, int from, Predicate<String> known) {
        Matcher quoted = QUOTED.matcher(text).region(from, text.length());
        if (quoted.lookingAt()) {
            return text.indexOf('=', quoted.end());
        }
        for (int at = text.lastIndexOf('='); at > from; at = text.lastIndexOf('=', at - 1)) {
            if (known.test(text.substring(from, at))) {
                return at;
            }
        }
        int first = text.indexOf('=', from);
        return first > from && first < endOfName(text, from, unused -> false) ? first : -1;
    }

    private static int endOfName(String list, int from, Predicate<String> known) {
        Matcher quoted = QUOTED.matcher(list).region(from, list.length());
        if (quoted.lookingAt() && (quoted.end() == list.length() || list.charAt(quoted.end()) == ',')) {
            return quoted.end();
        }
        int[] ends = IntStream.rangeClosed(from, list.length())
                .filter(at -> at == list.length() || list.charAt(at) == ',')
                .toArray();
        return IntStream.of(ends)
                .filter(end -> known.test(list.substring(from, end)))
                .max()
                .orElseGet(() -> IntStream.of(ends)
                        .filter(end -> isClosed(list.substring(from, end)))
                        .findFirst()
                        .orElse(ends[0]));
    }

    private static boolean isClosed(String name) {
        return name.chars()
                        .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                        .sum()
                <= 0;
    }
}
