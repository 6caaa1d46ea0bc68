package io.hotspots.core.internal.suspect;

import io.hotspots.api.SettingException;
import io.hotspots.api.internal.ShellWords;
import io.hotspots.api.internal.names.ColumnNames;
import io.hotspots.core.suspect.Suspect;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The suspect values that are read as they are, from entries {@code [COLUMN=]VALUE,...}. A value is a number, a kind of
 * suspect, or {@code all}. A column holds for the values that follow it in its entry.
 */
public final class KeptValues {
    private static final String ALL = "all";

    /** The column is empty for a value that is kept in all. */
    private record Item(String column, String value) {}

    private final List<Item> items = new ArrayList<>();

    /** Reads the entries, in which the names of some columns need no backticks. */
    public KeptValues(List<String> entries, Collection<String> columns) {
        for (String entry : entries) {
            String column = "";
            for (String item : ColumnNames.mask(entry, columns).split(",", -1)) {
                int sign = item.lastIndexOf('=');
                column = sign < 0
                        ? column
                        : ColumnNames.unmask(item.substring(0, sign)).strip();
                items.add(new Item(column, spelled(item.substring(sign + 1).strip(), entry)));
            }
        }
    }

    /** Refuses a value for any column but these, as its name may be mistyped. */
    public KeptValues within(List<String> columns) {
        for (Item item : items) {
            if (!item.column.isEmpty() && columns.stream().noneMatch(item.column::equalsIgnoreCase)) {
                throw new SettingException(
                        "--keep names '" + item.column + "', which is not in use; correct the name, or leave it out");
            }
        }
        return this;
    }

    boolean has(String series, Suspect.Kind kind) {
        return !items.isEmpty() && has(series, kind.text());
    }

    boolean has(String series, Suspect.Kind kind, double value) {
        return !items.isEmpty() && (has(series, kind) || has(series, number(value)));
    }

    private boolean has(String series, String value) {
        return items.stream()
                .anyMatch(item -> (item.column.isEmpty() || item.column.equalsIgnoreCase(series))
                        && (item.value.equals(ALL) || item.value.equals(value)));
    }

    /** The flag that keeps a value of one series, as one would type it in a shell. */
    static String flag(String series, String value) {
        String entry = (ColumnNames.hide(series).equals(series) ? series : "`" + series + "`") + "=" + value;
        return "--keep " + ShellWords.of(entry);
    }

    /** A number without needless zeros. */
    static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String spelled(String value, String entry) {
        List<String> words = Stream.concat(
                        Stream.of(ALL), Stream.of(Suspect.Kind.values()).map(Suspect.Kind::text))
                .toList();
        String word = value.toLowerCase(Locale.ROOT);
        try {
            return words.contains(word) ? word : number(Double.parseDouble(value));
        } catch (NumberFormatException e) {
            throw new SettingException("--keep takes numbers, as in --keep 999,steps=0, or one of "
                    + String.join(", ", words) + ", not '" + entry + "'");
        }
    }
}
