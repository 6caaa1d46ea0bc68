package io.hotspots.io.internal.options;

import io.hotspots.api.SettingException;
import io.hotspots.io.internal.text.ColumnSyntax;
import io.hotspots.io.internal.text.Names;
import io.hotspots.io.internal.text.Phrases;

/**
 * One entry of the key {@code where}.
 *
 * @param keeps whether rows with the value are kept, as with =, or left out, as with !=
 * @param isWord whether the value is made of letters, and so is compared as headers are
 */
public record RowCondition(String column, boolean keeps, String value, boolean isWord) {
    static RowCondition of(String entry) {
        int equals = entry.startsWith("`") ? ColumnSyntax.equalsSign(entry, 0, name -> false) : entry.indexOf('=');
        if (equals <= 0) {
            throw new SettingException("--where takes COLUMN=VALUE or COLUMN!=VALUE, not '" + entry + "'");
        }
        String value = Names.clean(entry.substring(equals + 1));
        boolean keeps = entry.charAt(equals - 1) != '!';
        String column = entry.substring(0, keeps ? equals : equals - 1).strip();
        return new RowCondition(ColumnSyntax.plain(column), keeps, value, value.matches("\\p{L}[\\p{L} _.-]+"));
    }

    /** Whether a cell has the value. Programs write 1 as 1.0, but the id 007 is not 7. */
    public boolean matches(String cell) {
        return cell.equalsIgnoreCase(value)
                || (isWord && Names.same(cell, value))
                || (cell.length() > value.length() + 1
                        && cell.startsWith(value)
                        && cell.substring(value.length()).matches("[.,]0"));
    }

    public String flag() {
        return Phrases.flag("where", ColumnSyntax.quoted(column) + (keeps ? "=" : "!=") + value);
    }
}
