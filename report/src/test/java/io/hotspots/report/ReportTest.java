package io.hotspots.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.api.Series;
import io.hotspots.api.SettingException;
import io.hotspots.core.Analysis;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    /** One person in memory, under a recipe that names no column. */
    private static Report report(int days) {
        Series y = Series.of("y", new Random(1).doubles(days).toArray());
        return Report.of(
                Analysis.of(Recipe.preset("paper")
                        .with("windows", 20)
                        .with("bootstrap", 5)
                        .with("describe", "mean")),
                Cohort.of(List.of(Participant.of("ann", List.of(y)))));
    }

    @Test
    void peopleInMemoryAreSavedAndPrinted() throws Exception {
        StringWriter text = new StringWriter();
        StringWriter json = new StringWriter();
        report(60)
                .savedIn(folder)
                .printedTo(text, Report.Format.TEXT)
                .printedTo(json, Report.Format.JSON)
                .write();
        assertThat(text.toString()).contains("has no effect", "ann");
        assertThat(folder.resolve("result.json")).hasContent(json.toString());
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("has no effect")
                .doesNotContain("To reproduce");
    }

    @Test
    void writingNothingIsNeverSilent() {
        assertThatThrownBy(() -> report(3).savedIn(folder).write())
                .isInstanceOf(SettingException.class)
                .hasMessageContaining("nobody could be analysed. ann: ");
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> report(60).write()).hasMessageContaining("savedIn");
    }

    @Test
    void whenTheThirdFileCannotBeReplacedNoneIs() throws Exception {
        report(50).savedIn(folder).write();
        String earlier = Files.readString(folder.resolve("result.json"));
        Path third = folder.resolve("changes.csv");
        Files.delete(third);
        ExecutorService executor = Executors.newSingleThreadExecutor();
        try {
            // A folder that takes the file's name during the run stops even a superuser.
            assertThatThrownBy(() -> report(60)
                            .savedIn(folder)
                            .write(
                                    executor,
                                    result -> assertThat(third.toFile().mkdir()).isTrue()))
                    .isInstanceOf(SettingException.class)
                    .hasMessageContaining(third + " is a folder");
        } finally {
            executor.shutdown();
        }
        assertThat(folder.resolve("result.json")).hasContent(earlier);
    }
}
