package io.hotspots.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.core.Cohort;
import io.hotspots.core.Recipe;
import io.hotspots.io.internal.file.InputFiles;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.reader.CohortReader;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the R package needs comes as data, or in its own terms. */
class FrameTest {
    private static Cohort read(String text) {
        try (InputFiles files =
                new InputFiles(List.of("-"), new ByteArrayInputStream(text.getBytes(UTF_8)), "`daily`")) {
            return new CohortReader(TableFormat.builtIn()).read(files, Recipe.defaults(), List.of("mood"));
        }
    }

    @Test
    void aFrameHasItsOwnNameAndRowNumbers() {
        Cohort cohort = read("Subject,day,mood\nA,1,3\n");
        assertThat(cohort.idColumns()).containsExactly("Subject");
        assertThat(cohort.sources()).extracting(Cohort.Source::file).containsExactly("`daily`");
        assertThatThrownBy(() -> read("day,mood\n1,3\n2,x\n")).hasMessageStartingWith("`daily`, row 2, column 'mood'");
        assertThatThrownBy(() -> read("day,mood,mood\n1,3,3\n")).hasMessageStartingWith("`daily`, column 'mood'");
    }
}
