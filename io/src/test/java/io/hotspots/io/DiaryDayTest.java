package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An answer belongs to the day that it is about, and a plain date never moves. */
class DiaryDayTest extends Study {
    private static final List<String> EVENINGS = IntStream.range(0, 40)
            .mapToObj(day -> date(day) + "=" + day % 7 + ".0")
            .toList();

    /** From 22:50 to 01:10, with one answer on the stroke of midnight. */
    private static LocalDateTime answered(int day) {
        return START.plusDays(day).atTime(22, 50).plusMinutes(day == 9 ? 70 : day * 37L % 141);
    }

    private static List<String> days(Read read) {
        return Stream.of(read.lines().get(0).split(" ", -1)).skip(2).toList();
    }

    @Test
    void theSameDiaryInUtcAndAroundMidnightHasTheDaysOfItsWatch() {
        Path watch = stored("zone/watch.csv");
        assertThatThrownBy(() -> read("stress|steps", "", stored("zone/diary-utc.csv"), watch))
                .hasMessageContainingAll("in UTC", "--zone");
        Read late = read("stress|steps", "", stored("zone/diary-midnight.csv"), watch);
        assertThat(late.people())
                .isNotEmpty()
                .allSatisfy(person -> assertThat(person.series("stress").days())
                        .hasSize(90)
                        .isEqualTo(person.series("steps").days()));
        assertThat(read("stress|steps", "zone: America/New_York", stored("zone/diary-utc.csv"), watch)
                        .lines())
                .isEqualTo(late.lines());
    }

    @Test
    void howeverTheTimeIsWritten() {
        Map<String, IntFunction<Object>> forms = Map.of(
                "timestamp", DiaryDayTest::answered,
                "sent", day -> answered(day).toEpochSecond(ZoneOffset.ofHours(9)),
                "date,time", day -> answered(day).toString().replace('T', ','),
                "Date,Time", day -> date(day) + "," + answered(day).toLocalTime());
        forms.forEach((header, time) -> assertThat(days(read(
                        "Q1", "zone: Asia/Tokyo", table(header + ",Q1", 40, day -> time.apply(day) + "," + day % 7))))
                .as(header)
                .isEqualTo(EVENINGS));
    }

    @Test
    void theUserMaySayWhenTheDayStarts() {
        String text = "time,mood\n2024-01-01 21:00,1\n2024-01-03 01:10,2\n2024-01-04 08:30,3\n";
        assertThat(days(read("mood", "", text))).containsExactly("2024-01-01=1.0", "2024-01-02=2.0", "2024-01-04=3.0");
        assertThat(days(read("mood", "day-start: 0", text)))
                .containsExactly("2024-01-01=1.0", "2024-01-03=2.0", "2024-01-04=3.0");
        assertThat(days(read("mood", "day-start: 12", text)))
                .containsExactly("2024-01-01=1.0", "2024-01-02=2.0", "2024-01-03=3.0");
    }

    @ParameterizedTest
    @CsvSource({
        "mood,mean,03:40 06:10 04:30",
        "mood,mean,00:00:00",
        "mood,mean,01:00:00+01:00",
        "stress,mean,00:07 02:07 04:07 12:07 19:07 22:07",
        "steps,sum,00:20 09:00 14:00 21:00",
        "Schritte,last,00:20 23:10"
    })
    void morningsDatesAndDevicesKeepTheCalendar(String column, String how, String clocks) {
        String[] times = clocks.split(" ", -1);
        String text = table(
                "time," + column,
                20 * times.length,
                i -> date(i / times.length) + " " + times[i % times.length] + "," + (2 + i));
        assertThat(read(column, "aggregate: " + how, text)
                        .people()
                        .get(0)
                        .series(column)
                        .days())
                .containsExactly(IntStream.range(0, 20)
                        .map(day -> (int) START.toEpochDay() + day)
                        .toArray());
    }

    @Test
    void aZoneMovesNoPlainDate() {
        Path frame = file("frame.csv", table("date,stress,sleep", 3, day -> date(day) + " 00:00:00+0000,3,8"));
        for (Path file : List.of(stored("unix-dates"), stored("date-utc.xlsx"), frame)) {
            assertThat(read("stress|sleep", "zone: America/New_York", file).lines())
                    .hasSize(2)
                    .allMatch(line -> line.matches("\\S+ \\S+ 2024-01-01=.*"));
        }
        assertThat(days(read("stress", "", frame))).startsWith("2024-01-01=3.0");
    }

    @Test
    void londonsWinterIsNotUtc() {
        assertThat(days(read("mood", "", "time,mood\n2024-03-30T21:00+00:00,1\n2024-03-31T21:00+01:00,2\n")))
                .containsExactly("2024-03-30=1.0", "2024-03-31=2.0");
    }

    @Test
    void daysThatStartAgainAreRefusedUntilTheyAreSorted() {
        assertThatThrownBy(() -> read("mood", "", table("day,mood", 100, i -> i % 50 + ",3")))
                .hasMessageContaining("fall back part way");
        assertThatThrownBy(() -> read("mood", "", table("day,mood", 100, i -> 1 + (300 + i) % 366 + ",3")))
                .hasMessageContaining("fall back part way");
        assertThat(days(read("mood", "", table("day,mood", 100, i -> i / 2 + ",3"))))
                .hasSize(50);
        assertThat(days(read("mood", "", table("day,mood", 100, i -> (i + 50) % 100 + ",3"))))
                .hasSize(100);
    }

    @Test
    void aClockThatWasResetIsRefused() {
        assertThatThrownBy(() -> read(
                        "mood", "", table("date,mood", 60, i -> (i < 55 ? date(i) : "1970-01-0" + (i - 54)) + ",3")))
                .hasMessageContaining("rows 57 to 61: the dates lie over 20 years");
    }
}
