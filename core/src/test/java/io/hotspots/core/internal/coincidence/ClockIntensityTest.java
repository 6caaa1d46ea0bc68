package io.hotspots.core.internal.coincidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hotspots.core.internal.coincidence.ClockIntensity.Clock;
import io.hotspots.core.internal.coincidence.ClockIntensity.Person;
import io.hotspots.stats.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClockIntensityTest {
    private static final int DAYS = 10;

    /** What three people, who change on their days 1, 2 and 7, lend to the first of them. */
    private static double[] lent(Clock clock) {
        List<Person> people = IntStream.of(1, 2, 7)
                .mapToObj(day ->
                        new Person(0, Vectors.of(DAYS, t -> t == day ? 1 : 0), 1, Vectors.of(DAYS, t -> 1.0 / DAYS)))
                .toList();
        ClockIntensity intensity = new ClockIntensity(clock, DAYS, 1.0 / DAYS);
        people.forEach(intensity::add);
        return intensity.lentTo(people.get(0));
    }

    @Test
    void aPersonBorrowsTheOthersDaysAndOneEvenTiming() {
        assertThat(lent(Clock.STUDY))
                .containsExactly(Vectors.of(DAYS, t -> ((t == 2 || t == 7 ? 1 : 0) + 1.0 / DAYS) / 3), within(1e-12));
    }

    @Test
    void theEndsOfARecordAreAlike() {
        double[] shares = lent(Clock.ENDS);
        assertThat(shares[0]).isCloseTo(1.0 / DAYS / 3, within(1e-12));
        assertThat(shares).containsExactly(Vectors.of(DAYS, t -> shares[DAYS - 1 - t]), within(1e-12));
    }
}
