package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nobody is split in two or left out. */
class WholePeopleTest extends Study {
    private static List<Integer> days(Read read, String column) {
        return read.people().stream()
                .map(person -> person.series(column).size())
                .toList();
    }

    @Test
    void caseAndSpacesDoNotPartPeople() {
        Read read = read("stress", "", stored("id-case.csv"));
        assertThat(read.ids()).containsExactly("p001", "p002");
        assertThat(days(read, "stress")).containsExactly(120, 120);
        Read joined = read(
                "mood|steps",
                "event: ill, group: arm",
                file("diary.csv", "id,day,mood\nAnn Lee,1,3\nannlee,2,4\n"),
                file("ANNLEE/watch.csv", "day,steps\n1,900\n"),
                file("events.csv", "id,day,ill\nann lee,2,1\n"),
                file("arms.csv", "id,arm\nANN LEE,a\n"));
        assertThat(joined.lines()).containsExactly("Ann Lee mood 1=3.0 2=4.0", "Ann Lee steps 1=900.0");
        assertThat(joined.people().get(0).events()).containsExactly(2);
        assertThat(joined.people().get(0).facts()).containsEntry("arm", "a");
    }

    @Test
    void butTwoWhoReportSideBySideAreAskedAbout() {
        String text = table("id,day,mood", 20, i -> (i % 2 == 0 ? "a1," : "A1,") + i / 2 + ",3");
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContainingAll("'a1' and 'A1'", "--pool ids");
        assertThat(read("mood", "pool: ids", text).ids()).containsExactly("a1");
    }

    @Test
    void aWrongCodePageIsNamedWithTheRightOne() {
        assertThatThrownBy(() -> read("stress|steps", "", stored("encoding")))
                .hasMessageContainingAll("\u0141ukasz", "\u00a3ukasz", "--encoding windows-1250");
        for (String cure : List.of("encoding: windows-1250", "pool: ids")) {
            Read read = read("stress|steps", cure, stored("encoding"));
            assertThat(read.ids()).containsExactlyInAnyOrder("\u0141ukasz", "Micha\u0142", "Ola");
            assertThat(days(read, "stress")).isEqualTo(days(read, "steps"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Zo\u00eb,Zo\u00c3\u00ab",
        "Zo\u00eb,Zo\ufffd",
        "\u0141ukasz,?ukasz",
        "Jos\u00e9,Jose",
        "007,7",
        "12,12.0"
    })
    void idsThatCompleteEachOtherAreAskedAbout(String id, String other) {
        Path[] files = {
            file("a.csv", "id,day,mood\n" + id + ",1,3\n"), file("b.csv", "id,day,steps\n" + other + ",1,900\n")
        };
        assertThatThrownBy(() -> read("mood|steps", "", files))
                .hasMessageContainingAll("'" + id + "'", "'" + other + "'");
        assertThat(read("mood|steps", "pool: ids", files).lines())
                .containsExactly(id + " mood 1=3.0", id + " steps 1=900.0");
    }

    @Test
    void otherNamesThatLookAlikeAreLeftInPeace() {
        assertThat(read(
                                "mood",
                                "",
                                "id,day,mood\nM\u00fcller,1,3\nM\u00f6ller,2,3\n\u738b\u4f1f,3,3\n\u674e\u5a1c,4,3\n")
                        .ids())
                .hasSize(4);
    }

    @Test
    void eachSheetIsRead() {
        assertThat(read("stress", "", stored("sheets.xlsx")).ids()).hasSize(4);
        assertThat(inspect(stored("sheets.xlsx")).lines()).anyMatch(line -> line.contains("People  4"));
    }

    private Path workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            for (String text : sheets) {
                String[] rows = text.split("/", -1);
                Worksheet sheet = workbook.newWorksheet(rows[0]);
                for (int row = 1; row < rows.length; row++) {
                    String[] cells = rows[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row - 1, column, cells[column]);
                    }
                }
            }
        }
        return file("study.xlsx", bytes.toByteArray());
    }

    @Test
    void sheetsMayDifferAndMayNameTheirPeople() throws IOException {
        assertThat(read(
                                "mood",
                                "",
                                workbook(
                                        "Means/id,mood/A,3",
                                        "North/id,day,mood/A,1,3",
                                        "South/subject,day,note,mood/B,1,x,5"))
                        .lines())
                .containsExactly("A mood 1=3.0", "B mood 1=5.0");
        assertThat(read("mood", "", workbook("Ann/day,mood/1,3", "Bob/day,mood/1,5"))
                        .lines())
                .containsExactly("Ann mood 1=3.0", "Bob mood 1=5.0");
        assertThat(read("mood", "", workbook("Week 1/day,mood/1,3", "Week 2/day,mood/8,5"))
                        .lines())
                .containsExactly("1 mood 1=3.0 8=5.0");
        assertThatThrownBy(() -> read("mood", "", workbook("Raw/id,day,mood/A,1,3", "Clean/id,day,mood/A,1,5")))
                .hasMessageContaining("--sheet");
    }

    @Test
    void resultsInAPersonsFolderHideNothingElse() {
        Stream.of("p01/diary", "p02/diary", "p03/spells").forEach(name -> file(name + ".csv", "day,mood\n1,3\n"));
        Stream.of("result.json", "recipe.yaml", "days.csv").forEach(name -> file("p02/" + name, "day,mood\n1,9\n"));
        file("p03/later.csv", "day,mood\n1,9\n");
        file("p03/.hotspots-files", "0\tanalyze\tlater.csv\n0\tsimulate\tspells.csv\n");
        assertThat(read("mood", "", folder).lines())
                .containsExactly("p01 mood 1=3.0", "p02 mood 1=3.0", "p03 mood 1=3.0");
        assertThat(read("mood", "", folder.resolve("p02")).lines()).containsExactly("1 mood 1=3.0");
    }

    @Test
    void peopleWhoseIdsWereLostAreNotAveraged() {
        String text = table("date,mood", 90, i -> date(i % 30) + "," + i / 30);
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContaining("as if for another person");
        assertThat(read("mood", "id: none", text).people().get(0).series("mood").values())
                .containsOnly(1);
    }

    @Test
    void numbersThatWereTypedAsTextAreNotGuessed() throws IOException {
        Path file = workbook("A/day,steps,sleep/1,3.594,7.5/2,12.405,8");
        assertThatThrownBy(() -> read("steps", "", file)).hasMessageContaining("--decimal comma");
        assertThat(read("steps", "decimal: comma", file).lines()).containsExactly("1 steps 1=3594.0 2=12405.0");
    }
}
