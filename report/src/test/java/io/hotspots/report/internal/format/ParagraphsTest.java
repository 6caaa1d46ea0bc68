package io.hotspots.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ParagraphsTest {
    @Test
    void aFlagKeepsItsValueAndAPValueStaysWhole() {
        for (int length = 70; length < 100; length++) {
            List<String> lines = Paragraphs.wrap("  " + "x".repeat(length - 2) + " give --keep all for p = 0.01 here");
            assertThat(lines)
                    .hasSize(2)
                    .allMatch(line -> line.length() <= 100)
                    .anyMatch(line -> line.contains("--keep all"))
                    .anyMatch(line -> line.contains("p = 0.01"));
            assertThat(lines.get(1)).matches(" {4}\\S.*");
        }
    }

    @Test
    void furtherLinesStandUnderTheTextOfALabel() {
        assertThat(Paragraphs.wrap("  spell\t" + "x".repeat(80) + " and further"))
                .containsExactly("  spell       " + "x".repeat(80) + " and", " ".repeat(14) + "further");
    }
}
