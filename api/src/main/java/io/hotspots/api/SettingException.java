package io.hotspots.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A setting that the user got wrong. The message says what is wrong and how to mend it. A plugin that throws this
 * during an analysis, because a setting does not suit the data, has that run skipped with the message.
 */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the fault and its cure
     */
    public SettingException(String message) {
        super(message);
    }

    /**
     * Reports a name that does not exist, listing the valid names, nearest first.
     *
     * @param what the kind of name, such as "column"
     * @param name the name that was given
     * @param valid the names that exist
     * @return the exception to throw
     */
    public static SettingException unknown(String what, String name, Collection<String> valid) {
        String fault = "unknown " + what + " '" + name + "'";
        if (valid.isEmpty()) {
            return new SettingException(fault + "; there are none to choose from");
        }
        List<String> nearest = valid.stream()
                .distinct()
                .sorted(Comparator.comparingInt((String candidate) -> distance(name, candidate)))
                .toList();
        int shown = Math.min(12, nearest.size());
        String first = nearest.get(0);
        String hint = distance(name, first) <= Math.max(2, name.length() / 3) ? " Did you mean '" + first + "'?" : "";
        return new SettingException(fault + "." + hint + " Valid: " + String.join(", ", nearest.subList(0, shown))
                + (shown < nearest.size() ? " and " + (nearest.size() - shown) + " more" : ""));
    }

    /** Edit distance ignoring case; a name that holds the other is one edit away. */
    private static int distance(String typed, String candidate) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = candidate.toLowerCase(Locale.ROOT);
        int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return Math.min(costs[b.length()], a.length() > 2 && b.contains(a) ? 1 : Integer.MAX_VALUE);
    }
}
