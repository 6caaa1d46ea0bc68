package io.hotspots.io.internal.inspect;

import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.io.internal.text.Phrases;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One variable, as a cohort has it.
 *
 * @param range its daily values
 * @param longest the most days that anyone has of it
 * @param wanders whether it does more than keep still or keep rising in someone, unlike an age or a count of rows
 * @param suspects the warnings, each after its participant
 */
record VariableSummary(
        String name,
        DoubleSummaryStatistics range,
        int people,
        int longest,
        boolean whole,
        boolean wanders,
        List<String> suspects) {
    static List<VariableSummary> of(Cohort cohort, List<String> names) {
        List<VariableSummary> all = new ArrayList<>();
        names.forEach(name -> all.add(
                new VariableSummary(name, new DoubleSummaryStatistics(), 0, 0, true, false, new ArrayList<>())));
        for (Participant person : cohort) {
            all.replaceAll(summary -> summary.with(person));
        }
        return all;
    }

    private VariableSummary with(Participant person) {
        double[] values = person.series(name).values();
        DoubleStream.of(values).forEach(range);
        person.suspects().stream()
                .filter(suspect -> suspect.series().equals(name))
                .forEach(suspect -> suspects.add(person.id() + ": " + suspect.warning()));
        return new VariableSummary(
                name,
                range,
                people + (values.length > 0 ? 1 : 0),
                Math.max(longest, values.length),
                whole && DoubleStream.of(values).allMatch(value -> value == Math.rint(value)),
                wanders
                        || IntStream.range(1, values.length)
                                        .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
                                        .distinct()
                                        .count()
                                > 1,
                suspects);
    }

    /** Whether it varies as a measure does. A latitude or a timestamp moves by a tiny share of its size. */
    boolean isMeasure() {
        return (wanders || longest < 5) && range.getMax() - range.getMin() > 0.01 * Math.abs(range.getMax());
    }

    String span() {
        return range.getCount() == 0 ? "" : rounded(range.getMin()) + " to " + rounded(range.getMax());
    }

    private static String rounded(double value) {
        return Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6)
                ? String.format(Locale.ROOT, "%.3g", value)
                : Phrases.number(
                        Math.abs(value) >= 1000
                                ? Math.rint(value)
                                : BigDecimal.valueOf(value)
                                        .round(new MathContext(4))
                                        .doubleValue());
    }
}
