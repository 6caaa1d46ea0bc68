package io.hotspots.report.internal.format;

import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import io.hotspots.core.ParticipantResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers, days, lists and names, as every output spells them. */
public final class Wording {
    private Wording() {}

    /** A number without an exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A p-value, to two digits. */
    public static String p(double p) {
        return new BigDecimal(Decimals.of(p), new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A p-value with its name, such as "p = 0.03". Below 0.0001 its digits say nothing. */
    public static String pIs(double p) {
        return p < 1e-4 ? "p < 0.0001" : "p = " + p(p);
    }

    /** A correlation or a number of standard deviations, with its sign. */
    public static String signed(double value) {
        return Math.abs(value) < 0.005 ? "0.00" : String.format(Locale.ROOT, "%+.2f", value);
    }

    /** A count that is expected by chance. */
    public static String expected(double count) {
        return count < 0.05 ? "under 0.1" : String.format(Locale.ROOT, count < 100 ? "%.1f" : "%.0f", count);
    }

    public static String status(ParticipantResult result) {
        return word(result.status());
    }

    /** That a person was not analysed, and why; empty if they were. */
    public static Optional<String> whyNot(ParticipantResult result) {
        return result.reason().map(reason -> status(result) + ": " + reason);
    }

    /** A status or a shape. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String sentenceCase(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as "a, b and c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The parts that are not empty, in brackets after a space; or nothing. */
    public static String bracketed(String... parts) {
        String inside = Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return inside.isEmpty() ? "" : " (" + inside + ")";
    }

    public static String day(Participant person, int day) {
        return person.isDated() ? person.label(day) : "day " + day;
    }

    public static String period(Participant person, Interval period) {
        if (period.length() == 1) {
            return day(person, period.first());
        }
        return (person.isDated() ? "" : "days ") + person.label(period.first()) + " to " + person.label(period.last());
    }

    /** A period inside a sentence, such as "from 3 to 11 March 2024" or "on days 3 to 11". */
    public static String during(Participant person, Interval period) {
        if (!person.isDated()) {
            return "on " + period(person, period);
        }
        LocalDate first = LocalDate.ofEpochDay(period.first());
        LocalDate last = LocalDate.ofEpochDay(period.last());
        YearMonth start = YearMonth.from(first);
        YearMonth end = YearMonth.from(last);
        return "from " + first.getDayOfMonth() + (start.equals(end) ? "" : " " + month(start))
                + (start.getYear() == end.getYear() ? "" : " " + start.getYear()) + " to " + last.getDayOfMonth() + " "
                + month(end) + " " + end.getYear();
    }

    /** A period whose ends are vague, such as "March to May 2024". */
    public static String roughly(Participant person, Interval period) {
        if (!person.isDated()) {
            return "about " + period(person, period);
        }
        YearMonth first = YearMonth.from(LocalDate.ofEpochDay(period.first()));
        YearMonth last = YearMonth.from(LocalDate.ofEpochDay(period.last()));
        String start = month(first) + (first.getYear() == last.getYear() ? "" : " " + first.getYear());
        return (first.equals(last) ? "" : start + " to ") + month(last) + " " + last.getYear();
    }

    private static String month(YearMonth month) {
        return sentenceCase(word(month.getMonth()));
    }
}
