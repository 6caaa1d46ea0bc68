package io.hotspots.io.internal.key;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the values of a column are, as far as its name and its cells show. */
public enum LabelKind {
    /** Yes and no. */
    FLAGS,
    /** Times or parts of the day. */
    PROMPTS,
    /** Names of measures, devices or places. */
    SOURCES,
    /** Codes such as people are given: KX12, p01, an email address or a long token. */
    CODES,
    WORDS,
    WHOLE_NUMBERS,
    /** Dates and fractions, which label nothing. */
    QUANTITIES;

    private static final Pattern CODE = Pattern.compile(
            "[A-Z]{1,4}[-_]?\\d{2,6}|(?i:p|pp|pt|sub|subject|user)[-_]?\\d+|\\S+@\\S+|(?=(.*\\d){2})(?=.*[A-Za-z])[\\w-]{8,}");

    /** The kind of a column with these different cells. */
    public static LabelKind of(String name, Collection<String> cells) {
        List<String> values =
                cells.stream().filter(cell -> !Cells.isMissing(cell)).limit(100).toList();
        Predicate<Predicate<String>> all = test -> values.stream().allMatch(test);
        if (!values.isEmpty()
                && all.test(cell ->
                        Cells.isClock(cell) || (Vocabulary.PART_OF_DAY.has(cell) && !cell.matches("(?i)t\\d\\d")))) {
            return PROMPTS;
        } else if (Vocabulary.any(name, Vocabulary.VARIABLE, Vocabulary.SOURCE)
                || (values.stream().anyMatch(Vocabulary.WHOLE_DAY::has)
                        && values.stream().anyMatch(Vocabulary.PART_OF_DAY::has))) {
            return SOURCES;
        } else if (all.test(cell -> Cells.isFlag(cell) || cell.matches("[TFYN]"))) {
            return FLAGS;
        } else if (all.test(cell -> cell.matches("\\d+(\\.0)?"))) {
            return WHOLE_NUMBERS;
        } else if (2 * values.stream().filter(Cells::isTyped).count() > values.size()) {
            return QUANTITIES;
        }
        return 2 * values.stream().filter(CODE.asMatchPredicate()).count() > values.size() ? CODES : WORDS;
    }
}
