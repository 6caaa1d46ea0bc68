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

/**
 * One variable, as a cohort has it.
 *
 * @param range its daily values
 * @param longest the most days that anyone has of it
 * @param suspects the warnings, each after its participant
 */
record VariableSummary(
        String name, DoubleSummaryStatistics range, int people, int longest, boolean whole, List<String> suspects) {
    static List<VariableSummary> of(Cohort cohort, List<String> names) {
        List<VariableSummary> all = new ArrayList<>();
        names.forEach(name ->
                all.add(new VariableSummary(name, new DoubleSummaryStatistics(), 0, 0, true, new ArrayList<>())));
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
                suspects);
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
