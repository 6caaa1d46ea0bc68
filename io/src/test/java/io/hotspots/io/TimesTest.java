package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Days, instants and durations. */
class TimesTest extends Study {
    /** Oslo is two hours ahead of UTC until 01:00 UTC on 27 October 2024, and one hour after. */
    private static final List<Instant> AUTUMN = Stream.of("26T21:30", "26T22:30", "27T22:30", "27T23:30")
            .map(time -> Instant.parse("2024-10-" + time + ":00Z"))
            .toList();

    static Stream<Function<Instant, Object>> spellings() {
        return Stream.of(
                Instant::getEpochSecond,
                Instant::toEpochMilli,
                instant -> instant.getEpochSecond() + ".25",
                instant -> instant.toEpochMilli() * 1_000_000,
                Instant::toString,
                instant -> instant.toString().replace("T", " ").replace("Z", " UTC"),
                instant -> instant.toString().replace("Z", "+00:00"),
                instant -> instant.atOffset(ZoneOffset.ofHoursMinutes(-9, -30)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void instantsGetTheirLocalDayAcrossAChangeOfClocks(Function<Instant, Object> spelling) {
        String text = table("recorded,n", 4, i -> spelling.apply(AUTUMN.get(i)) + "," + (1 << i));
        assertThat(read("n", "zone: Europe/Oslo, aggregate: sum, day-start: 0", text)
                        .lines())
                .containsExactly("1 n 2024-10-26=1.0 2024-10-27=6.0 2024-10-28=8.0");
    }

    @Test
    void onAClockOfTwelveHoursTheNameTellsBedtimes() {
        String rows = "\n11:40\n1:15\n";
        assertThatThrownBy(() -> read("bedtime", "", "bedtime" + rows)).hasMessageContaining("wrap at midnight");
        assertThat(read("slept", "", "slept" + rows).notes()).contains("were read as hours");
    }

    @Test
    void theHourThatAutumnRepeatsStaysInOrder() {
        assertThat(read("n", "zone: Europe/Oslo, aggregate: last", "time,n\n2024-10-27T01:10Z,2\n2024-10-27T00:50Z,1\n")
                        .lines())
                .containsExactly("1 n 2024-10-27=2.0");
    }

    @Test
    void unixTimesThatASpreadsheetRoundedAreRefused() {
        assertThatThrownBy(() -> read("n", "zone: UTC", "ts,n\n1.70414E+12,1\n"))
                .hasMessageContaining("all its digits");
    }

    @Test
    void onlyMarkedTimesAreMoved() {
        String rows = ",n\n2024-06-01 23:30,1\n";
        assertThat(read("n", "zone: Asia/Tokyo", "time_utc" + rows).lines()).containsExactly("1 n 2024-06-02=1.0");
        assertThatThrownBy(() -> read("n", "", "time_utc" + rows)).hasMessageContaining("--zone");
        Read local = read("n", "zone: Asia/Tokyo", "outcome_time" + rows);
        assertThat(local.lines()).containsExactly("1 n 2024-06-01=1.0");
        assertThat(local.notes()).contains("--zone had no effect");
        assertThatThrownBy(() -> read("n", "zone: Oslo", "time" + rows)).hasMessageContaining("Europe/Oslo");
    }

    @ParameterizedTest
    @CsvSource({
        "daynr,%d",
        "Day Index,%d",
        "Tag,%d",
        "redcap_event_name,day_%d_arm_1",
        "Event Name,Day %d (Arm 1: Diary)",
        "visit,diary_day_%d_am"
    })
    void daysAreFoundUnderOtherNames(String column, String form) {
        assertThat(read("mood", "", table(column + ",mood", 2, i -> form.replace("%d", "" + (5 + 10 * i)) + "," + i))
                        .lines())
                .containsExactly("1 mood 5=0.0 15=1.0");
    }

    @Test
    void rowsDoNotPassForDaysWhereAColumnSaysOtherwise() {
        assertThatThrownBy(() -> read("mood", "", table("day_in_trial,mood", 90, i -> i / 3 + ",1")))
                .hasMessageContaining("--time day_in_trial");
        assertThatThrownBy(() -> read("mood", "", table("beep,mood", 90, i -> i % 3 + ",1")))
                .hasMessageContaining("a row may not be a day");
        assertThatThrownBy(() -> read("mood", "", table("event,mood", 9, i -> "week_1_day_" + i + ",1")))
                .hasMessageContaining("a row may not be a day");
        assertThatThrownBy(() -> read("mood", "", table("redcap_repeat_instance,mood", 30, i -> i + i / 20 + ",1")))
                .hasMessageContaining("may count the days");
        assertThat(read("mood", "", table("weekday,mood", 90, i -> i % 7 + ",1"))
                        .notes())
                .contains("each row is the next day");
    }

    @Test
    void anEventWithoutADayIsLeftOutOnlyWhenAsked() {
        String text = "record_id,redcap_event_name,mood\n1,baseline_arm_1,3\n1,day_1_arm_1,4\n1,day_3_arm_1,5\n";
        assertThatThrownBy(() -> read("mood", "", text))
                .hasMessageContaining("--where \"redcap_event_name!=baseline_arm_1\"");
        assertThat(read("mood", "where: redcap_event_name!=baseline_arm_1", text)
                        .lines())
                .containsExactly("1 mood 1=4.0 3=5.0");
    }

    @Test
    void emptyRowsAreDaysOnlyWithinOnePersonsRows() {
        assertThat(read("mood", "", "mood\n1\n\n3\n\n\n4\n5\n\n").lines())
                .containsExactly("1 mood 1=1.0 3=3.0 6=4.0 7=5.0");
        assertThat(read("mood", "", "mood\n\n1\n\n3\n\n4\n").lines()).containsExactly("1 mood 1=1.0 2=3.0 3=4.0");
        assertThat(read("mood", "", "id,mood\nA,1\n,\nA,2\n,\nB,3\n\nB,4\nB,5\n")
                        .lines())
                .containsExactly("A mood 1=1.0 3=2.0", "B mood 1=3.0 2=4.0 3=5.0");
    }

    @ParameterizedTest
    @CsvSource({
        "7:30,7.5",
        "07:15:00,7.25",
        "0:45,0.75",
        "26:00,26.0",
        "7h 30m,7.5",
        "7 hr 30 min,7.5",
        "8h,8.0",
        "45 min,0.75",
        "PT7H30M,7.5",
        "PT45M,0.75",
        "PT27000S,7.5",
        "P1DT2H,26.0",
        "0 days 07:30:00,7.5",
        "1d 2h,26.0"
    })
    void durationsAreHours(String cell, String hours) {
        Read read = read("sleep", "", "day,sleep\n1," + cell + "\n2,8\n");
        assertThat(read.lines()).containsExactly("1 sleep 1=" + hours + " 2=8.0");
        assertThat(read.notes()).contains("were read as hours");
    }

    @ParameterizedTest
    @CsvSource({
        "23:40,0:15,wrap at midnight",
        "11:40 PM,10:00 PM,wrap at midnight",
        "7:30,450,cannot be hours",
        "7:30,7:75,is not a number",
        "7:30,30m,is not a number"
    })
    void bedtimesAndMixedUnitsAreRefused(String first, String second, String message) {
        assertThatThrownBy(() -> read("bed", "", "day,bed\n1," + first + "\n2," + second + "\n"))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"bedtime,23.0,1.0", "Sleep onset,2315,45", "midsleep_min,1400,60"})
    void soAreBedtimesThatAreWrittenAsNumbers(String column, String before, String after) {
        String text = table(column, 20, day -> day < 10 ? before : after);
        assertThatThrownBy(() -> read(column, "", text)).hasMessageContaining("wrap at midnight");
        assertThat(read("worn", "", text.replace(column, "worn")).ids()).hasSize(1);
        assertThat(read(column, "", table(column, 20, day -> day < 10 ? "11.0" : "13.0"))
                        .ids())
                .hasSize(1);
    }
}
