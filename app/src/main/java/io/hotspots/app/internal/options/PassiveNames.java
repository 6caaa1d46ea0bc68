package io.hotspots.app.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.table.CommaNames;
import io.hotspots.io.internal.text.ColumnSyntax;
import java.util.List;
import java.util.function.Predicate;

/** Reads the names in --x. Whether a comma parts two of them may take a look at the headers of the files. */
public final class PassiveNames {
    private PassiveNames() {}

    public static List<String> in(List<String> flags, List<String> files, Recipe recipe) {
        Predicate<String> whole =
                flags.stream().anyMatch(list -> list.contains(",")) ? CommaNames.in(files, recipe) : name -> false;
        List<String> names = flags.stream()
                .flatMap(list -> ColumnSyntax.split(list, whole).stream())
                .toList();
        if (names.isEmpty() && !flags.isEmpty()) {
            throw new SettingException("--x names no column; name one, or leave the flag out");
        }
        return names;
    }
}
