package io.hotspots.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** The figures that the paper prints. */
final class PrintedTables {
    private static final Map<Figure.Key, Double> FIGURES = load();

    private PrintedTables() {}

    static OptionalDouble find(Figure.Key key) {
        Double value = FIGURES.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** A scenario's figures for the methods that were not run. */
    static List<Figure> quoted(String study, Scenario scenario, Set<String> methodsRun) {
        List<Figure> figures = new ArrayList<>();
        FIGURES.forEach((key, value) -> {
            if (key.study().equals(study)
                    && key.scenario().equals(scenario.name())
                    && key.signal().equals(scenario.signal())
                    && !methodsRun.contains(key.method())) {
                figures.add(new Figure(key, value, OptionalDouble.empty(), OptionalDouble.of(value)));
            }
        });
        return figures;
    }

    private static Map<Figure.Key, Double> load() {
        Map<Figure.Key, Double> figures = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(PrintedTables.class.getResourceAsStream("printed.csv"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        String[] cells = line.split(",", -1);
                        for (int signal = 1; signal <= 6; signal++) {
                            figures.put(
                                    new Figure.Key(
                                            cells[0], cells[1], cells[2], cells[3], Integer.toString(signal), cells[4]),
                                    Double.valueOf(cells[4 + signal]));
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return figures;
    }
}
