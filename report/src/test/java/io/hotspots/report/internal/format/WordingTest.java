package io.hotspots.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Interval;
import io.hotspots.core.Participant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static String during(String first, String last) {
        return Wording.during(
                Participant.dated("a", List.of()),
                new Interval((int) LocalDate.parse(first).toEpochDay(), (int)
                        LocalDate.parse(last).toEpochDay()));
    }

    @Test
    void aPeriodNamesEachMonthAndYearOnce() {
        assertThat(during("2024-03-03", "2024-03-11")).isEqualTo("from 3 to 11 March 2024");
        assertThat(during("2024-02-27", "2024-03-11")).isEqualTo("from 27 February to 11 March 2024");
        assertThat(during("2023-12-27", "2024-01-04")).isEqualTo("from 27 December 2023 to 4 January 2024");
    }
}
