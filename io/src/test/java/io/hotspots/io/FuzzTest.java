package io.hotspots.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.SettingException;
import io.hotspots.core.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a file or a setting holds, it is read or clearly refused. */
class FuzzTest extends Study {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "12",
            "31",
            "60",
            "99",
            "007",
            "2024",
            "0000",
            "1704135600",
            "99999999999999999999",
            "-",
            "+",
            "/",
            ".",
            ",",
            ":",
            ";",
            "=",
            "!=",
            "`",
            "(",
            "[",
            " ",
            "\t",
            "\n",
            "\r",
            "\"",
            "T",
            "Z",
            "e",
            "E+",
            "h",
            "min",
            "PM",
            "UTC",
            "+01:00",
            "Mar",
            "Mon",
            "th",
            "NA",
            "day_",
            "mood",
            "id",
            "date",
            "value",
            "none",
            "\u00a0",
            "\u2212",
            "\uff15",
            "\u0663",
            "\u5e74",
            "\ufeff",
            "\0",
            "2024-03-31",
            "31/03/24",
            "7:30",
            "1,234");

    /** A longer search is a matter of -Dfuzz.rounds. */
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 50);

    private final Random random = new Random(3);
    private int accepted;
    private int refused;

    private String noise() {
        return IntStream.rangeClosed(0, random.nextInt(5))
                .mapToObj(i -> PIECES.get(random.nextInt(PIECES.size())))
                .collect(Collectors.joining());
    }

    private String mutated(String text) {
        int from = random.nextInt(text.length() + 1);
        return text.substring(0, from) + noise() + text.substring(Math.min(text.length(), from + random.nextInt(4)));
    }

    private void attempt(String input, Runnable reading) {
        try {
            reading.run();
            accepted++;
        } catch (InputException | SettingException e) {
            refused++;
            assertThat(e.getMessage()).as(input).isNotBlank().doesNotContain("java.", "Exception");
        } catch (RuntimeException e) {
            throw new AssertionError(input, e);
        }
    }

    private void attemptRead(Recipe recipe, List<String> columns, Path file, String input) {
        attempt(
                input,
                () -> CohortFiles.read(recipe, columns, file)
                        .forEach(person -> assertThat(DoubleStream.of(
                                                person.series(columns.get(0)).values())
                                        .allMatch(Double::isFinite))
                                .isTrue()));
    }

    private void bothOutcomesOccurred() {
        assertThat(accepted).isPositive();
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2024-03-31T23:30:00+01:00", "31 Mar 2024 7:30 PM", "1704135600", "day_60_arm_1", "45292.5", "12"
            })
    void datesAndNumbers(String time) {
        Recipe recipe = Recipe.defaults().with("zone", "Europe/Oslo");
        for (int i = 0; i < ROUNDS; i++) {
            String row = i % 2 == 0
                    ? mutated(time) + "|3"
                    : time + "|"
                            + mutated(
                                    List.of("1,234.5", "-2e3", "7:30", "7h 30m").get(random.nextInt(4)));
            String text = "date|mood\n" + time + "|3\n" + time + "|4\n" + row + "\n";
            attemptRead(recipe, List.of("mood"), file("data.csv", text), text);
        }
        bothOutcomesOccurred();
    }

    @Test
    void settings() {
        Path file = file("data.csv", "id,date,mood,value\nA,2024-01-01,3,1\nA,2024-01-01,4,2\n");
        List<String> keys = List.of(
                "missing", "levels", "aggregate", "where", "pool", "zone", "id", "time", "value", "encoding", "sheet");
        for (int i = 0; i < 4 * ROUNDS; i++) {
            String key = keys.get(i % keys.size());
            String value = random.nextBoolean() ? noise() : mutated("mood=sum,`id`=3");
            attemptRead(Recipe.defaults().with(key, value), List.of("mood"), file, key + " " + value);
        }
        bothOutcomesOccurred();
    }

    @ParameterizedTest
    @CsvSource({
        "tidy.csv,mood",
        "three-header-rows.csv,Q1",
        "sectioned-export.csv,Steps",
        "r-row-names.txt,mood",
        "valid-note.csv,stress",
        "event-days-missed.csv,mood",
        "wide-remarks/mood.csv,P1",
        "formula.xlsx,stress",
        "steps.json,value"
    })
    void wholeFiles(String name, String column) throws IOException {
        String original = Files.readString(Path.of("src/test/resources/cases", name), ISO_8859_1);
        for (int i = 0; i < ROUNDS / 5; i++) {
            String text = i == 0
                    ? original
                    : original.substring(
                            0, i % 2 == 0 ? original.length() : random.nextInt(Math.min(400, original.length())));
            for (int edits = i % 4; edits > 0; edits--) {
                text = mutated(text);
            }
            Path file = file("data", text.getBytes(ISO_8859_1));
            attemptRead(Recipe.defaults(), List.of(column), file, text);
            attempt(text, () -> inspect(file));
        }
        bothOutcomesOccurred();
    }
}
