package io.hotspots.io.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares headers and ids as people mean them. */
public final class Names {

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final int FULL_WIDTH = 0xff01;
    private static final int PADDED = 24;

    private Names() {}

    /** A cell without the blanks around it, visible or not, and with its accents composed. */
    public static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        String text = cell.substring(from, to);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** A header without its case, spaces, dots, hyphens and underscores. */
    public static String key(String header) {
        String text = clean(header);
        StringBuilder key = new StringBuilder(text.length());
        boolean wide = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c != '_' && c != '.' && c != '-' && (c < 0xa0 || !Character.isSpaceChar(c))) {
                key.append(c);
                wide |= c >= FULL_WIDTH;
            }
        }
        return (wide ? Normalizer.normalize(key, Normalizer.Form.NFKC) : key.toString()).toLowerCase(Locale.ROOT);
    }

    /** The words of a header, whether spaces, marks or capitals part them. */
    public static List<String> words(String header) {
        return List.of(header.split("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})", -1));
    }

    /** An id without its case and spaces, in which one person's ids may differ. */
    public static String idKey(String id) {
        return SPACES.matcher(id).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static boolean same(String a, String b) {
        return key(a).equals(key(b));
    }

    /** An id with its numbers padded, so that p2 sorts before p10. */
    public static String sortKey(String id) {
        return DIGITS.matcher(id)
                .replaceAll(run -> "0".repeat(Math.max(0, PADDED - run.group().length())) + run.group());
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
