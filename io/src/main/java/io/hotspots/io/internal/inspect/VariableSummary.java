package io.hotspots.io.internal.inspect;

import io.hotspots.core.Participant;
import io.hotspots.io.internal.text.Phrases;
import io.hotspots.io.internal.text.Vocabulary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** One variable's daily values, as a cohort has them. */
final class VariableSummary {
    final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

    /** The warnings, each after its participant. */
    final List<String> suspects = new ArrayList<>();

    /** The most days that anyone has of it. */
    int longest;

    boolean whole = true;

    private final String name;
    private int people;

    private boolean wanders;

    VariableSummary(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    void add(Participant person) {
        double[] values = person.asRead(name).values();
        for (int i = 0; i < values.length; i++) {
            range.accept(values[i]);
            whole &= values[i] % 1 == 0;
            wanders |= i > 1 && Math.signum(values[i] - values[i - 1]) != Math.signum(values[1] - values[0]);
        }
        people += values.length > 0 ? 1 : 0;
        longest = Math.max(longest, values.length);
        person.suspects().stream()
                .filter(suspect -> suspect.series().equals(name))
                .forEach(suspect -> suspects.add(person.id() + ": " + suspect.warning()));
    }

    /** An age keeps still, a count of rows keeps rising, and a latitude moves by a tiny share of its size. */
    boolean isMeasure() {
        boolean varies = wanders && range.getMax() - range.getMin() > 0.01 * Math.abs(range.getMax());
        return (varies || longest < 5)
                && people > 0
                && range.getMax() < 5e8
                && !Vocabulary.any(
                        name, Vocabulary.MAYBE_PERSON, Vocabulary.PERSON, Vocabulary.OCCASION, Vocabulary.STAGE)
                && !Vocabulary.any(name, Vocabulary.CALENDAR, Vocabulary.DAY_NUMBER, Vocabulary.TECHNICAL);
    }

    /** Its row in the table of columns. */
    List<String> row(String kind) {
        String span = people == 0 ? "" : rounded(range.getMin()) + " to " + rounded(range.getMax());
        String warnings = suspects.isEmpty() ? "" : Phrases.count(suspects.size(), "warning");
        String shown = kind.equals("numbers") && whole ? "whole numbers" : kind;
        return List.of(name, shown, span, Long.toString(range.getCount()), Integer.toString(people), warnings);
    }

    private static String rounded(double value) {
        if (Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)) {
            return String.format(Locale.ROOT, "%.3g", value);
        }
        double fourDigits = BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
        return Phrases.number(Math.abs(value) >= 1000 ? Math.rint(value) : fourDigits);
    }
}
