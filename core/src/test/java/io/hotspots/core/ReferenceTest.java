package io.hotspots.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.api.Change;
import io.hotspots.api.Detection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class ReferenceTest {
    private static Map<String, double[]> table(String name) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/reference", name)).stream()
                .map(line -> line.split(","))
                .toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int c = 1; c < rows.get(0).length; c++) {
            int column = c;
            columns.put(
                    rows.get(0)[c],
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[column]))
                            .toArray());
        }
        return columns;
    }

    private static Run run(Recipe recipe) throws IOException {
        Map<String, double[]> pair = table("pair.csv");
        return Data.only(Data.of(recipe).analyze(pair.get("y"), pair.get("x")));
    }

    @Test
    void everyCurveAgreesAtEveryRow() throws IOException {
        Map<String, double[]> curves = table("pair-curves-window-20.csv");
        assertThat(curves).hasSize(10);
        for (Map.Entry<String, double[]> expected : curves.entrySet()) {
            Detection detection =
                    run(Data.PLAIN.with("anchor", expected.getKey())).anchor();
            assertThat(detection.curve().values())
                    .as(expected.getKey())
                    .containsExactly(
                            Arrays.stream(expected.getValue()).map(Math::abs).toArray(), within(1e-8));
            // D has no sign; that of a single T shows in the description of its changes.
            for (Change change : detection.changes()) {
                if (change.shifts().size() == 1
                        && change.day() >= 20
                        && change.day() <= detection.curve().size() - 20) {
                    assertThat(change.shifts().get(0).score())
                            .isCloseTo(expected.getValue()[change.day() - 1], within(1e-8));
                }
            }
        }
    }

    @Test
    void changesAndHotspotsAreExact() throws IOException {
        Map<String, Object> expected =
                new Yaml().load(Files.readString(Path.of("src/test/resources/reference/pair-results.json")));
        Map<String, List<Integer>> changes = new HashMap<>();
        Run run = run(Data.PLAIN.with("rules", "threshold"));
        run.detections().forEach(detection -> changes.put(detection.name(), Data.days(detection)));
        changes.put(
                "x.mean+x.variance",
                Data.days(run(Data.PLAIN.with("anchor", "x.mean+x.variance")).anchor()));
        assertThat(changes).isEqualTo(expected.get("changes"));
        assertThat(run.hotspots().stream()
                        .map(found -> List.of(
                                found.hotspot().period().first(),
                                found.hotspot().period().last()))
                        .toList())
                .isEqualTo(expected.get("thresholdHotspots"));
    }
}
