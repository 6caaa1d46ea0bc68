package io.hotspots.app.internal.simulate;

import io.hotspots.api.Interval;
import io.hotspots.api.Series;
import io.hotspots.core.Participant;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Escapes;
import io.hotspots.report.internal.format.Wording;
import io.hotspots.simulation.Figure;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the figures of a simulation study. */
final class FigureWriter {
    private FigureWriter() {}

    static void csv(List<Figure> figures, Writer out) throws IOException {
        CsvTable csv = new CsvTable(
                out,
                List.of(
                        "study",
                        "scenario",
                        "method",
                        "window",
                        "case",
                        "metric",
                        "value",
                        "error",
                        "printed",
                        "source"));
        for (Figure figure : figures) {
            Figure.Key key = figure.key();
            csv.row(Map.of(
                    "study",
                    key.study(),
                    "scenario",
                    key.scenario(),
                    "method",
                    key.method(),
                    "window",
                    key.window(),
                    "case",
                    key.signal(),
                    "metric",
                    key.metric(),
                    "value",
                    new CsvTable.Literal(decimals(figure.value(), 4)),
                    "error",
                    optional(figure.error(), 4),
                    "printed",
                    optional(figure.printed(), 3),
                    "source",
                    figure.isQuoted() ? "quoted" : "measured"));
        }
        csv.flush();
    }

    /** One simulated person as a data file. */
    static void sample(Participant person, Writer out) throws IOException {
        List<Series> series = Stream.of("y", "x")
                .map(person::series)
                .filter(one -> one.size() > 0)
                .toList();
        CsvTable csv = new CsvTable(
                out,
                Stream.concat(Stream.of("day"), series.stream().map(Series::name))
                        .toList());
        for (int day = 1; day <= person.span().map(Interval::last).orElse(0); day++) {
            Map<String, Object> row = new HashMap<>(Map.of("day", day));
            for (Series one : series) {
                if (one.rowOf(day) >= 0) {
                    row.put(one.name(), one.value(one.rowOf(day)));
                }
            }
            csv.row(row);
        }
        csv.flush();
    }

    /** A table with the paper's cases side by side. */
    static void text(List<Figure> figures, int replications, Writer out) throws IOException {
        out.write("Each cell: our estimate +- its Monte Carlo standard error, from "
                + Wording.count(replications, "replication")
                + " [the paper's printed value].\n");
        List<String> cases =
                figures.stream().map(figure -> figure.key().signal()).distinct().toList();
        Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
        for (Figure figure : figures) {
            Figure.Key key = figure.key();
            rows.computeIfAbsent(
                            List.of(key.scenario(), key.method(), key.window(), key.metric()),
                            unused -> new HashMap<>())
                    .put(key.signal(), cell(figure));
        }
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(
                        Stream.of("scenario", "method", "window", "metric"),
                        cases.stream().map(signal -> signal.isEmpty() ? "value" : "case " + signal))
                .toList());
        rows.forEach((labels, cells) -> table.add(Stream.concat(
                        labels.stream().map(Escapes::line),
                        cases.stream().map(signal -> cells.getOrDefault(signal, "")))
                .toList()));
        int[] widths = IntStream.range(0, table.get(0).size())
                .map(column -> table.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        String scenario = "";
        for (List<String> row : table) {
            out.write(row.get(0).equals(scenario) ? "" : "\n");
            scenario = row.get(0);
            out.write(IntStream.range(0, widths.length)
                            .mapToObj(column -> row.get(column)
                                    + " "
                                            .repeat(widths[column]
                                                    - row.get(column).length()))
                            .collect(Collectors.joining("  "))
                            .stripTrailing()
                    + "\n");
        }
        out.flush();
    }

    private static String cell(Figure figure) {
        int places = figure.key().metric().contains("length") ? 1 : 3;
        String printed = figure.printed().isPresent() ? "[" + optional(figure.printed(), places) + "]" : "";
        return (decimals(figure.value(), places) + "+-" + optional(figure.error(), places) + " " + printed).strip();
    }

    private static String optional(OptionalDouble value, int places) {
        return value.isPresent() ? decimals(value.getAsDouble(), places) : "";
    }

    private static String decimals(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
