package io.hotspots.report.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;

/** Facts of the build: its version, and the versions that a new plugin project should use. */
public final class BuildFacts {
    private static final Map<String, String> FACTS = load();

    private BuildFacts() {}

    public static String version() {
        return requireNonNull(FACTS.get("version"));
    }

    public static Map<String, String> facts() {
        return FACTS;
    }

    /** A text file from the class path. */
    public static String resource(String path) {
        try (InputStream in = requireNonNull(BuildFacts.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> load() {
        return resource("/io/hotspots/report/build.properties")
                .lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }
}
