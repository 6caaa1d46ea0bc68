package io.hotspots.io.internal.file;

import io.hotspots.io.internal.cell.Cells;
import io.hotspots.io.internal.cell.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a workbook into text that the readers of CSV cells cannot mistake. */
final class WorkbookCells {
    /** What a format shows as it is: quoted and escaped text, colours and locales, but not the elapsed time [h]. */
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|\\[(?!h+]|m+]|s+])[^]]*]|[\\\\_*].");

    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]");
    private static final Pattern TIME_CODES = Pattern.compile("(?i)h|m]?:s|\\[[ms]");

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private enum Shown {
        DATE,
        DATE_AND_TIME,
        TIME,
        NUMBER
    }

    private final Map<String, Shown> formats = new HashMap<>();
    private final WorkbookParts parts;

    WorkbookCells(WorkbookParts parts) {
        this.parts = parts;
    }

    String text(Cell cell) {
        Object value = cell.getValue();
        if (cell.getFormula() != null && isUncalculated(cell.getRawValue())) {
            return Cells.UNCALCULATED + cell.getFormula();
        }
        if (!(value instanceof BigDecimal number)) {
            return value != null ? unescaped(value.toString()) : Objects.requireNonNullElse(cell.getRawValue(), "");
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        double days = number.doubleValue();
        return switch (shown(Objects.requireNonNullElse(cell.getDataFormatId(), 0), format)) {
            case DATE -> (days % 1 == 0 ? cell.asDate().toLocalDate() : cell.asDate()).toString();
            // Within the calendar's first year, days and hours are a duration.
            case DATE_AND_TIME -> days < 367 ? time(days) : cell.asDate().toString();
            case TIME -> time(days);
            case NUMBER -> number(number, format);
        };
    }

    /** Programs that write a formula leave out its result, or leave it empty, or write 0 and ask for a calculation. */
    private boolean isUncalculated(@Nullable String result) {
        return result == null
                || (result.isEmpty() && !parts.hasTextResults())
                || (parts.awaitsCalculation() && result.matches("0?"));
    }

    /** A workbook writes a control character as its code, such as _x000D_ for a carriage return. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private Shown shown(int id, String format) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || (id >= 50 && id <= 58)) {
            return Shown.DATE;
        } else if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
            return Shown.TIME;
        }
        return formats.computeIfAbsent(format, unused -> {
            String codes = LITERALS.matcher(format).replaceAll("");
            boolean time = TIME_CODES.matcher(codes).find();
            if (DATE_CODES.matcher(codes).find()) {
                return time ? Shown.DATE_AND_TIME : Shown.DATE;
            }
            return time ? Shown.TIME : Shown.NUMBER;
        });
    }

    /** A cell that shows only its time may hold a date too; no duration lasts for decades. */
    private static String time(double days) {
        Duration time = Duration.ofMillis(Math.round((days > 10_000 ? days % 1 : Math.abs(days)) * 86_400_000));
        return String.format(
                        Locale.ROOT,
                        "%s%d:%02d:%02d.%03d",
                        days < 0 ? "-" : "",
                        time.toHours(),
                        time.toMinutesPart(),
                        time.toSecondsPart(),
                        time.toMillisPart())
                .replace(".000", "");
    }

    private static String number(BigDecimal number, String format) {
        // A spreadsheet shows 15 digits, so that its 1.1000000000000001 is 1.1.
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        String digits = NumberText.unmistakable(whole ? number : number.round(new MathContext(15)));
        boolean padded = whole && number.signum() >= 0 && format.chars().allMatch(c -> c == '0');
        return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
    }
}
