package io.hotspots.report.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No permission stops a superuser, so these tests make the renaming itself fail. */
class FileSwapTest {
    private static final List<String> ARRIVING = List.of("a", "b", "c", "added");
    private static final List<String> LEAVING = List.of("a", "b", "c", "added", "outdated");

    @TempDir
    Path folder;

    @TempDir
    Path stage;

    @BeforeEach
    void fill() throws IOException {
        for (String name : List.of("a", "b", "c", "outdated", "mine")) {
            Files.writeString(folder.resolve(name), "old " + name);
        }
        for (String name : ARRIVING) {
            Files.writeString(stage.resolve(name), "new " + name);
        }
    }

    private void swap(IntPredicate failsAt) throws IOException {
        AtomicInteger moves = new AtomicInteger();
        new FileSwap(folder, folder.resolve(".earlier-1"), (from, to) -> {
                    if (failsAt.test(moves.incrementAndGet())) {
                        throw new FileSystemException(from.toString(), to.toString(), "in use");
                    }
                    FileSwap.Mover.ATOMIC.move(from, to);
                })
                .run(LEAVING, stage, ARRIVING);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder).skip(1)) {
            for (Path file : files.toList()) {
                contents.put(folder.relativize(file).toString(), Files.isDirectory(file) ? "" : Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void allFilesAreExchanged() throws IOException {
        swap(move -> false);
        assertThat(contents().values()).containsExactly("new a", "new added", "new b", "new c", "old mine");
    }

    @ParameterizedTest
    @CsvSource({"1, a", "2, b", "3, c", "4, outdated", "5, a", "6, b", "7, c", "8, added"})
    void aFailureAtAnyStepLeavesTheFolderAsItWas(int step, String file) throws IOException {
        Map<String, String> before = contents();
        assertThatThrownBy(() -> swap(move -> move == step))
                .hasMessageContainingAll("cannot replace " + folder.resolve(file) + " (in use)", "No file was changed");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void whereUndoingFailsTooNothingIsLostAndTheUserIsTold() throws IOException {
        assertThatThrownBy(() -> swap(move -> move >= 7))
                .hasMessageContainingAll("do not use its files", ".earlier-")
                .hasMessageNotContaining("No file was changed");
        assertThat(contents().values()).contains("old a", "old b", "old c", "old outdated");
    }
}
