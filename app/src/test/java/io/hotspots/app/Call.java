package io.hotspots.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.hotspots.app.internal.cli.Cli;
import io.hotspots.app.internal.console.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command line, run in this process. */
record Call(int status, String out, String err) {
    static final String EXAMPLE = "../examples/synthetic-cohort.csv";
    static final String STUDY = "../examples/synthetic-study.csv";
    static final ObjectMapper JSON = new ObjectMapper();

    /** Texts are split at spaces; other arguments, such as paths, are passed whole. */
    static Call of(Object... parts) {
        return piped(new byte[0], parts);
    }

    static Call piped(byte[] input, Object... parts) {
        StringWriter out = new StringWriter();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(
                words(parts),
                new Terminal(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false, false));
        return new Call(status, out.toString(), err.toString(UTF_8));
    }

    static String[] words(Object... parts) {
        return Stream.of(parts)
                .flatMap(part -> part instanceof String text ? Stream.of(text.split(" ")) : Stream.of(part.toString()))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
    }

    Call succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void isRefused(String... phrases) {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(err).contains(phrases).doesNotContain("\tat ");
    }

    JsonNode participants() throws IOException {
        return JSON.readTree(out).get("participants");
    }
}
