package io.hotspots.api.internal;

import java.util.regex.Pattern;

/** Quotes the words of a suggested command, so that it can be pasted into the user's shell. */
public final class ShellWords {
    private static final Pattern BARE = Pattern.compile("[\\w@+=:,./-]+");

    /** Between double quotes, neither a POSIX shell nor cmd.exe touches these. Bash expands ! unless = follows. */
    private static final Pattern PORTABLE = Pattern.compile("(?:[^\"$`\\\\!]|!=)*+");

    private ShellWords() {}

    /**
     * {@return one word of a command}
     *
     * @param text what the program should receive
     */
    public static String of(String text) {
        if (BARE.matcher(text).matches()) {
            return text;
        } else if (PORTABLE.matcher(text).matches()
                || System.getProperty("os.name").startsWith("Windows")) {
            return '"' + text.replace("\"", "\"\"").replaceFirst("\\\\$", "\\\\\\\\") + '"';
        }
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
