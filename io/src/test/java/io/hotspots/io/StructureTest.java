package io.hotspots.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a table starts and ends, and what is no table at all. */
class StructureTest extends Study {
    private static final List<String> EXPECTED = List.of("A mood 1=3.0 2=4.0 3=5.0");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,day,mood\nPerson,Study day,How do you feel?\nA,1,3\nA,2,4\nA,3,5\n",
                "id,day,mood\n,,1 = low\nA,1,3\nA,2,4\nA,3,5\n",
                "id,day,mood\nWho,When,How\nA,1,3\nid,day,mood\nWho,When,How\nA,2,4\nA,3,5\n",
                "\"id\" \"day\" \"mood\"\n\"1\" \"A\" 1 3\n\"2\" \"A\" 2 4\n\"3\" \"A\" 3 5\n",
                "id\tday\tmood\n4\tA\t1\t3\n5\tA\t2\t4\n9\tA\t3\t5\n",
                "Study,Sleep\nWave,2\n\nid,day,mood\nA,1,3\nA,2,4\nA,3,5\n",
                "id,day,mood\nA,1,3\nA,2,4\nA,3,5\n\nid,visit,weight\nA,1,70\n",
                "Weight\nid,day,kg\nA,1,70\nMood\nid,day,mood\nA,1,3\nA,2,4\nA,3,5\nSleep\nStart,End\n",
                "id,day,mood\nA,1,3\nA,2,4\nA,3,5\nTotal,6,12\nMean,2,4\n",
                "id,day,mood,wave\nWho,When,How,1\n\"{\"\"ImportId\"\":1}\",b,c,1\nA,1,3,1\nA,2,4,1\nA,3,5,1\n",
                "id\tday\tnote\tmood\nA\t1\t\"tired\t3\n\"A\"\t2\t\"so\" tired\t4\nA\t3\ta 55\"\t5\n",
                "id\tday\tmood\tnote\nA\t1\t3\t\"two\nlines\"\nA\t2\t4\t\"a\ttab\"\nA\t3\t5\t\n",
                "id,day,note,mood\nA,1,\"Up at\n7, 8, 9, or so\",3\nA,2,,4\nA,3,,5\n"
            })
    void theTableIsFound(String text) {
        assertThat(read("mood", "", text).lines()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,day,mood/A,one,high/A,2,4/A,3,5            | row 2, column 'mood'
            mood/high/4/5                                 | row 2, column 'mood'
            id,day,mood/A,1,3//A,two,high/A,3,5           | row 4, column 'mood'
            day,mood/1,3//two,high/3,5                    | row 4, column 'mood'
            day,mood/1,3,5/2,2,5/3,4,5/4,1,5              | beyond the last header
            day,note,mood/1,"tired,3/2,a 55",4/3,ok,5     | row 2, column 2: a quote opens
            note,day,mood/"tired,1,3/ok",2,4              | row 2, column 1: a quote opens
            day,mood,note/1,3,"tired/2,4,a 55"/3,5,ok     | row 2, column 3: a quote opens
            day,mood/1,3//when,mood,more/2,4,1            | unlike tables
            """)
    void badRowsDoNotPassForStructure(String text, String message) {
        assertThatThrownBy(() -> read("mood", "", text.replace('/', '\n'))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.xml     | <data><row/></data> | pandas.read_xml
            a.xls     | <html><table>       | open it in a spreadsheet
            a.sav     | $FL2\0\0 IBM          | from SPSS
            a.dta     | <stata_dta><header> | Stata
            a.db      | SQLite format 3\0x   | export its table as CSV
            a.csv     | m\0o\0o\0d\0        | --encoding UTF-16LE
            """)
    void otherKindsOfFileAreRefusedWithTheWayToATable(String name, String start, String cure) {
        assertThatThrownBy(() -> read("mood", "", file(name, start))).hasMessageContainingAll("is not a CSV", cure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[id]", "<id>", "{id}", "mustard seeds", "PK"})
    void oddHeadersAreStillTables(String first) {
        assertThat(read("mood", "", first + ",mood\nA,3\n").lines()).containsExactly("1 mood 1=3.0");
    }

    @Test
    void aVariableCalledTotalIsData() {
        assertThat(read("total", "", "variable,day,value\ntotal,1,3\nmood,1,9\ntotal,2,4\n")
                        .lines())
                .containsExactly("1 total 1=3.0 2=4.0");
    }

    @Test
    void gzipFilesAreHeldToTheLimits() throws IOException {
        byte[] lines = gzip(("mood\n1" + "\n".repeat(20_000_001)).getBytes(UTF_8));
        assertThatThrownBy(() -> read("mood", "", file("a.csv.gz", lines))).hasMessageContaining("20,000,000 rows");
        assertThatThrownBy(() -> read("mood", "", file("b.csv.gz", Arrays.copyOf(lines, 200))))
                .hasMessageContaining("cut short");
        byte[] cell = gzip(("mood\n" + "1".repeat(100_001)).getBytes(UTF_8));
        assertThatThrownBy(() -> read("mood", "", file("c.csv.gz", cell))).hasMessageContaining("100,000 characters");
    }

    private interface Cell {
        void write(Worksheet sheet);
    }

    private byte[] workbook(Cell second) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "sleep");
            second.write(sheet);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h:mm | 7.5",
                "[h]:mm:ss | 7.5",
                "[$-F400]h:mm:ss\\ AM/PM | 7.5",
                "[$-409]hh:mm;@ | 7.5",
                "[mm]:ss | 7.5",
                "0.0\\h | 0.3125",
                "[White]0.00 | 0.3125"
            })
    void excelsTimeFormatsAreTimes(String format, String value) throws IOException {
        byte[] bytes = workbook(sheet -> {
            sheet.value(1, 0, 0.3125);
            sheet.style(1, 0).format(format).set();
        });
        assertThat(read("sleep", "", file("a.xlsx.gz", gzip(bytes))).lines()).containsExactly("1 sleep 1=" + value);
    }

    @Test
    void escapesInAWorkbookAreUndone() throws IOException {
        byte[] bytes = workbook(sheet -> sheet.value(1, 0, "7_x000D_"));
        assertThat(read("sleep", "", file("a.xlsx", bytes)).lines()).containsExactly("1 sleep 1=7.0");
    }

    @Test
    void percentagesLoseTheirSignAndDoNotMixWithShares() {
        Read read = read("sleep", "", "day;sleep\n1;94%\n2;88,5 %\n3;0\n");
        assertThat(read.lines()).containsExactly("1 sleep 1=94.0 2=88.5 3=0.0");
        assertThat(read.notes()).contains("94% is 94");
        assertThatThrownBy(() -> read("sleep", "", "day,sleep\n1,0.9\n2,94%\n"))
                .hasMessageContaining("row 2, column 'sleep': '0.9' stands among percentages");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoMissingValue() throws IOException {
        byte[] bytes = workbook(sheet -> sheet.formula(1, 0, "1+1"));
        assertThatThrownBy(() -> read("sleep", "", file("a.xlsx", bytes)))
                .hasMessageContaining("'=1+1' was never calculated");
    }
}
