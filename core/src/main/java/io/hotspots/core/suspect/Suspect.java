package io.hotspots.core.suspect;

import java.util.List;
import java.util.Locale;

/**
 * Values of one person that may not be real readings, such as the zeros of a device that was not worn. They are set
 * aside, so that no finding or alarm rests on them, unless the recipe's key {@code keep} names them.
 *
 * @param series the variable's name
 * @param kind why they are suspect
 * @param days the days of the values, ascending. A day that has other readings too is analysed with those.
 * @param warning what was set aside and how to keep it, in a sentence that names the variable
 */
public record Suspect(String series, Kind kind, List<Integer> days, String warning) {
    /** Why values are suspect. */
    public enum Kind {
        /** A number that studies use for "no answer", such as 999, where it does not fit the other values. */
        CODE,
        /** The only value beyond a gap in a scale, such as 9 among answers from 1 to 5. */
        BEYOND_GAP,
        /** The zeros that a device writes when it has no reading. */
        ZERO,
        /** A long run of one value in a measure that otherwise varies finely. */
        STUCK,
        /** Rows that a file holds twice. */
        REPEATED_ROW,
        /** A day far from all others, as from a mistyped year. */
        STRAY_DAY;

        /** {@return the kind as results and {@code keep} spell it, such as {@code stray-day}} */
        public String text() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Copies the list. */
    public Suspect {
        days = List.copyOf(days);
    }
}
