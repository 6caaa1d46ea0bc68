package io.hotspots.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hotspots.core.Recipe;
import io.hotspots.io.internal.table.CommaNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A patient's file is copied to the temporary folder only where it cannot be read in place. */
class TemporaryFolderTest extends Study {
    private final String usual = System.getProperty("java.io.tmpdir");

    @BeforeEach
    void loseTheFolder() {
        System.setProperty("java.io.tmpdir", folder.resolve("gone").toString());
    }

    @AfterEach
    void restoreTheFolder() {
        System.setProperty("java.io.tmpdir", usual);
    }

    @Test
    void theHeaderOfALargeFileIsReadWithoutACopy() {
        Path large = file("large.csv", table("day,\"a,b\"", 20_000, day -> day + ",3"));
        assertThat(CommaNames.in(List.of(large.toString()), Recipe.defaults()))
                .accepts("a,b")
                .rejects("day,a");
    }

    @Test
    void aMissingFolderIsNamed() throws IOException {
        Path zipped = file("a.xlsx.gz", gzip(new byte[] {'P', 'K', 3, 4}));
        assertThatThrownBy(() -> read("mood", "", zipped))
                .hasMessageContaining("temporary folder " + folder.resolve("gone"));
        assertThatThrownBy(() -> read("mood", "", Path.of("-")))
                .hasMessageContainingAll("standard input", "temporary folder " + folder.resolve("gone"));
    }
}
