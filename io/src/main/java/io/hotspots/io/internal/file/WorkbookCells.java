package io.hotspots.io.internal.file;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Turns the cells of a workbook into text that the readers of CSV cells cannot mistake. */
final class WorkbookCells {
    /** What a format shows as it is: quoted and escaped text, colours and locales, but not the elapsed time [h]. */
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|\\[(?!h+]|m+]|s+])[^]]*]|[\\\\_*].");

    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]");
    private static final Pattern TIME_CODES = Pattern.compile("(?i)h|m]?:s|\\[[ms]");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private enum Shown {
        DATE,
        TIME,
        NUMBER
    }

    private final Map<String, Shown> formats = new HashMap<>();
    private final boolean calculated;

    WorkbookCells(boolean calculated) {
        this.calculated = calculated;
    }

    String text(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
            // A formula that was never calculated must not pass for a missing value.
            boolean pending = raw.isEmpty() && cell.getFormula() != null && !calculated;
            return value != null ? unescaped(value.toString()) : pending ? "=" + cell.getFormula() : raw;
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return switch (shown(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format)) {
            case DATE -> cell.asDate().toString();
            case TIME -> time(number.doubleValue());
            case NUMBER -> number(number, format);
        };
    }

    /** A workbook writes a control character as its code, such as _x000D_ for a carriage return. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private Shown shown(int id, String format) {
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
            return Shown.DATE;
        } else if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
            return Shown.TIME;
        }
        return formats.computeIfAbsent(format, unused -> {
            String codes = LITERALS.matcher(format).replaceAll("");
            return DATE_CODES.matcher(codes).find()
                    ? Shown.DATE
                    : TIME_CODES.matcher(codes).find() ? Shown.TIME : Shown.NUMBER;
        });
    }

    /** A cell that shows only its time may hold a date too; no duration lasts for decades. */
    private static String time(double days) {
        long seconds = Math.round((days > 10_000 ? days % 1 : Math.abs(days)) * 86_400);
        return String.format(
                Locale.ROOT, "%s%d:%02d:%02d", days < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static String number(BigDecimal number, String format) {
        BigDecimal exact = number.stripTrailingZeros();
        if (exact.scale() > 0 || exact.scale() < -20) {
            // With an exponent, 1.234 cannot be taken for a thousand.
            return exact.toString().contains("E") || exact.scale() != 3 ? exact.toString() : exact + "E0";
        }
        String digits = exact.toPlainString();
        boolean padded = exact.signum() >= 0 && format.chars().allMatch(c -> c == '0');
        return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }
}
