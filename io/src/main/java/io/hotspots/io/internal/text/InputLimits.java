package io.hotspots.io.internal.text;

import io.hotspots.io.InputException;
import java.util.Locale;

/** The stated limits on input. They lie far above real use, and turn a runaway file into a quick refusal. */
public final class InputLimits {
    public static final long ROWS = 20_000_000;
    public static final int COLUMNS = 20_000;
    public static final int CELL_LENGTH = 100_000;
    public static final long FILE_BYTES = 4L << 30;
    public static final long UNZIPPED_BYTES = 512L << 20;

    private InputLimits() {}

    public static InputException manyRows(String file) {
        return exceeded(file, ROWS, "rows", "split it by participant");
    }

    public static InputException wideRow(String place) {
        return exceeded(place, COLUMNS, "columns", "remove columns that are not in use");
    }

    public static InputException longCell(String place) {
        return exceeded(place, CELL_LENGTH, "characters in a cell", "shorten it, or close any quote that it opens");
    }

    public static InputException unzipsLarge(String file, String cure) {
        return exceeded(file, UNZIPPED_BYTES >> 20, "MiB when unzipped", cure);
    }

    public static InputException exceeded(String place, long limit, String unit, String cure) {
        return new InputException(
                String.format(Locale.ROOT, "%s is over the limit of %,d %s; %s", place, limit, unit, cure));
    }
}
