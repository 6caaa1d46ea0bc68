package io.hotspots.io.internal.cell;

import java.time.Instant;
import java.util.Optional;

/** Seconds since 1970, or thousandths, millionths or billionths of them. The size of the number tells the unit. */
public final class UnixTime {
    /** The years 1989 to 2096. */
    private static final double EARLIEST = 6e8;

    private static final double LATEST = 4e9;

    private UnixTime() {}

    public static Optional<Instant> of(String cell) {
        double value = cell.length() < 5 ? Double.NaN : NumberText.of(cell).value();
        for (double unit = 1; unit <= 1e9; unit *= 1000) {
            if (value >= EARLIEST * unit && value < LATEST * unit) {
                return Optional.of(Instant.ofEpochSecond((long) (value / unit)));
            }
        }
        return Optional.empty();
    }

    /** Whether a cell is a Unix time, and not as likely a date with its hour, such as 2024033118. */
    public static boolean isLikely(String cell) {
        return of(cell).isPresent()
                && !(cell.length() == 10 && cell.startsWith("20") && Cells.isDate(cell.substring(0, 8)));
    }
}
