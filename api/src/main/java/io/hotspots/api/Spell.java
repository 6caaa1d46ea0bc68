package io.hotspots.api;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * A period in which the level of a series was clearly above or below the person's usual.
 *
 * @param period the first to the last observed day of the spell
 * @param direction the side of the usual level
 * @param probability how sure the smoother is that the level lay on that side; it is no p-value
 */
public record Spell(Interval period, Direction direction, double probability) {
    /**
     * Checks the parts.
     *
     * @param period the first to the last observed day of the spell
     * @param direction the side of the usual level
     * @param probability a number from 0 to 1
     */
    public Spell {
        requireNonNull(period);
        requireNonNull(direction);
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("a spell's probability must be from 0 to 1, not " + probability);
        }
    }

    /** A side of the usual level. */
    public enum Direction {
        /** Above it. */
        HIGH,
        /** Below it. */
        LOW;

        /** {@return 1 above the usual level, and -1 below it} */
        public int sign() {
            return this == HIGH ? 1 : -1;
        }

        /** {@return {@code high} or {@code low}, as in the results} */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
