package io.hotspots.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Quotes the words of a suggested command, so that it can be pasted into the user's shell. */
public final class ShellWords {
    private static final Pattern BARE = Pattern.compile("[\\w@+=:,./-]+");

    /** Between double quotes, neither a POSIX shell nor cmd.exe touches these. Bash expands ! unless = follows. */
    private static final Pattern PORTABLE = Pattern.compile("(?:[^\"$`\\\\!]|!=)*+");

    /** The characters that would steer a terminal or break a line. */
    public static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]");

    private ShellWords() {}

    private static boolean isWindows() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    /**
     * {@return one word of a command}
     *
     * @param text what the program should receive
     */
    public static String of(String text) {
        if (BARE.matcher(text).matches()) {
            return text;
        } else if (CONTROLS.matcher(text).find() && !isWindows()) {
            // A control character would steer the terminal, so its bytes are spelled out as bash and zsh read them.
            return "$'"
                    + CONTROLS.matcher(text.replace("\\", "\\\\").replace("'", "\\'"))
                            .replaceAll(found -> HexFormat.of()
                                    .withPrefix("\\\\x")
                                    .formatHex(found.group().getBytes(UTF_8)))
                    + "'";
        } else if (PORTABLE.matcher(text).matches() || isWindows()) {
            return '"' + text.replace("\"", "\"\"").replaceFirst("\\\\$", "\\\\\\\\") + '"';
        }
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
