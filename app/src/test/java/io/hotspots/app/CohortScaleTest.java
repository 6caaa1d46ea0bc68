package io.hotspots.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A week of 9 in one person is a crisis or a code, according to the scale that the others use. */
class CohortScaleTest {
    @TempDir
    Path folder;

    /** Ann answers from 1 to 4 but for one week, and Bob gives the listed answers in turn. */
    private Path diary(String others) throws IOException {
        Random random = new Random(1);
        String[] answers = others.split(" ", -1);
        StringBuilder rows = new StringBuilder("id,day,stress\n");
        for (int day = 1; day <= 90; day++) {
            rows.append("ann," + day + "," + (day > 50 && day <= 57 ? 9 : 1 + random.nextInt(4)) + "\n");
            rows.append("bob," + day + "," + answers[day % answers.length] + "\n");
        }
        return Files.writeString(folder.resolve("diary.csv"), rows);
    }

    @ParameterizedTest
    @CsvSource({"1 2 3 4 5, 0", "3 4 5 6 7, 0", "1 2 3 4 5 8, 0", "4 5 6 7 8, 1", "2 5 10, 1"})
    void theOthersAnswersDecide(String others, int episodes) throws IOException {
        assertThat(Call.of("analyze", diary(others), "--y stress --format json")
                        .succeeds()
                        .participants()
                        .at("/0/runs/0/detectors/0/episodes"))
                .hasSize(episodes);
    }

    @Test
    void aRunForOnePersonWarnsOfNobodyElse() throws IOException {
        assertThat(Call.of("analyze", diary("1 2 3"), "--y stress").succeeds().err())
                .contains("ann");
        assertThat(Call.of("analyze", diary("1 2 3"), "--y stress --only bob")
                        .succeeds()
                        .err())
                .doesNotContain("ann");
    }
}
