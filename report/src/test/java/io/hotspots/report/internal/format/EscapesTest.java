package io.hotspots.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EscapesTest {
    @Test
    void aControlCharacterInACommandIsSpelledOutAsTheShellReadsIt() {
        assertThat(Escapes.shellWord("it's\u001b[2J\\\u202e.csv"))
                .isEqualTo("$'it\\'s\\x1b[2J\\\\\\xe2\\x80\\xae.csv'");
    }

    @Test
    void differentIdsHaveDifferentAddresses() {
        assertThat(Stream.of("a b", "a_b", "a_20_b", "a#b", "A b", "\ud83d\ude00", "\ud83d\ude01")
                        .map(Escapes::anchor))
                .doesNotHaveDuplicates()
                .allMatch(anchor -> anchor.matches("[\\w.-]+"));
    }
}
