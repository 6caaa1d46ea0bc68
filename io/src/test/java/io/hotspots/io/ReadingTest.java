package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of saving a table gives the series of the clean file, or an error that names the cure. */
class ReadingTest extends Study {
    private static final String CLEAN = """
            id,date,stress,daily_steps
            007,2024-01-12,1,12345
            007,2024-01-13,2.5,
            007,2024-02-01,3,987
            7,2024-01-12,2,1000
            Zo\u00eb,2024-01-14,,2500
            """;
    private static final List<String> EXPECTED = List.of(
            "007 stress 2024-01-12=1.0 2024-01-13=2.5 2024-02-01=3.0",
            "007 daily_steps 2024-01-12=12345.0 2024-02-01=987.0",
            "7 stress 2024-01-12=2.0",
            "7 daily_steps 2024-01-12=1000.0",
            "Zo\u00eb stress",
            "Zo\u00eb daily_steps 2024-01-14=2500.0");

    private final List<String> notes = new ArrayList<>();

    private List<String> read(String settings, Path... files) {
        Read read = read("stress|daily_steps", settings, files);
        notes.addAll(read.cohort().notes());
        return read.lines();
    }

    private List<String> read(String settings, String text) {
        return read(settings, file("data.csv", text));
    }

    static Stream<String> spellings() {
        List<String> reversed = new ArrayList<>(CLEAN.lines().skip(1).toList());
        Collections.reverse(reversed);
        String semicolons = CLEAN.replace(',', ';').replace("2.5", "2,5");
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                semicolons,
                semicolons.replace("12345", "12.345"),
                CLEAN.replace("12345", "\"12,345\""),
                CLEAN.replace("12345", "12\u202f345"),
                "Stress study\nExported,today\n\n" + CLEAN.replace("\n7", "\n,,,\n\n7"),
                "sep=;\n" + semicolons,
                CLEAN.replace("id,date,stress,daily_steps", "Participant ID, Date ,STRESS,Daily Steps"),
                CLEAN.replace(",,", ",NA,").replace(",\n", ",#N/A\n"),
                CLEAN.replace("\u00eb", "e\u0308"),
                CLEAN.replace("\n", ",\"a note, \"\"quoted\"\"\"\n"),
                CLEAN.replace("\n7", "\nid,date,stress,daily_steps\n7"),
                "id,date,stress,daily_steps\n" + String.join("\n", reversed));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void tables(String text) {
        assertThat(read("", text)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-32LE-BOM", "x-UTF-16LE-BOM", "windows-1252"})
    void encodings(String name) throws IOException {
        assertThat(read("", Files.write(folder.resolve("data.csv"), CLEAN.getBytes(Charset.forName(name)))))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd/MM/yyyy",
                "M/d/yyyy",
                "dd.MM.yy",
                "yyyy/MM/dd",
                "yyyyMMdd",
                "d MMM yyyy",
                "dd-MMM-yy",
                "ddMMMyyyy",
                "EEEE, MMMM d, yyyy",
                "yyyy-MM-dd'T23:30:00-08:00'",
                "yyyy-MM-dd' 00:15:00.123+1300'",
                "yyyy-MM-dd'T12:00Z'",
                "M/d/yy' 11:59 PM'"
            })
    void dates(String pattern) {
        String text = Pattern.compile("2024-\\d\\d-\\d\\d")
                .matcher(CLEAN)
                .replaceAll(date -> '"'
                        + LocalDate.parse(date.group()).format(DateTimeFormatter.ofPattern(pattern, Locale.US))
                        + '"');
        assertThat(read("", text)).isEqualTo(EXPECTED);
    }

    @Test
    void workbooks() throws IOException {
        Path file = folder.resolve("data.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Read me");
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "A title");
            int row = 2;
            for (String line : CLEAN.lines().toList()) {
                String[] cells = line.split(",", -1);
                for (int c = 0; c < cells.length; c++) {
                    if (cells[c].startsWith("2024")) {
                        sheet.value(row, c, LocalDate.parse(cells[c]));
                        sheet.style(row, c).format("dd/mm/yyyy").set();
                    } else if (cells[c].matches("[\\d.]+")) {
                        sheet.value(row, c, new BigDecimal(cells[c]));
                        sheet.style(row, c)
                                .format(cells[c].equals("007") ? "000" : "#,##0.0")
                                .set();
                    } else if (!cells[c].isEmpty()) {
                        sheet.value(row, c, cells[c]);
                    }
                }
                row++;
            }
        }
        assertThat(read("", file)).isEqualTo(EXPECTED);
        assertThat(notes).anyMatch(note -> note.contains("sheet 'Data' was read"));
    }

    @Test
    void filesJoinOnParticipantAndDayInEitherLayout() {
        assertThat(read(
                        "",
                        file("diary.csv", CLEAN.replaceAll(",[^,\n]*\n", "\n")),
                        file(
                                "sensors.csv",
                                CLEAN.replaceAll(",[^,\n]*(,[^,\n]*\n)", "$1")
                                        .replace("id,date", "subject,timestamp"))))
                .isEqualTo(EXPECTED);
        assertThat(read(
                        "layout: wide",
                        file("Stress.csv", "When;7;007\n12.01.2024;2,0;1,0\n13.01.2024;;2,5\n01.02.2024;;3,0\n"),
                        file(
                                "daily steps.csv",
                                ",007,Zo\u00eb,7\n2024-01-12,12345,,1000\n2024-01-14,,2500,\n2024-02-01,987,,\n")))
                .isEqualTo(EXPECTED);
    }

    @Test
    void codesLevelsAndOrdersAreSettledByOptions() {
        assertThat(read(
                        "missing: [-99, refused]",
                        CLEAN.replace(",,", ",-99.0,").replace(",\n", ",Refused\n")))
                .isEqualTo(EXPECTED);
        String header = "date;stress;daily_steps\n";
        assertThat(read(
                        "levels: [none, some, much], date-order: mdy, decimal: comma",
                        header + "01/02/2024;Much;1,234\n01/03/2024;none;2\n"))
                .containsExactly(
                        "1 stress 2024-01-02=3.0 2024-01-03=1.0", "1 daily_steps 2024-01-02=1.234 2024-01-03=2.0");
    }

    @ParameterizedTest
    @CsvSource({"mean, 4.0", "sum, 12.0", "median, 3.0", "last, 1.0"})
    void rowsOfOneDayAreCombined(String how, String value) {
        assertThat(read(
                        "aggregate: [stress=" + how + ", mean]",
                        "time,stress,daily_steps\n2024-01-01 09:00,8,1\n2024-01-01 21:00,1,2\n2024-01-01 12:00,3,NA\n"))
                .containsExactly("1 stress 2024-01-01=" + value, "1 daily_steps 2024-01-01=1.5");
        assertThat(notes)
                .anyMatch(note ->
                        note.startsWith("stress: several rows a day were combined by their " + how + " on 1 day"));
    }

    @Test
    void peopleAreNotMergedForLackOfAnIdName() {
        Function<IntFunction<String>, String> table = row -> "code,day,stress,daily_steps\n"
                + IntStream.range(0, 20).mapToObj(row).collect(Collectors.joining());
        assertThat(read("", table.apply(i -> (i < 10 ? "a," : "b,") + i % 10 + ",1,2\n")))
                .hasSize(4);
        assertThatThrownBy(() -> read("", table.apply(i -> (i % 2 == 0 ? "a," : "b,") + i / 2 + ",1,2\n")))
                .hasMessageContaining("--id code");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1,2024-01-02,high,5 | row 3, column 'stress': 'high' is not a number",
                "1,2024-01-02,1,Infinity | row 3, column 'daily_steps'",
                "1,2024-01-02,1,1e999 | beyond 1e100",
                "1,2024-02-30,1,5 | row 3, column 'date': '2024-02-30' is not a date",
                "1,03/04/2024,1,5 | --date-order dmy or --date-order mdy",
                "1,,1,5 | row 3, column 'date': the row has values but no day",
                ",2024-01-02,1,5 | row 3, column 'id': the row has values but no id",
                "1,2024-01-02,1,5,678 | row 3, column 5: '678' lies beyond the last header",
                "1,2024-01-02,1,\"5 | row 3, column 4: a quote opens here"
            })
    void faultsNameTheirPlace(String row, String message) {
        assertThatThrownBy(
                        () -> read("", "id,date,stress,daily_steps\n1,2024-01-01,1,5\n" + row + "\n1,2024-01-09,1,5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("data.csv")
                .hasMessageContaining(message);
    }

    @Test
    void ambiguousFilesAreRefused() {
        assertThatThrownBy(() -> read("", "day;stress;daily_steps\n1;2;1,234\n"))
                .hasMessageContaining("--decimal");
        assertThatThrownBy(() -> read("", "day,Stress,STRESS,daily_steps\n1,2,3,4\n"))
                .hasMessageContaining("rename one");
    }

    @Test
    void lookalikesOfIdsTimesAndThousandsAreNotGuessed() {
        BiFunction<String, IntFunction<String>, String> table = (header, row) -> IntStream.range(0, 20)
                .mapToObj(row)
                .collect(Collectors.joining(",1,2\n", header + ",stress,daily_steps\n", ",1,2\n"));
        assertThatThrownBy(() -> read("", table.apply("initials,day", i -> (i < 10 ? "ab," : "cd,") + i)))
                .hasMessageContaining("--id initials");
        assertThatThrownBy(() -> read("", table.apply("recorded", i -> "" + (1_700_000_000 - 86_400 * i))))
                .hasMessageContaining("column 'recorded'");
        assertThatThrownBy(() -> read("", table.apply("when", i -> (20 - i) + "-Apr")))
                .hasMessageContaining("'20-Apr' is not a date");

        assertThatThrownBy(() -> read("", "day\tstress\tdaily_steps\n1\t2\t9.122\n2\t2\t850\n"))
                .hasMessageContaining("--decimal");
    }

    @Test
    void theLastRowOfADayGoesByItsTimeColumn() {
        assertThat(read(
                        "aggregate: last",
                        "date,time,stress,daily_steps\n2024-01-01,9:00 PM,5,1\n2024-01-01,8:00 AM,1,2\n"))
                .contains("1 stress 2024-01-01=5.0");
    }

    @Test
    void sheetsJoinWhenNoneHasAllTheColumns() throws IOException {
        Path file = folder.resolve("two.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            for (String variable : List.of("stress", "daily_steps")) {
                Worksheet sheet = workbook.newWorksheet(variable);
                sheet.value(0, 0, "day");
                sheet.value(0, 1, variable);
                sheet.value(1, 0, 3);
                sheet.value(1, 1, 1.234);
            }
        }
        assertThat(read("", file)).containsExactly("1 stress 3=1.234", "1 daily_steps 3=1.234");
    }

    @Test
    void limitsAreStated() throws IOException {
        assertThatThrownBy(() -> read("", CLEAN + "x".repeat(100_001))).hasMessageContaining("100,000 characters");
        assertThatThrownBy(() -> read("", "stress,daily_steps" + ",c".repeat(30_000)))
                .hasMessageContaining("20,000 columns");
        assertThatThrownBy(() -> read("", CLEAN + "\n".repeat(20_000_001))).hasMessageContaining("20,000,000 rows");
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] zeros = new byte[1 << 20];
            for (int i = 0; i <= 512; i++) {
                zip.write(zeros);
            }
        }
        assertThatThrownBy(() -> read("", bomb)).hasMessageContaining("512 MiB when unzipped");
    }
}
