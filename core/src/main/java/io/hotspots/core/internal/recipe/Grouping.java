package io.hotspots.core.internal.recipe;

import java.util.Optional;

/** An entry of the key {@code group}: a fact about people, and the level that the others are set against, if named. */
public record Grouping(String column, Optional<String> reference) {
    /** Reads {@code column} or {@code column=reference}. */
    public static Grouping of(String entry) {
        int sign = entry.indexOf('=');
        return sign < 0
                ? new Grouping(entry, Optional.empty())
                : new Grouping(
                        entry.substring(0, sign).strip(),
                        Optional.of(entry.substring(sign + 1).strip()));
    }
}
