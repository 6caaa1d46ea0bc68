package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The person and the day are chosen from the data, and a file with one clear reading is read without a question. */
class KeysTest extends Study {
    private final Random random = new Random(4);

    private static int days(Read read) {
        return read.people().stream()
                .mapToInt(person -> person.series("mood").size())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileForEachHourMakesNoPeople(boolean withId) {
        for (int i = 0; i < 24; i++) {
            String person = i % 2 == 0 ? "0a1b" : "4e5f";
            String hour = i % 4 < 2 ? "09" : "15";
            file(
                    person + "/" + date(i / 4).replace("-", "") + "_" + hour + "00.csv",
                    (withId ? "key.userId" : "app") + ",time,mood\n" + (withId ? person : "x") + "," + date(i / 4) + " "
                            + hour + ":10," + i + "\n");
        }
        Read read = read("mood", "", folder);
        assertThat(read.ids()).containsExactly("0a1b", "4e5f");
        assertThat(days(read)).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"uploaded,1,09:00", "entered,1,09:00", "sleep_start,-1,22:30", "bedtime,-1,23:10", "utc,-1,23:00Z"})
    void aPlainDateStandsBesideOtherTimes(String other, int shift, String clock) {
        String text = table(
                other + ",born,date,mood", 40, i -> date(i + shift) + " " + clock + ",1990-02-03," + date(i) + ",3");
        assertThat(read("mood", "", text).lines().get(0)).startsWith("1 mood 2024-01-01=");
    }

    @Test
    void anEarlierColumnThatFitsAsWellIsAskedAbout() {
        String text = table("timestamp,about,mood", 40, i -> date(i + 1) + " 09:00," + date(i) + ",3");
        assertThatThrownBy(() -> read("mood", "", text))
                .hasMessageContainingAll("--time timestamp gives 40 days", "--time about gives 40 days");
    }

    @Test
    void aMistypedDateIsAnErrorAndNoReasonToTakeAnotherColumn() {
        String text = table("date,entered,mood", 40, i -> (i == 7 ? "2024-02-31" : date(i)) + "," + date(i + 1) + ",3");
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContaining("row 9, column 'date'");
    }

    @Test
    void aDiaryWithPromptsCountersAndHabitsIsRead() {
        String text = table(
                "row,id,timestamp,day,obs,place,alone,slept,mood",
                540,
                i -> i + ",P" + i / 180 + "," + date(i % 180 / 3) + " " + (9 + i % 3 * 5) + ":1" + random.nextInt(9)
                        + "," + i % 180 / 3 + "," + i % 180 + ","
                        + (i % 3 == 1 ^ random.nextInt(9) == 0 ? "work" : "home") + "," + random.nextBoolean() + ","
                        + (i % 3 == 0 ? "" + random.nextInt(5) : "NA") + ",3");
        assertThat(days(read("mood", "", text))).isEqualTo(180);
    }

    @Test
    void aColumnThatIsCalledAnIdMustBehaveAsOne() {
        assertThat(read("mood", "", table("id,date,mood", 90, i -> i / 3 + "," + date(i / 3) + ",3"))
                        .ids())
                .containsExactly("1");
        assertThat(read(
                                "mood",
                                "",
                                table(
                                        "patient,v,date,mood",
                                        40,
                                        i -> (i % 2 == 0 ? "yes,p01," : "no,p02,") + date(i / 2) + ",3"))
                        .ids())
                .containsExactly("p01", "p02");
        assertThatThrownBy(() -> read(
                        "mood",
                        "",
                        table(
                                "subject,date,mood",
                                40,
                                i -> (random.nextBoolean() ? "maths," : "art,") + date(i) + ",3")))
                .hasMessageContaining("--id none gives 1 person and leaves 0 rows");
        assertThatThrownBy(() -> read(
                        "mood",
                        "",
                        table(
                                "id,owner,date,mood",
                                80,
                                i -> (100 + i / 20) + ",p0" + i / 40 + "," + date(i % 40) + ",3")))
                .hasMessageContainingAll("--id id gives 4 people", "--id owner gives 2 people");
    }

    @Test
    void anIdHoldsWhereTheFirstRowsAreAllOfOneDay() {
        String text = table(
                "id,timestamp,mood",
                90_000,
                i -> (i < 86_000 ? "A," : "B,") + (1_704_067_200 + i % 86_000) + "," + i % 7);
        assertThat(read("mood", "zone: UTC", text).ids()).containsExactly("A", "B");
    }

    @Test
    void peopleWithOneDayEachAreNotMadeOne() {
        assertThatThrownBy(() ->
                        read("mood", "", table("participant,date,mood", 40, i -> "p" + i + "," + date(i) + ",3")))
                .hasMessageContaining("gives 40 people");
    }

    @Test
    void theirTimesOfDayDoNotMakePromptsOfTwoPeople() {
        String text =
                table("date,time,v,mood", 80, i -> date(i / 2) + (i % 2 == 0 ? ",08:00,Ann," : ",20:00,Bob,") + 3);
        assertThatThrownBy(() -> read("mood", "", text)).hasMessageContaining("--id v");
    }

    @Test
    void filesThatFollowOnAreAskedAbout() {
        IntStream.range(0, 3)
                .forEach(part ->
                        file("export (" + part + ").csv", table("date,mood", 30, i -> date(30 * part + i) + ",3")));
        assertThatThrownBy(() -> read("mood", "", folder)).hasMessageContaining("parts of one record");
        assertThat(read("mood", "id: none", folder).ids()).hasSize(1);
        assertThat(read("mood", "id: files", folder).ids()).hasSize(3);
    }

    @Test
    void promptsAfterMidnightAreNoReasonToAsk() {
        IntFunction<Object> time = i -> START.atTime(12, 30).plusDays(i / 3).plusHours(i % 3 * 6L);
        assertThat(days(read("mood", "", table("timestamp,day,mood", 90, i -> time.apply(i) + "," + i / 3 + ",3"))))
                .isEqualTo(30);
    }

    @Test
    void withoutDatesWeeksAreHarmlessAndHoursAreNot() {
        assertThat(days(read("mood", "", table("week,mood", 90, i -> i / 7 + ",3"))))
                .isEqualTo(90);
        assertThatThrownBy(() -> read("mood", "", table("minute,mood", 90, i -> 15 * i + ",3")))
                .hasMessageContaining("times of one day");
    }

    @Test
    void aDateMaySpanThreeColumns() {
        assertThat(read("mood", "", "Year,Month,Day,mood\n2024,Feb,29,1\n2024,3,1.0,2\n")
                        .lines())
                .containsExactly("1 mood 2024-02-29=1.0 2024-03-01=2.0");
        assertThat(read("mood", "", "year,month,day,mood\n2024,1,3,1\n2024,2,4,2\n")
                        .lines())
                .containsExactly("1 mood 3=1.0 4=2.0");
        assertThatThrownBy(() -> read("mood", "", "year,month,day,mood\n2023,2,28,1\n2023,2,29,2\n"))
                .hasMessageContaining("row 3, column 'day': '2023-2-29' is not a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-01-03 25:99,", "2024-01-03T12:60:00Z,", "3 Jan 2024 24:01,", "2024-01-03,25:99"})
    void aTimeThatNoClockShowsIsRefused(String cells) {
        assertThatThrownBy(() -> read(
                        "mood", "", "date,time,mood\n2024-01-01,8:00,1\n2024-01-02 24:00,9:00,1\n" + cells + ",2\n"))
                .hasMessageContainingAll("row 4", "no clock shows");
    }
}
