package io.hotspots.io.internal.column;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.InputOptions;
import io.hotspots.io.internal.table.Table;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Question;
import io.hotspots.io.internal.text.Vocabulary;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The columns of a table that are not in use, among which its keys are sought. */
public record FreeColumns(Table table, Set<Integer> inUse) {
    /** The column that the user named for a key; empty for "none". */
    public OptionalInt stated(String name) {
        return name.equals(InputOptions.NONE) && table.find(name).isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(table.require(name));
    }

    public int[] free(IntPredicate test) {
        return table.columns(column -> !inUse.contains(column) && test.test(column));
    }

    public int[] named(Vocabulary kind) {
        return free(column -> kind.has(table.name(column)));
    }

    /** The one column found for a key of the recipe, if any. */
    public OptionalInt only(int[] found, String key) {
        if (found.length > 1) {
            throw Question.settledBy(
                    key,
                    table.name(found[0]),
                    new InputException(table.label() + ": it is not clear which of the columns "
                            + Phrases.someQuoted(
                                    IntStream.of(found).mapToObj(table::name).toList())
                            + " to use; choose one with --" + key));
        }
        return IntStream.of(found).findFirst();
    }
}
