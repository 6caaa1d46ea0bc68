package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.hotspots.io.MisleadingCohort.Naming;
import java.util.ArrayList;
import java.util.List;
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
                List<String> series = read.lines().stream()
                        .map(line -> line.replaceFirst(".* mood", ""))
                        .sorted()
                        .toList();
                if (!series.equals(cohort.truth.stream().sorted().toList())) {
                    faults.add(start + " was misread (" + cohort.truth.size() + "): "
                            + read.cohort().notes().get(0).replaceFirst(".*csv", ""));
                }
            } catch (InputException e) {
                refused += cohort.truth.isEmpty() ? 0 : 1;
                if (naming == Naming.HONEST && !cohort.truth.isEmpty()) {
                    faults.add(start + " was refused: " + e.getMessage());
                }
            }
        }
        System.out.println(naming + " names: " + refused + " of " + readable + " readable cohorts were refused");
        faults.stream().limit(22).forEach(System.out::println);
        System.out.println(faults.size()); // TMP
        assertThat(faults.size()).isZero();
        assertThat(refused).isLessThan(readable);
    }
}
