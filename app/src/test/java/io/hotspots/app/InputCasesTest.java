package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small exports that are easy to misread, each with its right result. In base.csv, both series change after row 60. */
class InputCasesTest {
    static final Path CASES = Path.of("../io/src/test/resources/cases");

    @TempDir
    Path folder;

    /** The words of a command line; quotes keep spaces within one. */
    static Object[] words(String line) {
        return Pattern.compile("(['\"])(.*?)\\1|\\S+")
                .matcher(line)
                .results()
                .map(word -> new StringBuilder(word.group(word.group(1) == null ? 0 : 2)))
                .toArray();
    }

    private static Call analyze(String file, String flags) {
        return Call.of(
                words("analyze " + CASES.resolve(file) + " --preset calibrated --bootstrap 20 --format json " + flags));
    }

    /** For each person: the id, the days of Y, the times of Y's changes, and a star for each hotspot. */
    private static String summary(Call call) throws IOException {
        List<String> people = new ArrayList<>();
        for (JsonNode person : call.succeeds().participants()) {
            people.add(person.get("id").asText() + " " + person.at("/days/0/used")
                    + person.at("/runs/0/detectors/0/changes").findValuesAsText("time")
                    + "*".repeat(person.at("/runs/0/hotspots").size()));
        }
        return String.join(" ", people);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            base.csv | --y stress --x steps | 1 120[60]*
            folders | --y mood --x steps | p01 90[] p02 90[]
            timestamps-pooled.csv | --y mood --id 'Your study code' | KX12 90[] LM40 90[] TR77 90[]
            tidy.csv | --y mood --x steps | A 90[2024-02-14] B 90[2024-02-14]
            segments-averaged.csv | --y unlocks --time local_segment_start_datetime --where local_segment_label=daily | p01 90[]
            unworn.csv | --y stress_score --x steps --missing stress_score=0,steps=0 | A 60[]
            wide-day-column/mood.csv | --layout wide --y mood | P1 90[] P2 90[]
            blank-rows.csv | --y stress --x steps | 1 110[60]*
            hidden.xlsx | --y stress --x steps | 1 120[2024-02-29]*
            time-default.xlsx | --y stress --aggregate last | 1 120[2024-02-29]
            three-header-rows.csv | --y Q1 --time StartDate --id ExternalReference | P01 90[] P02 90[]
            unix-time.csv | --y mood --zone Europe/Oslo | A 50[]
            r-row-names.txt | --y mood | 7 90[]
            sectioned-export.csv | --y Steps --window 10 | 1 31[]
            wide-remarks/mood.csv | --layout wide --y mood | P1 90[] P2 90[]
            valid-note.csv | --y stress --x steps | 1 120[60]*
            session.csv | --y stress --id session | KwULKDgX2mCdBhz7iiRoaxkMIWLed5TVYtGlaKnK3qpkuVPPcXTnLSdenaLlJWqH 60[] VApOMzn6VwD2NuoypRlHm5x2irSuwO9X4gW42vUiWqwXRpohOLn4JtYFMy36K10E 60[]
            update-time.csv | --y count | 1 90[]
            formula.xlsx | --y stress --x steps | 1 120[2024-02-29]*
            isodate.xlsx | --y stress --x steps | 1 120[2024-02-29]*
            nostyles.xlsx | --y stress --x steps | 1 120[60]*
            comma-header.csv | --y stress --x 'Steps (count, daily)' | 1 120[60]*
            """)
    void areRead(String file, String flags, String expected) throws IOException {
        assertThat(summary(analyze(file, flags))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            timestamps-pooled.csv | --y mood | give --id "Your study code"
            tidy.csv | --y value | the column 'variable'
            segments-averaged.csv | --y unlocks --time local_segment_start_datetime | --where local_segment_label=daily
            segments-averaged.csv | --y unlocks | --where local_segment_label=daily
            session.csv | --y stress | --id session gives 2 people and leaves 0 rows to combine; --id none gives 1 person and leaves 30
            sync-a.csv | --y sleep | --time night_of gives 90 days, --time timestamp gives 13 days
            nights.csv | --y hours_asleep | --time End gives 90 days, --time Start gives 90 days
            source-null.csv | --y steps --aggregate sum | --where source=com.apple.health
            oneday | --y Calories | these are times of one day
            measures | --y value | the files are named after measures
            deviceuuid.csv | --y count | differ in the column 'deviceuuid'
            naps.csv | --y asleep_min | --where nap=false
            stray-quote.csv | --y stress --x steps | row 51, column 2: a quote opens
            unix-time.csv | --y mood | is a Unix time, whose day depends on the place; give the study's time zone, as in --zone
            typo-year-2204.csv | --y mood | row 72, column 'date': '2204-03-11' has the year 2204, which is out of range
            export.xml | --y value | is not a CSV, TSV, xlsx, JSON or zip file; turn its records into rows
            missing-list.csv | --config ../io/src/test/resources/cases/missing-list.yaml | write 'mood=8,9' in quotes
            base.csv | --config ../io/src/test/resources/cases/recipe-cp1252.yaml | cannot be read (its text is not UTF-8); save it
            base.csv | --y stress --x , | --x names no column
            """)
    void areRefusedWithTheCause(String file, String flags, String message) {
        analyze(file, flags).isRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unworn.csv | --y stress_score --x steps | stress_score is 0 on 30 days (2024-03-01 to 2024-03-30)
            code-999.csv | --y mood | mood holds 999 on 24 days
            duplicates-summed.csv | --y steps --aggregate sum | duplicates-summed.csv, rows 92 to 136
            """)
    void nothingRestsOnSuspectValuesUnlessTheyAreKept(String file, String flags, String warning) throws IOException {
        JsonNode person = analyze(file, flags + " --out " + folder)
                .succeeds()
                .participants()
                .get(0);
        assertThat(person.get("warnings").toString()).contains(warning, "set aside");
        assertThat(person.at("/runs/0/detectors/0/changes")).isEmpty();
        assertThat(Files.readString(folder.resolve("report.html")).replaceAll("<[^>]*>", ""))
                .containsSubsequence("Suspect values were set aside", warning);
        assertThat(folder.resolve("suspects.csv")).content().contains(warning);

        JsonNode kept = analyze(file, flags + " --keep all").succeeds().participants();
        assertThat(kept.at("/0/runs/0/detectors/0/changes")).isNotEmpty();
        assertThat(kept.at("/0/warnings").toString()).doesNotContain(warning);
    }

    @Test
    void aStrayYearIsNamedWithItsRow() throws IOException {
        assertThat(analyze("typo-year-2042.csv", "--y mood")
                        .succeeds()
                        .participants()
                        .at("/0/warnings")
                        .toString())
                .contains("2042-03-11", "row 72");
    }

    @Test
    void aNameWithColonsCanBeATarget() throws IOException {
        assertThat(analyze("colon-column.csv", "--y mood --x f:steps:allday --prepare f:steps:allday=interpolate")
                        .succeeds()
                        .participants()
                        .at("/0/days/1/series")
                        .asText())
                .isEqualTo("f:steps:allday");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"a,b | a,b", "a,b,c | a,b;c", "`a,b`,`c` | a,b;c", "c,d | c;d", "`c,d` | c,d", "A,B | A,B"})
    void aCommaPartsNamesUnlessTheHeaderOrBackticksSayOtherwise(String x, String expected) throws IOException {
        Path file = Files.writeString(
                folder.resolve("commas.csv"),
                Files.readString(CASES.resolve("base.csv"))
                        .replaceAll("(,[^,\n]*)\n", "$1$1$1$1\n")
                        .replaceFirst(",steps.*", ",\"a,b\",c,d,\"c,d\""));
        assertThat(analyze(file.toString(), "--y `stress` --x " + x)
                        .succeeds()
                        .participants()
                        .at("/0/days")
                        .findValuesAsText("series"))
                .containsExactly(("stress;" + expected).split(";", -1));
    }

    @Test
    void daysComeFromDaynrAndFromEvents() throws IOException {
        assertThat(summary(analyze("day-column-missed.csv", "--y mood --window 10")))
                .startsWith("A 30[");
        assertThat(analyze("event-days-missed.csv", "--y mood").succeeds().participants())
                .hasSize(2)
                .allSatisfy(person -> {
                    assertThat(person.at("/days/0/missing").asInt()).isEqualTo(20);
                    assertThat(person.at("/runs/0/detectors/0/changes/0/time").asInt())
                            .isBetween(57, 63);
                });
    }

    @Test
    void standardInputIsReadLikeAFile() throws IOException {
        String flags = "--y stress --x steps,sleep_hours --preset paper --bootstrap 20 --format csv";
        assertThat(Call.piped(Files.readAllBytes(Path.of(Call.EXAMPLE)), "analyze -", flags)
                        .succeeds()
                        .out())
                .contains("s01,paper")
                .isEqualTo(Call.of("analyze", Call.EXAMPLE, flags).out());
    }
}
