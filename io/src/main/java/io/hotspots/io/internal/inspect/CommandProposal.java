package io.hotspots.io.internal.inspect;

import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks a self-report and passive measures by their names and ranges, and spells out the call that analyses them. */
final class CommandProposal {
    private static final List<String> INPUT_KEYS = List.of(
            "layout",
            "id",
            "time",
            "value",
            "event",
            "where",
            "pool",
            "zone",
            "missing",
            "levels",
            "aggregate",
            "date-order",
            "decimal",
            "encoding",
            "sheet");
    private static final Vocabulary[] NO_MEASURES = {
        Vocabulary.MAYBE_PERSON,
        Vocabulary.OCCASION,
        Vocabulary.CALENDAR,
        Vocabulary.DAY_NUMBER,
        Vocabulary.STAGE,
        Vocabulary.PERSON,
        Vocabulary.TECHNICAL
    };
    private static final int MOST_PASSIVE = 2;

    /** The shortest default window needs more than twice its 20 days. */
    private static final int DAYS_FOR_DEFAULTS = 41;

    private static final int SHORTEST_WINDOW = 5;

    private CommandProposal() {}

    /** The columns to try, Y first in each: with passive measures, with fewer, and then other self-reports alone. */
    static List<List<String>> choices(List<VariableSummary> variables) {
        List<VariableSummary> usable = variables.stream()
                .filter(variable -> variable.isMeasure() && !Vocabulary.any(variable.name(), NO_MEASURES))
                .toList();
        List<String> ys = usable.stream()
                .sorted(Comparator.comparing((VariableSummary variable) -> variable.longest() < DAYS_FOR_DEFAULTS)
                        .thenComparing(variable -> !Vocabulary.SELF_REPORT.has(variable.name()))
                        .thenComparing(variable -> Vocabulary.PASSIVE.has(variable.name()))
                        .thenComparing(variable -> variable.range().getMax() > 100))
                .map(VariableSummary::name)
                .distinct()
                .toList();
        if (ys.isEmpty()) {
            return List.of();
        }
        List<String> others = usable.stream()
                .map(VariableSummary::name)
                .distinct()
                .filter(name -> !Names.same(name, ys.get(0)))
                .toList();
        List<String> passive = others.stream()
                .filter(Vocabulary.PASSIVE::has)
                .limit(MOST_PASSIVE)
                .toList();
        List<String> xs = passive.isEmpty() && others.size() <= MOST_PASSIVE ? others : passive;
        List<List<String>> choices = new ArrayList<>();
        for (int count = xs.size(); count > 0; count--) {
            choices.add(Stream.concat(Stream.of(ys.get(0)), xs.stream().limit(count))
                    .toList());
        }
        ys.stream().limit(3).forEach(y -> choices.add(List.of(y)));
        return choices;
    }

    /** What the proposal cannot vouch for. */
    static List<String> doubts(List<String> columns, Cohort cohort) {
        List<String> lines = new ArrayList<>();
        if (!Vocabulary.SELF_REPORT.has(columns.get(0))) {
            lines.addAll(List.of(
                    "No column is named like a self-report, so '" + columns.get(0) + "' only stands in for one.", ""));
        }
        if (VariableSummary.of(cohort, columns.subList(0, 1)).get(0).longest() < SHORTEST_WINDOW) {
            lines.addAll(List.of("The command below reads the files, but nobody has enough days to be analysed.", ""));
        }
        return lines;
    }

    /** The words after the names of the files. A key is spelled out unless its name is a usual one. */
    static List<String> flags(Recipe stated, List<String> columns, JoinedCohort cohort) {
        Recipe recipe = spelled(spelled(stated, "id", cohort.idColumns()), "time", cohort.keyColumns(KeyedTable::time));
        List<String> words = new ArrayList<>(List.of("--y", ColumnSyntax.quoted(columns.get(0))));
        if (columns.size() > 1) {
            words.addAll(List.of(
                    "--x", columns.stream().skip(1).map(ColumnSyntax::quoted).collect(Collectors.joining(","))));
        }
        INPUT_KEYS.forEach(key -> recipe.get(key).forEach(value -> words.addAll(List.of("--" + key, value))));
        int days = VariableSummary.of(cohort, columns.subList(0, 1)).get(0).longest();
        if (days < DAYS_FOR_DEFAULTS) {
            words.addAll(List.of(
                    "--window",
                    Integer.toString(Math.max(2, Math.min(Math.max(SHORTEST_WINDOW, days / 3), (days - 1) / 2)))));
        }
        return words;
    }

    private static Recipe spelled(Recipe recipe, String key, List<String> chosen) {
        boolean needless = !recipe.get(key).isEmpty()
                || chosen.size() != 1
                || chosen.get(0).isEmpty()
                || recipe.get("layout").contains("wide")
                || Vocabulary.any(chosen.get(0), Vocabulary.PERSON, Vocabulary.RECORD, Vocabulary.DAY_NUMBER)
                || Names.key(chosen.get(0)).matches("date|timestamp");
        return needless ? recipe : recipe.with(key, chosen.get(0));
    }
}
