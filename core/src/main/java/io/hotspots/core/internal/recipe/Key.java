package io.hotspots.core.internal.recipe;

import io.hotspots.api.Parameter;
import io.hotspots.api.SettingException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting of a recipe. Its value is a list of texts, checked as it is set. */
public enum Key {
    Y(Scope.STUDY, false, null),
    X(Scope.STUDY, true, null),
    ID(Scope.STUDY, false, null),
    TIME(Scope.STUDY, false, null),
    LAYOUT(Scope.STUDY, false, Parameter.choice("layout", "", "long", "wide", "tidy")),
    VALUE(Scope.STUDY, false, null),
    EVENT(Scope.STUDY, false, null),
    GROUP(Scope.STUDY, true, null),
    STRATA(Scope.STUDY, false, null),
    ADJUST(Scope.STUDY, true, null),
    SUMMARY(Scope.STUDY, true, null),
    WHERE(Scope.STUDY, true, null),
    POOL(Scope.STUDY, true, null),
    ZONE(Scope.STUDY, false, null),
    DAY_START(Scope.STUDY, false, Parameter.integer("day-start", "", 0, 23)),
    SHEET(Scope.STUDY, false, null),
    ENCODING(Scope.STUDY, false, null),
    DATE_ORDER(Scope.STUDY, false, Parameter.choice("date-order", "", "dmy", "mdy", "ymd")),
    DECIMAL(Scope.STUDY, false, Parameter.choice("decimal", "", "point", "comma")),
    MISSING(Scope.STUDY, true, null),
    LEVELS(Scope.STUDY, true, null),
    AGGREGATE(Scope.STUDY, true, null),
    KEEP(Scope.STUDY, true, null),
    ONLY(Scope.STUDY, true, null),
    SEED(Scope.STUDY, false, null),
    MONITOR(Scope.STUDY, false, null),
    BASELINE(Scope.STUDY, false, Parameter.integer("baseline", "", 10, 100_000)),
    ALPHA_PER(Scope.STUDY, false, Parameter.choice("alpha-per", "", "person", "series")),
    HORIZON(Scope.STUDY, false, Parameter.integer("horizon", "", 1, 100_000)),
    LAG(Scope.STUDY, false, Parameter.integer("lag", "", 0, 3650)),
    INDEX(Scope.STUDY, true, null),
    INDEX_OF(Scope.STUDY, false, null),
    FEATURE(Scope.STUDY, true, null),
    DIRECTION(Scope.STUDY, true, null),

    NAME(Scope.ANALYSIS, false, null),
    PRESET(Scope.ANALYSIS, false, null),
    SUMMARIES(Scope.ANALYSIS, true, null),
    WINDOWS(Scope.ANALYSIS, true, Parameter.integer("window", "", 2, 100_000)),
    SHORTEST_WINDOW(Scope.ANALYSIS, false, Parameter.integer("shortest-window", "", 2, 100_000)),
    ALPHA(Scope.ANALYSIS, false, Parameter.number("alpha", "", 0.0001, 0.5)),
    BOOTSTRAP(Scope.ANALYSIS, false, Parameter.integer("bootstrap", "", 1, 1_000_000)),
    SMOOTHER(Scope.ANALYSIS, false, null),

    ROWS(Scope.ANALYSIS, false, Parameter.choice("rows", "", "paired", "own")),
    PREPROCESS(Scope.ANALYSIS, true, null),
    DETECTOR(Scope.ANALYSIS, false, null),
    ANCHOR(Scope.ANALYSIS, false, null),
    CROSS(Scope.ANALYSIS, true, null),
    DESCRIBE(Scope.ANALYSIS, true, null),
    CALIBRATOR(Scope.ANALYSIS, false, null),
    MERGE_WINDOWS(Scope.ANALYSIS, false, Parameter.choice("merge-windows", "", "false", "true")),
    ETA(Scope.ANALYSIS, false, Parameter.number("eta", "", 0, 1)),
    REFINE(Scope.ANALYSIS, false, Parameter.choice("refine", "", "false", "true")),
    TEST(Scope.ANALYSIS, true, null),
    SHAPE(Scope.ANALYSIS, false, Parameter.choice("shape", "", "false", "true")),
    RULES(Scope.ANALYSIS, true, null);

    /** What a key applies to. */
    public enum Scope {
        /** The data and the seed: the same for every analysis. */
        STUDY,
        /** One analysis. */
        ANALYSIS
    }

    private final Scope scope;
    private final boolean list;

    @SuppressWarnings("ImmutableEnumChecker") // Parameter is immutable.
    private final @Nullable Parameter<?> check;

    Key(Scope scope, boolean list, @Nullable Parameter<?> check) {
        this.scope = scope;
        this.list = list;
        this.check = check;
    }

    /** The key of this spelling. */
    public static Key named(String text) {
        return Stream.of(values())
                .filter(key -> key.text().equals(text))
                .findFirst()
                .orElseThrow(() -> SettingException.unknown(
                        "key", text, Stream.of(values()).map(Key::text).toList()));
    }

    /** The key as a recipe spells it. */
    public String text() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Scope scope() {
        return scope;
    }

    public boolean isList() {
        return list;
    }

    /** Whether the values are numbers or truth values, which need no quotes. */
    public boolean isLiteral() {
        return Set.of(
                        SEED,
                        DAY_START,
                        BASELINE,
                        HORIZON,
                        LAG,
                        WINDOWS,
                        SHORTEST_WINDOW,
                        ALPHA,
                        BOOTSTRAP,
                        ETA,
                        MERGE_WINDOWS,
                        REFINE,
                        SHAPE)
                .contains(this);
    }

    /** Checks values, and gives them in their standard spelling. */
    public List<String> accept(List<String> values) {
        if (!list && values.size() != 1) {
            throw new SettingException(text() + " takes one value, not " + values.size());
        }
        if (this == WINDOWS && values.isEmpty()) {
            throw new SettingException("windows needs at least one window, such as 20");
        }
        return values.stream().map(this::accept).toList();
    }

    private String accept(String value) {
        if (this == SEED) {
            try {
                return Long.toString(Long.parseLong(value.strip()));
            } catch (NumberFormatException e) {
                throw new SettingException("seed must be a whole number of at most 18 digits, not '" + value + "'");
            }
        }
        if (check == null) {
            return value.strip();
        }
        Object parsed = check.parse(value);
        return parsed instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : parsed.toString();
    }
}
