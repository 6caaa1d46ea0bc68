package io.hotspots.io.internal.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be
 * @param withComma its value if the decimal mark is a comma; NaN if it cannot be
 */
public record NumberText(double withPoint, double withComma) {
    private static final String GAP = "[ '\\u00a0\\u202f\\u2009\\u2019]";
    private static final Pattern POINT = pattern(",", "\\.");
    private static final Pattern COMMA = pattern("\\.", ",");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff0b-\\uff19]");
    private static final Pattern GAPS = Pattern.compile(GAP);
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();

    private static Pattern pattern(String group, String mark) {
        String grouped = "[1-9]\\d{0,2}(?:(?:" + group + "|" + GAP + ")\\d{3}){1,6}|[1-9]\\d?(?:" + group
                + "\\d{2}){1,4}" + group + "\\d{3}";
        return Pattern.compile("[+-]?(?:(?:" + grouped + ")(?:" + mark + "\\d+)?|(?:\\d+(?:" + mark + "\\d*)?|" + mark
                + "\\d+)(?:[eE][+-]?\\d+)?)");
    }

    public static NumberText of(String cell) {
        NumberText plain = plain(cell);
        if (plain != null) {
            return plain;
        }
        String text = FULL_WIDTH
                .matcher(cell.replace('\u2212', '-'))
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        return new NumberText(read(text, POINT, ",", '.'), read(text, COMMA, ".", ','));
    }

    /** The usual case, without patterns: up to 15 digits, which one exact division turns into the nearest double. */
    private static @Nullable NumberText plain(String cell) {
        boolean negative = cell.startsWith("-");
        long digits = 0;
        int count = 0;
        int beforePoint = -1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < POWERS.length - 1) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == '.' && beforePoint < 0) {
                beforePoint = count;
            } else {
                return null;
            }
        }
        if (count == 0) {
            return null;
        }
        double whole = negative ? -digits : digits;
        if (beforePoint < 0) {
            return new NumberText(whole, whole);
        }
        boolean couldBeThousands = count - beforePoint == 3
                && beforePoint >= 1
                && beforePoint <= 3
                && cell.charAt(negative ? 1 : 0) != '0';
        return new NumberText(whole / POWERS[count - beforePoint], couldBeThousands ? whole : Double.NaN);
    }

    private static double read(String text, Pattern pattern, String group, char mark) {
        return pattern.matcher(text).matches()
                ? Double.parseDouble(
                        GAPS.matcher(text).replaceAll("").replace(group, "").replace(mark, '.'))
                : Double.NaN;
    }

    /** The text of a stored number. With an exponent, 1.234 cannot be taken for a thousand. */
    public static String unmistakable(BigDecimal number) {
        BigDecimal exact = number.stripTrailingZeros();
        if (exact.scale() <= 0 && exact.scale() >= -20) {
            return exact.toPlainString();
        }
        return exact + (of(exact.toString()).isAmbiguous() ? "E0" : "");
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Whether the two marks give two values, as for 1,234. */
    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The decimal mark that the text proves, if any. */
    public Optional<Character> mark() {
        return Double.isNaN(withPoint) == Double.isNaN(withComma)
                ? Optional.empty()
                : Optional.of(Double.isNaN(withComma) ? '.' : ',');
    }

    /** The value of a text that is not ambiguous. */
    public double value() {
        return Double.isNaN(withPoint) ? withComma : withPoint;
    }
}
