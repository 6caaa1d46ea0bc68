package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.api.Series;
import io.hotspots.io.MisleadingCohort.Naming;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever its columns are called, a cohort is read rightly or refused. */
class KeysPropertyTest extends Study {
    /** A longer search is a matter of -Dkeys.rounds. */
    private static final int ROUNDS = Integer.getInteger("keys.rounds", 40);

    @ParameterizedTest
    @EnumSource
    void noCohortIsMisread(Naming naming) {
        List<String> faults = new ArrayList<>();
        int readable = 0;
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            MisleadingCohort cohort = new MisleadingCohort(seed, naming);
            String start = "seed " + seed + " " + cohort.text.lines().limit(3).toList();
            readable += cohort.truth.isEmpty() ? 0 : 1;
            try {
                Read read = read("mood", "", cohort.text);
                List<String> series = read.people().stream()
                        .map(person -> cohort.text(byDay(person.series("mood"))))
                        .sorted()
                        .toList();
                if (!series.equals(cohort.truth.stream().sorted().toList())) {
                    faults.add(start + " was misread: " + read.notes());
                }
            } catch (InputException e) {
                refused += cohort.truth.isEmpty() ? 0 : 1;
                if (naming == Naming.HONEST && !cohort.truth.isEmpty()) {
                    faults.add(start + " was refused: " + e.getMessage());
                }
            }
        }
        System.out.println(naming + " names: " + refused + " of " + readable + " readable cohorts were refused");
        assertThat(faults).isEmpty();
        assertThat(refused).isLessThan(readable);
    }

    private static Map<Integer, Double> byDay(Series series) {
        Map<Integer, Double> values = new TreeMap<>();
        IntStream.range(0, series.size()).forEach(row -> values.put(series.day(row), series.value(row)));
        return values;
    }
}
