package io.hotspots.report;

import de.siegmar.fastcsv.reader.CsvReader;
import io.hotspots.api.Series;
import io.hotspots.core.Analysis;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outputs of a study whose truth is known.
 *
 * @param text what was printed, with its lines joined
 */
record WrittenStudy(Path folder, String text) {
    static final Recipe CALIBRATED =
            Recipe.preset("calibrated").with("y", "stress").with("bootstrap", 20);

    static WrittenStudy of(Analysis analysis, List<Participant> people, Path folder)
            throws IOException, InterruptedException {
        StringWriter text = new StringWriter();
        Report.of(analysis, Cohort.of(people))
                .savedIn(folder)
                .printedTo(text, Report.Format.TEXT)
                .write();
        return new WrittenStudy(folder, text.toString().replaceAll("\\s+", " "));
    }

    /** A level for each of the days 1 to 100, plus noise of SD 1. */
    static Series series(String name, Random noise, IntToDoubleFunction level) {
        return Series.of(
                name,
                IntStream.rangeClosed(1, 100)
                        .mapToDouble(day -> level.applyAsDouble(day) + noise.nextGaussian())
                        .toArray());
    }

    String file(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Some columns of each row of a table, joined by spaces. */
    List<String> rows(String table, String... columns) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(file(table)).stream()
                .map(row -> Stream.of(columns).map(row::getField).collect(Collectors.joining(" ")))
                .toList();
    }
}
