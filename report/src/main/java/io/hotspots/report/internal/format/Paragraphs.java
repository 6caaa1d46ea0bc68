package io.hotspots.report.internal.format;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * Wraps a text for the terminal. Each of its lines is a paragraph, whose further lines are indented by two more spaces.
 * A tab ends a label, and the further lines then stand under the text that follows it.
 */
public final class Paragraphs {
    private static final int WIDTH = 100;
    private static final int LABEL_WIDTH = 12;

    /** Any space but that between a flag and its value, or within a p-value. */
    private static final String BREAK = " (?<! --[a-z-]{1,20} |[ (]p | [=<] )";

    private Paragraphs() {}

    /** The lines of a text. */
    public static List<String> wrap(String text) {
        return text.lines().flatMap(Paragraphs::lines).toList();
    }

    /** The lines of one paragraph. */
    public static Stream<String> lines(String paragraph) {
        int indent = paragraph.length() - paragraph.stripLeading().length();
        int tab = paragraph.indexOf('\t');
        String label = tab < 0
                ? " ".repeat(indent)
                : paragraph.substring(0, tab) + " ".repeat(Math.max(0, indent + LABEL_WIDTH - tab));
        String text = paragraph.substring(tab + 1).strip();
        if (label.length() + text.length() <= WIDTH) {
            return Stream.of(label + text);
        }
        String hang = " ".repeat(tab < 0 ? indent + 2 : label.length());
        String first = broken(text, label).findFirst().orElse("");
        return Stream.concat(
                Stream.of(label + first),
                broken(text.substring(first.length()).strip(), hang).map(hang::concat));
    }

    private static Stream<String> broken(String text, String start) {
        return WordUtils.wrap(text, WIDTH - start.length(), "\n", false, BREAK).lines();
    }
}
