package io.hotspots.core.internal.summary;

import io.hotspots.api.Arguments;
import io.hotspots.api.PluginException;
import io.hotspots.api.SettingException;
import io.hotspots.api.Summary;
import io.hotspots.core.internal.inference.AdjustedTest;
import io.hotspots.core.internal.inference.Holm;
import io.hotspots.core.internal.inference.StudentTest;
import io.hotspots.core.internal.inference.VarianceTest;
import io.hotspots.core.internal.plugin.Bound;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The numbers that the summaries gave, with a column for each name and series. It is for one thread. */
final class SummaryTable {
    private final Map<List<String>, SummaryColumn> columns = new LinkedHashMap<>();

    /** For each plugin that failed, the first thing that went wrong. */
    private final Map<String, PluginException> failures = new LinkedHashMap<>();

    /** What the summaries made of one person. A plugin that failed gave no numbers, and the others' stand. */
    record Row(Map<String, List<Summary.Value>> values, Map<String, PluginException> failures) {
        /** Calls each summary, on any thread. */
        static Row of(List<Bound<Summary>> summaries, BiFunction<Summary, Arguments, List<Summary.Value>> method) {
            Row row = new Row(new LinkedHashMap<>(), new LinkedHashMap<>());
            for (Bound<Summary> summary : summaries) {
                try {
                    row.values.put(
                            summary.name(),
                            summary.call((plugin, arguments) -> List.copyOf(method.apply(plugin, arguments))));
                } catch (PluginException e) {
                    row.failures.put(summary.name(), e);
                }
            }
            return row;
        }
    }

    /**
     * Adds numbers of the person at a place.
     *
     * @param worth the share of their people that any new columns are worth
     */
    void add(int person, Row row, double worth) {
        row.failures.forEach(failures::putIfAbsent);
        row.values.forEach((plugin, values) -> add(person, plugin, values, worth));
    }

    private void add(int person, String plugin, List<Summary.Value> values, double worth) {
        for (Summary.Value value : values) {
            SummaryColumn column = columns.computeIfAbsent(
                    List.of(value.name(), value.series()), unused -> new SummaryColumn(plugin, value, worth));
            if (column.value(person).isPresent()) {
                throw new SettingException("two summaries give '" + value.name() + "' of " + value.series()
                        + "; rename the number in one of them, or leave one out");
            }
            column.put(person, value);
        }
    }

    /** A table with the same numbers, to which others can be added. */
    SummaryTable copy() {
        SummaryTable copy = new SummaryTable();
        columns.forEach((key, column) -> copy.columns.put(key, column.copy()));
        copy.failures.putAll(failures);
        return copy;
    }

    List<SummaryColumn> columns() {
        return List.copyOf(columns.values());
    }

    List<PluginException> failures() {
        return List.copyOf(failures.values());
    }

    /** Each column's mean and spread. The p-values of one name are adjusted over the series, and Y's stand alone. */
    List<StudyAnswers.Mean> means(String y) {
        Map<SummaryColumn, StudyAnswers.Mean> means = new HashMap<>();
        for (List<SummaryColumn> family : columns.values().stream()
                .collect(Collectors.groupingBy(column -> List.of(column.name, column.series.equals(y))))
                .values()) {
            Map<SummaryColumn, StudentTest> tests = new HashMap<>();
            Map<SummaryColumn, VarianceTest> spreads = new HashMap<>();
            for (SummaryColumn column : family) {
                column.mean().ifPresent(test -> tests.put(column, test));
                column.between().ifPresent(test -> spreads.put(column, test));
            }
            Map<SummaryColumn, AdjustedTest> adjusted = AdjustedTest.family(tests);
            double[] all =
                    spreads.values().stream().mapToDouble(VarianceTest::p).toArray();
            family.forEach(column -> means.put(
                    column,
                    new StudyAnswers.Mean(
                            column,
                            Optional.ofNullable(adjusted.get(column)),
                            Optional.ofNullable(spreads.get(column))
                                    .map(test -> new StudyAnswers.Spread(test, Holm.adjust(test.p(), all))))));
        }
        return columns.values().stream().map(means::get).toList();
    }
}
