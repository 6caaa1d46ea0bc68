package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What survey platforms, devices and spreadsheets really write. */
class ExportsTest extends Study {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            split-header        | Question 1 | QX1 Question 1 2025-02-03=3.0  | 24 24
            prompt-counter      | stress     | 1 stress 2025-03-12=34.0       | 24 24 24
            counter-beside-day  | stress     | 1 stress                       | 21 21 19 20 19 19 21 21 20 20 20 20
            new-phone           | stress     | a1 stress 2025-02-03=4.66      | 24 24 24
            no-response         | STRESS     | s1 STRESS 2025-02-03=3.0       | 26 26
            mmss.xlsx           | sleep      | p1 sleep 2024-01-01=1.147      |
            dayhours.xlsx       | sleep      | p1 sleep 2024-01-01=7.2915     |
            dxf.xlsx            | sleep      | p1 sleep 2024-01-01=8.1        | 100
            d1904-general.xlsx  | sleep      | p1 sleep 2024-01-01=8.1        | 100
            id17.xlsx           | sleep      | 1.1 sleep 2024-01-01=8.1       |
            strict.xlsx         | sleep      | p1 sleep 2024-01-01=8.1        | 100
            pt45m.csv           | sleep      | 2024-01-06=0.75                | 100
            timedelta.csv       | sleep      | p1 sleep 2024-01-01=7.0        | 100
            wrapped-header.xlsx | Sleep (hours) | 2024-01-08=12.226           |
            numbered-labels     | [3_SAQ] I feel stressed. | 2025-02-04=3.0 2025-02-05=2.0 |
            """)
    void areRead(String file, String column, String values, String days) {
        Read read = read(column, "", stored(file));
        assertThat(read.lines().get(0)).contains(values);
        if (days != null) {
            assertThat(read.people().stream()
                            .map(person -> "" + person.series(column).size()))
                    .containsExactly(days.split(" ", -1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-header.csv         | stress |            | no header names the columns
            formula-zero.xlsx     | stress |            | row 62, column 'stress': the formula '=5.6+0' was never calculated
            openxlsx-formula.xlsx | stress |            | row 62, column 'stress': the formula '=5.6+0' was never calculated
            member-cut.csv.gz     | stress |            | damaged or cut short
            json-cells            | steps  |            | the cell holds JSON
            prompt-counter        | stress | time: none | several rows a day; give --time scheduled
            """)
    void areRefusedWithTheTrueCause(String file, String column, String settings, String cause) {
        assertThatThrownBy(() -> read(column, Objects.toString(settings, ""), stored(file)))
                .hasMessageContaining(cause);
    }

    @Test
    void aFileForEachSurveyTakesItsDayFromItsName() {
        for (int i = 0; i < 48; i++) {
            file(
                    (i % 2 == 0 ? "z7c1ty5u" : "b4n8wq2e") + "/survey_answers/Qm4Lx/" + date(i / 2) + " 1" + i % 7
                            + "_11_" + (10 + i) + "+00_00.csv",
                    "question id,question type,answer\nstress,slider," + i / 2 % 5 + "\nmood,slider,1\n");
        }
        assertThatThrownBy(() -> read("stress", "", folder)).hasMessageContaining("--zone");
        String days = IntStream.range(0, 24)
                .mapToObj(day -> " " + date(day) + "=" + day % 5 + ".0")
                .collect(Collectors.joining());
        assertThat(read("stress", "zone: UTC", folder).lines())
                .containsExactly("b4n8wq2e stress" + days, "z7c1ty5u stress" + days);
    }

    @Test
    void theDateOfAnExportIsNotThatOfItsRows() {
        file("p01_2024-03-01.csv", "mood\n1\n2\n");
        file("p02_2024-03-05.csv", "mood\n3\n4\n");
        assertThat(read("mood", "", folder).lines()).hasSize(2).allMatch(line -> line.matches(".* 1=... 2=..."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 - Often",
                "2=Often",
                "2. Often",
                "2) Often",
                "(2) Often",
                "2 (often)",
                "Often (2)",
                "2: More than 5 times"
            })
    void aNumberedLabelIsItsNumber(String cell) {
        assertThat(read(
                                "mood",
                                "",
                                "day;mood\n1;" + cell + "\n2;NO_RESPONSE\n3;9 - Prefer not to say\n4;Skipped\n5;3\n")
                        .lines())
                .containsExactly("1 mood 1=2.0 5=3.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-2 times", "3 or more", "2 km", "3-Jul", "07. Mrz", "1 - Home, 2 - Work", "Often"})
    void otherAnswersAreNoNumbers(String cell) {
        assertThatThrownBy(() -> read("mood", "", "day;mood\n1;3\n2;" + cell + "\n"))
                .hasMessageContaining("is not a number");
    }

    @Test
    void passiveValuesOfAMissedPromptKeepItsDay() {
        String text = table(
                "id,scheduled,start,mood,pulse",
                40,
                i -> "A," + date(i) + " 10:00," + (i % 9 == 4 ? "NA,NA" : date(i) + " 10:02,3") + ",70");
        assertThat(read("mood|pulse", "", text).people().get(0).series("pulse").size())
                .isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p1,2024-01-01,3", "p1,1,mood,3", "1,1,5,7.26"})
    void aFirstRowOfDataIsNoHeader(String row) {
        assertThatThrownBy(() -> read("mood", "", (row + "\n").repeat(3)))
                .hasMessageContaining("no header names the columns");
    }

    @Test
    void aHeaderMayHoldADate() {
        assertThat(read("mood", "", "day,mood,2024-05-05\n1,3,\n2,4,\n").lines())
                .containsExactly("1 mood 1=3.0 2=4.0");
    }
}
