package io.hotspots.report.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;

/**
 * Recognises the results of releases up to 0.3.0, which kept no {@link Manifest}. Such a file begins as they began it,
 * and is no younger than the file that names the run.
 */
final class UnlistedResults {
    private static final Pattern RESULT = Pattern.compile(
            "\\{\\s*\"schema\"\\s*:\\s*1,\\s*\"provenance\"\\s*:\\s*\\{\\s*\"version\"\\s*:\\s*\"0\\.[123]\\.");
    private static final Pattern PAGE = Pattern.compile("report(-page-\\d+)?\\.html");
    private static final String PAGE_POLICY =
            "style-src 'unsafe-inline'; img-src data:\">\n<link rel=\"icon\" href=\"data:,\">";
    private static final String FIGURES = "study,scenario,method,window,case,metric,value,error,printed";
    private static final Pattern SAMPLE = Pattern.compile("(illustration|custom)-.*\\.csv");

    /** No table had fewer. */
    private static final int FEWEST_COLUMNS = 8;

    /** The files of one run, or of one copy of its folder, are finished within this time of each other. */
    private static final Duration SAME_RUN = Duration.ofMinutes(1);

    private UnlistedResults() {}

    /** The command that wrote a file; empty if none of those releases did. */
    static Optional<String> command(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        Path result = file.resolveSibling(ResultFiles.JSON);
        if (RESULT.matcher(opening(result)).lookingAt() && isResult(name, file) && isNoYounger(file, result)) {
            boolean analysed =
                    isTable(file.resolveSibling("hotspots.csv")) || isTable(file.resolveSibling("changes.csv"));
            return Optional.of(analysed ? "analyze" : "monitor");
        }
        boolean simulated = SAMPLE.matcher(name).matches()
                ? header(file).matches("day,y(,x)?")
                        && header(file.resolveSibling(name.replaceFirst("-.*", ".csv")))
                                .startsWith(FIGURES)
                        && isNoYounger(file, file.resolveSibling(name.replaceFirst("-.*", ".csv")))
                : name.endsWith(".csv") && header(file).matches(FIGURES + "(,source)?");
        return simulated ? Optional.of("simulate") : Optional.empty();
    }

    private static boolean isResult(String name, Path file) throws IOException {
        return name.equals(ResultFiles.JSON)
                || (name.equals(ResultFiles.RECIPE) && opening(file).startsWith("version: 1\n"))
                || (PAGE.matcher(name).matches() && opening(file).contains(PAGE_POLICY))
                || isTable(file);
    }

    private static boolean isTable(Path file) throws IOException {
        Properties headers = new Properties();
        try (InputStream in = requireNonNull(UnlistedResults.class.getResourceAsStream("tables-0.3.0.properties"))) {
            headers.load(in);
        }
        String known = headers.getProperty(String.valueOf(file.getFileName()));
        return known != null
                && (known + ",").startsWith(header(file) + ",")
                && header(file).split(",", -1).length >= FEWEST_COLUMNS;
    }

    private static boolean isNoYounger(Path file, Path other) throws IOException {
        Instant latest = Files.getLastModifiedTime(other).toInstant().plus(SAME_RUN);
        return Files.getLastModifiedTime(file).toInstant().isBefore(latest);
    }

    private static String header(Path file) throws IOException {
        return opening(file).lines().findFirst().orElse("");
    }

    private static String opening(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), UTF_8);
        }
    }
}
