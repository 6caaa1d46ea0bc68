package io.hotspots.io.internal.inspect;

import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.join.JoinedCohort;
import io.hotspots.io.internal.key.KeyedTable;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An analysis to start from, whose self-report and passive measures are picked by their names and values.
 *
 * @param window a window for records too short for the default ones
 * @param people those with the most days of the self-report, on whom it can be tried
 */
public record CommandProposal(Recipe recipe, OptionalInt window, List<Participant> people) {
    private static final String INPUT_KEYS =
            "layout id time value event where pool zone day-start missing levels aggregate date-order decimal encoding sheet";
    private static final int MOST_PASSIVE = 2;
    private static final int PEOPLE_TRIED = 3;

    /** A self-report with fewer days is the last choice. */
    private static final int AMPLE_DAYS = 41;

    /** The default window shrinks to 10 days, and needs more than twice as many. */
    private static final int DAYS_FOR_DEFAULTS = 21;

    private static final int SHORTEST_WINDOW = 5;

    /** The columns to try, Y first in each: with passive measures, with fewer, and then other self-reports alone. */
    static List<List<String>> choices(List<VariableSummary> variables) {
        List<String> usable = variables.stream()
                .filter(VariableSummary::isMeasure)
                .map(VariableSummary::name)
                .distinct()
                .toList();
        List<String> ys = variables.stream()
                .filter(VariableSummary::isMeasure)
                .sorted(Comparator.comparing((VariableSummary variable) -> variable.longest < AMPLE_DAYS)
                        .thenComparing(variable -> !Vocabulary.SELF_REPORT.has(variable.name()))
                        .thenComparing(variable -> variable.whole && variable.range.getMax() == 1)
                        .thenComparing(variable -> Vocabulary.PASSIVE.has(variable.name()))
                        .thenComparing(variable -> variable.range.getMax() > 100))
                .map(VariableSummary::name)
                .distinct()
                .toList();
        List<String> others =
                usable.stream().filter(name -> !Names.same(name, ys.get(0))).toList();
        List<String> passive = others.stream().filter(Vocabulary.PASSIVE::has).toList();
        List<String> xs = passive.isEmpty() && others.size() <= MOST_PASSIVE ? others : passive;
        List<List<String>> choices = new ArrayList<>();
        for (int count = Math.min(MOST_PASSIVE, xs.size()); count > 0; count--) {
            choices.add(Stream.concat(Stream.of(ys.get(0)), xs.stream().limit(count))
                    .toList());
        }
        ys.stream().limit(3).forEach(y -> choices.add(List.of(y)));
        return choices;
    }

    static CommandProposal of(Recipe input, List<String> columns, JoinedCohort cohort) {
        String y = columns.get(0);
        Recipe recipe = spelled(spelled(input, "id", cohort.idColumns()), "time", cohort.keyColumns(KeyedTable::time));
        recipe = recipe.with("y", y).with("x", columns.stream().skip(1).toArray());
        List<Participant> people = cohort.withMostDays(y, PEOPLE_TRIED);
        int days = people.get(0).series(y).size();
        boolean isShort = days < DAYS_FOR_DEFAULTS && days > 2 * SHORTEST_WINDOW;
        return new CommandProposal(
                recipe, isShort ? OptionalInt.of(Math.max(SHORTEST_WINDOW, days / 3)) : OptionalInt.empty(), people);
    }

    /** The words after the names of the files. */
    public List<String> flags() {
        List<String> words = new ArrayList<>();
        for (String key : List.of("y", "x")) {
            if (!recipe.get(key).isEmpty()) {
                words.add("--" + key);
                words.add(recipe.get(key).stream().map(ColumnSyntax::inList).collect(Collectors.joining(",")));
            }
        }
        for (String key : INPUT_KEYS.split(" ", -1)) {
            recipe.get(key).forEach(value -> words.addAll(List.of("--" + key, value)));
        }
        window.ifPresent(days -> words.addAll(List.of("--window", Integer.toString(days))));
        return words;
    }

    /** A key is spelled out unless its name is a usual one. */
    private static Recipe spelled(Recipe recipe, String key, List<String> chosen) {
        String name = chosen.size() == 1 && recipe.get(key).isEmpty() ? chosen.get(0) : "";
        boolean usual = Vocabulary.any(name, Vocabulary.PERSON, Vocabulary.RECORD, Vocabulary.DAY_NUMBER)
                || Names.key(name).matches("|date|timestamp");
        return usual || recipe.get("layout").contains("wide") ? recipe : recipe.with(key, name);
    }
}
