package io.hotspots.report.internal.format;

import io.hotspots.api.internal.ShellWords;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps users' text from acting as anything but text. */
public final class Escapes {

    private static final Pattern NOT_IN_AN_ADDRESS = Pattern.compile("[^A-Za-z0-9.-]");

    /** A spreadsheet that splits at semicolons starts a cell after each, whatever quotes stand around it. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\p{javaWhitespace}\"]*+[=+@-])");

    private Escapes() {}

    /** An id as part of a page's address. No two ids have the same. */
    public static String anchor(String id) {
        return NOT_IN_AN_ADDRESS
                .matcher(id)
                .replaceAll(found -> "_" + Integer.toHexString(found.group().codePointAt(0)) + "_");
    }

    /** Spells out the characters that would steer a terminal or break a line. */
    public static String line(String text) {
        if (isPrintableAscii(text)) {
            return text;
        }
        return ShellWords.CONTROLS
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** The same, with an apostrophe before anything that a spreadsheet would run as a formula. */
    public static String cell(String text) {
        return FORMULA.matcher(line(text)).replaceAll("$1'");
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** One word of a command. */
    public static String shellWord(String text) {
        return ShellWords.of(text);
    }
}
