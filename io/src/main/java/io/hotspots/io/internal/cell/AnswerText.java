package io.hotspots.io.internal.cell;

import io.hotspots.io.internal.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Answers as survey tools export them: numbered labels, and words for no answer. */
public final class AnswerText {
    private static final Pattern NO_ANSWER = Pattern.compile(
            "[<\\[(]?(?:no(?:response|answer|data)|not(?:shown|displayed|asked|answered|applicable|available)"
                    + "|(?:condition|display|user)?skipped|unanswered|missing|missed|expired|refused|declined|(?:i)?prefernotto(?:say|answer)|(?:i)?don.?tknow)[>\\])]?");

    /** No number may follow the mark, as in the range 1-2, or start a second answer. 3-Jul is a spreadsheet's garbling of 3.7. */
    private static final String LABEL =
            "(?!(?i:jan|feb|m[a\u00e4]r|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz])\\.?$)"
                    + "(?!.*[,;|] *[(\\[]?(?:ID )?\\d)(?<label>\\p{L}.*)";

    private static final String NUMBER = "(?<number>[+-]?\\d{1,3})";
    private static final List<Pattern> NUMBERED = Stream.of(
                    NUMBER + " *[-\u2013\u2014=:.)] *" + LABEL,
                    "[(\\[](?:ID )?" + NUMBER + "[)\\]] *" + LABEL,
                    NUMBER + " *\\(" + LABEL + "\\)",
                    "(?<label>\\p{L}[^(]*)\\(" + NUMBER + "\\)")
            .map(Pattern::compile)
            .toList();

    private AnswerText() {}

    /** Whether a cell, or its label, says that there is no answer. */
    public static boolean isNoAnswer(String cell) {
        return NO_ANSWER.matcher(Names.key(part(cell, "label").orElse(cell))).matches();
    }

    /** The number of an answer such as "2 - Often", "(2) Often" or "Often (2)". */
    public static Optional<String> number(String cell) {
        return part(cell, "number");
    }

    private static Optional<String> part(String cell, String name) {
        return NUMBERED.stream()
                .map(form -> form.matcher(cell))
                .filter(Matcher::matches)
                .map(found -> found.group(name))
                .findFirst();
    }
}
