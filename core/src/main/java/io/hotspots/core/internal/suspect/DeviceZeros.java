package io.hotspots.core.internal.suspect;

/** Tells the zeros that a device writes when it has no reading from true ones. */
final class DeviceZeros {
    private static final int FEWEST_OTHERS = 10;

    /** A device of unknown name shows itself by so many days of zero in a row. */
    private static final int UNWORN_DAYS = 3;

    /** Zeros that begin at least this often, in days, are days of rest. */
    private static final int REST_INTERVAL = 8;

    private DeviceZeros() {}

    /** Whether the zeros among a day's many readings are dropouts. They are few then; each night's zeros are true. */
    static boolean areDropouts(ValueCounts readings, MeasureKind kind) {
        return mayBeDevice(readings, kind, false)
                && 5 * readings.count(0) <= readings.total()
                && keepClear(readings, false);
    }

    /** Whether the days whose whole value is zero had no reading. An hour without steps is true; a day is not. */
    static boolean areUnwornDays(double[] daily, int days, ValueCounts counts, MeasureKind kind) {
        if (!mayBeDevice(counts, kind, true)) {
            return false;
        }
        if (kind == MeasureKind.VITAL) {
            return keepClear(counts, true);
        }
        int runs = 0;
        int longest = 0;
        for (int row = 0, run = 0; row < days; row++) {
            run = daily[row] == 0 ? run + 1 : 0;
            runs += run == 1 && row > 0 ? 1 : 0;
            longest = Math.max(longest, run);
        }
        return mayBeDevice(counts, kind, longest >= UNWORN_DAYS)
                && REST_INTERVAL * runs <= days
                && keepClear(counts, false);
    }

    /** On a slider from 0 to 100, a 0 is an answer. */
    private static boolean mayBeDevice(ValueCounts values, MeasureKind kind, boolean inARow) {
        return values.lowest() == 0
                && switch (kind) {
                    case INTAKE, ACTIVITY -> false;
                    case VITAL, SENSED -> true;
                    case RATING -> values.highest() > 100;
                    case UNKNOWN -> values.highest() > 100 || inARow;
                };
    }

    /** Whether the other values keep well clear of zero. Those of a short scale, as of an item or a count, never do. */
    private static boolean keepClear(ValueCounts values, boolean vital) {
        ValueCounts others = values.without(value -> value == 0);
        if (others.total() < FEWEST_OTHERS) {
            return vital && others.lowest() > 10;
        }
        double low = others.quantile(0.05);
        double median = others.quantile(0.5);
        if (vital) {
            return median >= 100 || (low >= median / 4 && median > (others.areWhole() ? 5 : 3));
        }
        boolean graded = median > 10 || (!others.areWhole() && others.distinct() > 2 * FEWEST_OTHERS);
        double spread = others.quantile(0.75) - others.quantile(0.25);
        return graded && others.lowest() >= median / 4 && low >= median / 2 && median >= 3 * spread;
    }
}
