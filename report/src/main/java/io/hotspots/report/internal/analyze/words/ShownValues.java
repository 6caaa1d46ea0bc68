package io.hotspots.report.internal.analyze.words;

import io.hotspots.api.Shift;
import io.hotspots.report.internal.format.Decimals;
import java.util.Locale;

/** A value before and after, rounded alike for a reader. */
record ShownValues(String before, String after) {
    /** Values that are closer than this share of their size differ only by the rounding of their sums. */
    private static final double SAME = 1e-9;

    /** To three digits of the larger value. */
    static ShownValues of(Shift.Display shown) {
        return rounded(shown, 0);
    }

    /** With more digits where three would hide the difference. */
    static ShownValues apart(Shift.Display shown) {
        return rounded(shown, differ(shown) ? -magnitude(shown.after() - shown.before()) : 0);
    }

    static boolean differ(Shift.Display shown) {
        return Math.abs(shown.after() - shown.before()) > SAME * largest(shown);
    }

    static String twoDigits(double value) {
        return number(value, Math.abs(value), Math.max(0, 1 - magnitude(value)));
    }

    private static ShownValues rounded(Shift.Display shown, int fewestDecimals) {
        double largest = largest(shown);
        int decimals = largest == 0 ? 0 : Math.max(0, Math.max(fewestDecimals, 2 - magnitude(largest)));
        return new ShownValues(number(shown.before(), largest, decimals), number(shown.after(), largest, decimals));
    }

    private static double largest(Shift.Display shown) {
        return Math.max(Math.abs(shown.before()), Math.abs(shown.after()));
    }

    private static int magnitude(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String number(double value, double largest, int decimals) {
        if (largest >= 1e15 || (largest < 1e-6 && largest > 0)) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        return Decimals.grouped(value, decimals);
    }
}
