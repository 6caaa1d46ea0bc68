package io.hotspots.report.internal.output;

import com.fasterxml.jackson.annotation.JsonValue;
import io.hotspots.report.internal.format.DayLabel;
import io.hotspots.report.internal.format.Wording;

/** A column of a table of results, as {@code result.json} describes it to a reader such as the R package. */
public record ResultColumn(String name, Type type) {
    /** What a column holds. */
    public enum Type {
        TEXT,
        DAY,
        INTEGER,
        NUMBER,
        BOOLEAN;

        @JsonValue
        String word() {
            return Wording.word(this);
        }

        /** The items of a list are joined into a text. */
        static Type of(Class<?> java) {
            if (java == int.class || java == Integer.class || java == long.class) {
                return INTEGER;
            }
            if (java == double.class || java == Double.class) {
                return NUMBER;
            }
            return java == boolean.class || java == Boolean.class ? BOOLEAN : java == DayLabel.class ? DAY : TEXT;
        }
    }
}
