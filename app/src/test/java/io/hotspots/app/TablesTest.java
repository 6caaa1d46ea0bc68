package io.hotspots.app;

import static io.hotspots.app.Diaries.only;
import static io.hotspots.app.Diaries.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The CSV tables and the JSON, against the input and each other. */
class TablesTest {
    @TempDir
    Path folder;

    private List<NamedCsvRecord> table(String name) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(Files.readString(folder.resolve(name))).stream()
                .toList();
    }

    private JsonNode json() throws IOException {
        return Call.JSON.readTree(folder.resolve("result.json").toFile());
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    @Test
    void daysCarryTheirValuesRegimesEvidenceAndLabels() throws IOException {
        Path file = new Diaries()
                .person("\"a, \"\"b\"\"\"", 0, 120, step(60), only(day -> day != 10, step(60)))
                .write(folder);
        Call.of(
                        "analyze",
                        file,
                        "--y stress --x steps --bootstrap 50 --prepare steps=interpolate --curves --out",
                        folder)
                .succeeds();
        List<NamedCsvRecord> days = table("days.csv");
        assertThat(days)
                .hasSize(240)
                .allSatisfy(row -> assertThat(row.getFields()).hasSize(23).startsWith("a, \"b\"", "calibrated"));
        assertThat(days)
                .filteredOn(row -> row.getField("filled").equals("true"))
                .extracting(row -> row.getField("series") + " " + row.getField("time"))
                .containsExactly("steps 2024-01-11");

        double[] stress = table("diaries.csv").stream()
                .mapToDouble(row -> number(row, "stress"))
                .toArray();
        JsonNode run = json().at("/participants/0/runs/0");
        for (int day = 0; day < 120; day++) {
            NamedCsvRecord row = days.get(day);
            double sum = 0;
            double squares = 0;
            for (int other = day / 60 * 60; other < day / 60 * 60 + 60; other++) {
                sum += stress[other];
                squares += stress[other] * stress[other];
            }
            assertThat(number(row, "value")).isEqualTo(stress[day]);
            assertThat(row.getField("regime")).isEqualTo(day < 60 ? "1" : "2");
            assertThat(number(row, "regime_mean")).isCloseTo(sum / 60, within(1e-4));
            assertThat(number(row, "regime_sd")).isCloseTo(Math.sqrt((squares - sum * sum / 60) / 59), within(1e-5));
            assertThat(number(row, "evidence"))
                    .isCloseTo(run.at("/detectors/0/curve/" + day).asDouble(), within(5e-4));
            assertThat(row.getField("change")).isEqualTo(day == 59 ? "abrupt" : "");
            boolean inside = day + 1 >= run.at("/hotspots/0/from").asInt()
                    && day + 1 <= run.at("/hotspots/0/to").asInt();
            assertThat(row.getField("hotspot") + "," + row.getField("firm")).isEqualTo(inside ? "true,true" : "false,");
        }
        assertThat(days.get(59).getField("hotspot")).isEqualTo("true");
    }

    @Test
    void aJointRunNamesItsMeasuresAndRepeatsNoChange() throws IOException {
        Path file = new Diaries().person("a", 0, 120, step(60), step(60)).write(folder);
        Files.writeString(
                file,
                Files.readString(file).replaceAll("(?m)(,[\\d.]+)$", "$1$1").replace("steps", "steps,sleep"));
        String text = Call.of(
                        "analyze",
                        file,
                        "--y stress --x steps,sleep --preset calibrated --bootstrap 50 --rule consensus:of=2 --out",
                        folder)
                .succeeds()
                .out();
        assertThat(text).contains("Firm hotspot with steps and sleep");
        assertThat(table("hotspots.csv"))
                .extracting(row -> row.getField("measures"))
                .containsExactly("steps+sleep");
        assertThat(table("changes.csv"))
                .extracting(row -> row.getField("x") + " " + row.getField("variables"))
                .containsExactly("steps stress", "steps steps", "sleep stress", "sleep sleep");
        assertThat(json().at("/participants/0/runs").findValuesAsText("joint"))
                .containsExactly("false", "false", "true");
    }

    @Test
    void theTableOfAssociationsAgreesWithTheJson() throws IOException {
        Diaries diaries = new Diaries().person("rising", 0, 200, day -> 20 + day / 8.0, day -> 20);
        for (int i = 0; i < 9; i++) {
            diaries.person("p" + i, 0, 100, step(50), step(50));
        }
        Call.of("analyze", diaries.write(folder), Diaries.FLAGS, "--out", folder)
                .succeeds();
        JsonNode association = json().at("/cohort/associations/0");
        assertThat(table("associations.csv"))
                .singleElement()
                .satisfies(row -> List.of(
                                "preset", "x", "participants", "hotspots", "expected", "p", "adjustedP", "yUpXUp")
                        .forEach(key -> assertThat(row.getField(key))
                                .isEqualTo(association.get(key).asText())));
    }
}
