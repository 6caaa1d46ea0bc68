package io.hotspots.io.internal.key;

import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How the names of files and folders spell people and periods. */
public final class PathWords {
    /** Stands where a word was taken out. */
    static final String GAP = "\0";

    static final Pattern WORD = Pattern.compile("[^\\s_.\\-\\x00]+");
    public static final Pattern PERSON = Pattern.compile("(?i)(?<![a-z\\d])"
            + "(p|pp|pt|pid|id|u|sub|subj|subject|participant|patient|person|user|player|s(?=\\d\\d))[-_ ]?\\d+");

    /** The hour after a date is a whole one, or is marked by a T; other digits may be an id. */
    private static final String PLAIN_PERIOD =
            "20\\d\\d[-_.]?[01]\\d[-_.]?[0-3]\\d([-T _][0-2]\\d[-_.:][0-5]\\d[-_.:][0-5]\\d([+-]\\d\\d[_:]?\\d\\d|Z)?|T[\\d-]+Z?|[-_ ][0-2]\\d[-_.]?00([-_.]?00)?)"
                    + "|20\\d\\d[-_.][01]\\d[-_.][0-3]\\d|baseline|follow[-_ ]?up|treatment|intervention"
                    + "|(week|wave|month|day|part|page|phase|visit|ses|session)[-_ ]?\\d+";

    static final Pattern SURELY_PERIOD = word(PLAIN_PERIOD);

    /** These may be ids and first names too. */
    static final Pattern PERIOD = word(
            PLAIN_PERIOD + "|20\\d\\d([01]\\d[0-3]\\d|[-_.][01]\\d)|20(1[5-9]|[23]\\d)"
                    + "|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?|dec(ember)?");

    private static final Pattern GAPS = Pattern.compile("[\\s_.\\-]*\\x00[\\s_.\\-\\x00]*");

    private PathWords() {}

    /** The folder of a path that is named like a participant, such as p01; empty where there is none. */
    public static String personFolder(List<String> folders) {
        return folders.stream()
                .filter(PERSON.asMatchPredicate())
                .reduce((a, b) -> b)
                .orElse("");
    }

    /** Whether a header is written as ids are: p01, 1001, or with a UUID. */
    public static boolean looksLikeId(String name) {
        return PERSON.matcher(name).matches() || name.matches("(?i).*[0-9a-f]{8}-[0-9a-f]{4}-.*|\\d{3,}");
    }

    /** A file's name from the first word that names a measure, such as sleep_hours in export_sleep_hours; else empty. */
    public static String measure(String stem) {
        return WORD.matcher(stem)
                .results()
                .filter(word -> Vocabulary.any(word.group(), Vocabulary.SELF_REPORT, Vocabulary.PASSIVE))
                .map(word -> stem.substring(word.start()))
                .findFirst()
                .orElse("");
    }

    /** Whether some files are named after different measures. */
    public static boolean nameMeasures(Stream<String> stems) {
        return stems.map(stem -> WORD.matcher(stem)
                                .results()
                                .map(word -> Names.key(word.group()))
                                .filter(word -> Vocabulary.any(word, Vocabulary.SELF_REPORT, Vocabulary.PASSIVE))
                                .toList())
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .count()
                > 1;
    }

    public static String without(Pattern words, String part) {
        return closed(words.matcher(part).replaceAll(GAP));
    }

    /** A part without its gaps, and the separators that they leave. */
    static String closed(String part) {
        return GAPS.matcher(part).replaceAll(gap -> gap.start() == 0 || gap.end() == part.length() ? "" : "_");
    }

    private static Pattern word(String forms) {
        return Pattern.compile("(?i)(?<![a-z\\d])(" + forms + ")(?![a-z\\d])");
    }
}
