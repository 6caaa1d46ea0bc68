package io.hotspots.report.internal.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.hotspots.api.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers: for programs with the fewest digits that read back as the same double, and for readers rounded. */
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

    /** Rounded for a reader, with commas between the thousands. {@link String#format} would slow a large report. */
    public static String grouped(double value, int decimals) {
        BigDecimal rounded = new BigDecimal(of(value)).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.toPlainString());
        int first = rounded.signum() < 0 ? 1 : 0;
        for (int at = digits.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > first; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** One value for a reader: to four digits, but with all of its whole part. */
    public static String shown(double value) {
        BigDecimal rounded = new BigDecimal(of(value), new MathContext(4)).stripTrailingZeros();
        return grouped(value, Math.max(0, rounded.scale()));
    }

    /** Rounds the values of a series alike, to a thousandth or less of the range of another, or of itself. */
    public static Series withinRange(Series series, Series ranged) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : ranged.values()) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double scale = Math.pow(10, Math.max(0, 3 - Math.floor(Math.log10(most - least))));
        double[] values = series.values();
        for (int t = 0; t < values.length; t++) {
            double rounded = Math.rint(values[t] * scale) / scale;
            values[t] = Double.isFinite(rounded) ? rounded : values[t];
        }
        return series.withValues(values);
    }

    /** A coordinate of a drawing, to one decimal. */
    public static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }
}
