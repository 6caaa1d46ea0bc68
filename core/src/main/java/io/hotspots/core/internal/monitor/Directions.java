package io.hotspots.core.internal.monitor;

import io.hotspots.api.Monitor.Direction;
import io.hotspots.api.SettingException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The way that counts for each series, from entries {@code [COLUMN=]up|down|both}. */
final class Directions {
    /** The key of an entry that names no column. */
    private static final String ALL = "";

    private final Map<String, Direction> byColumn = new HashMap<>();

    /** Reads the entries for some columns, of which the first is Y. */
    Directions(List<String> entries, List<String> columns) {
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            String column = sign < 0 ? ALL : column(entry.substring(0, sign).strip(), columns);
            Direction direction = way(entry.substring(sign + 1).strip(), entry);
            Direction earlier = byColumn.put(column, direction);
            if (earlier != null && earlier != direction) {
                throw new SettingException("two directions are given" + (sign < 0 ? "" : " for " + column)
                        + "; keep one, or give each to its own column, as in " + columns.get(0) + "=up");
            }
        }
    }

    /** The direction that names a series. */
    Optional<Direction> own(String series) {
        return Optional.ofNullable(byColumn.get(series));
    }

    /** That, or else the direction of all series. */
    Optional<Direction> given(String series) {
        return own(series).or(() -> own(ALL));
    }

    private static String column(String written, List<String> columns) {
        String name = written.matches("(?s)`.+`")
                ? written.substring(1, written.length() - 1).replace("``", "`")
                : written;
        return Stream.concat(
                        columns.stream().filter(name::equals), columns.stream().filter(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> new SettingException("a direction is given for '" + name
                        + "', which is not watched; name one of " + String.join(", ", columns) + ", or add it to --x"));
    }

    private static Direction way(String word, String entry) {
        return Stream.of(Direction.values())
                .filter(direction -> direction.name().equals(word.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new SettingException(
                        "a direction must be up, down or both, as in --direction steps=down, not '" + entry + "'"));
    }
}
