package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Known events are read beside the measures, and change none of them. */
class EventsTest extends Study {
    private static final String DIARY = "id,day,mood\nA,1,3\nA,2,4\nB,1,5\n";

    private static List<List<Integer>> events(Read read) {
        return read.people().stream().map(Participant::events).toList();
    }

    @ParameterizedTest
    @CsvSource({"1,0", "true,false", "TRUE,FALSE", "Yes,no", "1.0,0.0", "yes,''", "1,NA"})
    void eachSpellingMarksADayThatNeedsNoValue(String yes, String no) {
        Read read = read(
                "mood",
                "event: ill",
                "id,day,mood,ill\nA,1,3,%s\nA,2,4,%s\nA,9,,%s\nB,1,5,%s\n".formatted(no, yes, yes, no));
        assertThat(events(read)).containsExactly(List.of(2, 9), List.of());
        assertThat(read.lines()).isEqualTo(read("mood", "", DIARY).lines());
        assertThat(read.people().get(0).span()).contains(new Interval(1, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "-1", "0.5", "maybe", "2024-01-03"})
    void anythingElseIsAnErrorWithItsRowAndCure(String cell) {
        assertThatThrownBy(() -> read("mood", "event: ill", "day,mood,ill\n1,3,0\n2,4," + cell + "\n"))
                .hasMessageContainingAll("row 3, column 'ill': '" + cell + "'", "write 1, true or yes");
    }

    @Test
    void aFileOfItsOwnAddsNoParticipant() {
        Path diary = file("diary.csv", DIARY);
        Path events = file("events.csv", table("id,day,ill", 12, i -> (char) ('B' + i) + "," + (i + 5) + ",1"));
        Read read = read("mood", "event: ill", events, diary);
        assertThat(read.lines()).isEqualTo(read("mood", "", diary).lines());
        assertThat(events(read)).containsExactly(List.of(), List.of(5));
        assertThat(read.notes()).contains("the events of 'C', 'D'");
        assertThatThrownBy(() -> read("mood", "event: ill", diary, file("b.csv", "id,day,ill\nZ,1,1\n")))
                .hasMessageContaining("spell the ids alike");
        assertThatThrownBy(() -> read("mood", "event: ill", diary, file("c.csv", "id,ill\nA,1\n")))
                .hasMessageContaining("no time column");
    }

    @Test
    void aPersonsOwnFileOfEventsDoesNotRenameThem() {
        file("ann_diary.csv", "day,mood\n1,3\n");
        file("bob_diary.csv", "day,mood\n1,4\n");
        file("ann_visits.csv", "day,ill\n7,yes\n");
        file("bob_visits.csv", "day,ill\n8,yes\n");
        Read read = read("mood", "event: ill", folder);
        assertThat(read.lines()).isEqualTo(read("mood", "", folder).lines());
        assertThat(events(read)).containsExactly(List.of(7), List.of(8));
    }

    @Test
    void everyLayoutHasThem() {
        assertThat(events(read("mood", "event: ill", "day,variable,value\n1,mood,3\n2,ill,yes\n2,ill,1\n")))
                .containsExactly(List.of(2));
        assertThat(events(read(
                        "mood",
                        "event: ill, layout: wide",
                        file("ill.csv", "day,A,B\n1,no,yes\n"),
                        file("mood.csv", "day,A,B\n1,3,4\n"))))
                .containsExactly(List.of(), List.of(1));
        assertThat(events(
                        read("mood", "event: ill", file("a.csv", "day,mood\n1,3\n"), file("b.csv", "day,ill\n4,1\n"))))
                .containsExactly(List.of(4));
    }

    @Test
    void aColumnWithoutEventsIsNotedAndAMeasureIsNone() {
        assertThat(read("mood", "event: ill", "day,mood,ill\n1,3,0\n").notes()).contains("no day is marked");
        assertThatThrownBy(() -> read("mood", "event: mood", DIARY))
                .hasMessageContaining("both a measure and the events");
        assertThatThrownBy(() -> read("mood", "event: ill", DIARY)).hasMessageContaining("'ill'");
    }
}
