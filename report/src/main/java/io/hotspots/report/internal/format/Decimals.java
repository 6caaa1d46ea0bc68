package io.hotspots.report.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes a number with the fewest digits that read back as the same double. */
public final class Decimals {
    private static final int THOUSAND = 1000;

    /** From here on, a number that is not whole has an exponent. */
    private static final double LARGE = 1e7;

    private Decimals() {}

    public static String of(double value) {
        return append(new StringBuilder(), value).toString();
    }

    /** A whole number has no decimal point. Most others have at most three decimals, and need no search for digits. */
    public static StringBuilder append(StringBuilder text, double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return text.append((long) value);
        }
        double thousandths = Math.rint(Math.abs(value) * THOUSAND);
        if (!(Math.abs(value) < LARGE && thousandths / THOUSAND == Math.abs(value))) {
            return text.append(NumberOutput.toString(value, true));
        }
        long digits = (long) thousandths;
        (value < 0 ? text.append('-') : text).append(digits / THOUSAND).append('.');
        for (int rest = (int) (digits % THOUSAND); rest > 0; rest = rest % 100 * 10) {
            text.append((char) ('0' + rest / 100));
        }
        return text;
    }
}
