package io.hotspots.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** JSON and zip files give what their tables would. */
class ContainersTest extends Study {
    private static final List<String> EXPECTED =
            List.of("p1 mood 2024-01-01=1.234 2024-01-02=4.0", "p2 mood 2024-01-01=5.0");
    private static final String RECORDS =
            "{'id':'p1','date':'2024-01-01','mood':1.234},{'mood':4,'id':'p1','date':'2024-01-02','note':[1]},"
                    + "{'id':'p2','date':'2024-01-01','mood':'5'},{'id':'p2','date':'2024-01-02','mood':null}";

    private Path json(String text) {
        return file("export.json", text.replace('\'', '"'));
    }

    static Stream<String> shapes() {
        String first = "[{'date':'2024-01-01','mood':1.234},{'date':'2024-01-02','mood':4}]";
        String second = "[{'date':'2024-01-01','mood':5},{'date':'2024-01-02','mood':NaN}]";
        return Stream.of(
                "[" + RECORDS + "]",
                "{'id':['p1','p1','p2'],'date':['2024-01-01','2024-01-02','2024-01-01'],'mood':[1.234,4,5]}",
                "{'id':{'0':'p1','1':'p1','7':'p2'},'date':{'0':1704067200000,'1':1704153600000,'7':1704067200000},'mood':{'0':1.234,'1':4,'7':5}}",
                "{'entries':{'-Na':"
                        + RECORDS.replaceFirst("},", "},'-Nb':")
                                .replace("]},", "]},'-Nc':")
                                .replace("'5'},", "'5'},'-Nd':")
                        + "}}",
                "// Exported\n[" + RECORDS + ",]",
                "\ufeff [\n" + RECORDS + "\n]\n",
                RECORDS.replace("},{", "}\r\n{"),
                "{'status':'ok','exported':'2024-05-05','result':{'data':[" + RECORDS + "],'links':[{'next':2}]}}",
                "{'users':[{'user_id':'p1','days':" + first + "},{'user_id':'p2','days':" + second + "}]}",
                "{'p1':" + first + ",'p2':" + second + "}",
                "[{'id':'p1','mood':{'2024-01-01':1.234,'2024-01-02':4}},{'id':'p2','mood':{'2024-01-01':5}}]");
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void recordsAreFoundWhereverTheyLie(String text) {
        assertThat(read("mood", "", json(text)).lines()).isEqualTo(EXPECTED);
    }

    @Test
    void nestedFieldsGetDottedNamesAndADaysValueCountsOnce() {
        Path file = json(
                "[{'date':'2024-01-01','scores':{'calm':3},'walks':[{'steps':10},{'steps':20}]},{'date':'2024-01-02','scores':{'calm':4},'walks':[]}]");
        assertThat(read("scores.calm|steps", "aggregate: sum", file).lines())
                .containsExactly("1 scores.calm 2024-01-01=3.0 2024-01-02=4.0", "1 steps 2024-01-01=30.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{'day':1,'mood':3},{'day':2,'mo             | line 1, character 33: the JSON is cut short or malformed
            [{'day':1,'mood':3},{'day':2,'mood':4}       | cut short
            {'day':1,'mood':3,'mood':4}                  | Duplicate field 'mood'
            [{'day':1,'mood':3},{'day':2,'mood':'high'}] | row 2, column 'mood'
            [[1, 3]]                                     | holds no records
            """)
    void faultsInJsonNameTheirPlace(String text, String message) {
        assertThatThrownBy(() -> read("mood", "", json(text))).hasMessageContaining(message);
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aZipIsAFolderWithoutItsShadows() throws IOException {
        String first = "date,mood\n2024-01-01,1.234\n2024-01-02,4\n";
        String second = "{\"date\":\"2024-01-01\",\"mood\":5}";
        Path zip = file(
                "all/study.zip",
                zip(Map.of(
                        "study/p1/diary.csv.gz",
                        gzip(first.getBytes(UTF_8)),
                        "study/p2/diary.jsonl",
                        second.getBytes(UTF_8),
                        "__MACOSX/study/p1/._diary.csv",
                        new byte[] {0, 5, 22, 7},
                        "study/p1/._diary.csv",
                        new byte[] {0, 5, 22, 7})));
        assertThat(read("mood", "", zip).lines()).isEqualTo(EXPECTED);

        file("each/p1.zip", zip(Map.of("diary.csv", first.getBytes(UTF_8))));
        file("each/p2.zip", zip(Map.of("diary.json", second.getBytes(UTF_8))));
        file("each/p2/diary.json", second);
        assertThat(read("mood", "", folder.resolve("each")).lines()).isEqualTo(EXPECTED);

        Path workbook = file("a.zip", zip(Map.of("sheets.xlsx", Files.readAllBytes(stored("sheets.xlsx")))));
        assertThat(read("stress", "", workbook).ids()).hasSize(4);
    }

    @Test
    void aDamagedZipIsRefused() throws IOException {
        String bytes = new String(zip(Map.of("a.csv", "day,mood\n1,3\n".getBytes(UTF_8))), ISO_8859_1);
        for (String damaged : List.of(bytes.replace("1,3", "1,8"), bytes.substring(0, 60))) {
            assertThatThrownBy(() -> read("mood", "", file("a.zip", damaged.getBytes(ISO_8859_1))))
                    .hasMessageContaining("damaged, cut short");
        }
    }

    @Test
    void theLimitHoldsForAllOfAZipsEntriesTogether() throws IOException {
        Path large = folder.resolve("large.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(large))) {
            zip.setLevel(1);
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= 512; i++) {
                if (i < 2) {
                    zip.putNextEntry(new ZipEntry(i + ".csv"));
                }
                zip.write(mebibyte);
            }
        }
        assertThatThrownBy(() -> read("mood", "", large)).hasMessageContaining("512 MiB when unzipped");
    }

    @Test
    void listsThatAreNamedAfterMeasuresAreNoPeople() {
        Path file = json(
                "{'activities-steps':[{'dateTime':'2024-01-01','value':'900'}],'activities-calories':[{'dateTime':'2024-01-01','value':'70'}]}");
        assertThatThrownBy(() -> read("value", "", file)).hasMessageContaining("named after measures");
        assertThat(read("steps|calories", "", file).lines())
                .containsExactly("1 steps 2024-01-01=900.0", "1 calories 2024-01-01=70.0");
    }
}
