package io.hotspots.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.api.Series;
import io.hotspots.core.Cohort;
import io.hotspots.core.Participant;
import io.hotspots.core.Recipe;
import io.hotspots.core.Screening;
import io.hotspots.core.suspect.Suspect;
import io.hotspots.io.internal.file.TableFormat;
import io.hotspots.io.internal.inspect.Inspection;
import io.hotspots.io.internal.inspect.Inspector;
import io.hotspots.io.internal.reader.CohortReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Files in a temporary folder, and what is read from them. */
abstract class Study {
    static final LocalDate START = LocalDate.of(2024, 1, 1);

    @TempDir
    Path folder;

    /** A cohort that was read. */
    record Read(Cohort cohort, List<String> columns) {
        List<Participant> people() {
            List<Participant> people = new ArrayList<>();
            cohort.forEach(people::add);
            return people;
        }

        List<String> ids() {
            return people().stream().map(Participant::id).toList();
        }

        String notes() {
            return String.join("\n", cohort.notes());
        }

        List<Suspect> suspects() {
            return people().stream()
                    .map(Screening.of(Recipe.defaults(), columns)::apply)
                    .flatMap(person -> person.suspects().stream())
                    .toList();
        }

        /** A line for each person and column, with every day and value. */
        List<String> lines() {
            return people().stream()
                    .flatMap(person -> columns.stream().map(person::series).map(series -> line(person, series)))
                    .toList();
        }

        private static String line(Participant person, Series series) {
            return person.id() + " " + series.name()
                    + IntStream.range(0, series.size())
                            .mapToObj(row -> " " + person.label(series.day(row)) + "=" + series.value(row))
                            .collect(Collectors.joining());
        }
    }

    /** Reads columns, given with bars between them, by the keys of a recipe. */
    static Read read(String columns, String settings, Path... files) {
        List<String> names = List.of(columns.split("\\|", -1));
        return new Read(CohortFiles.read(Recipe.parse("{version: 1, " + settings + "}"), names, files), names);
    }

    Read read(String columns, String settings, String text) {
        return read(columns, settings, file("data.csv", text));
    }

    Path file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static String date(int day) {
        return START.plusDays(day).toString();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }

    /** A file or folder among the stored cases. */
    static Path stored(String name) {
        return Path.of("src/test/resources/cases", name);
    }

    static Inspection inspect(Path file) {
        return Inspector.inspect(
                new CohortReader(TableFormat.builtIn()),
                List.of(file.toString()),
                InputStream.nullInputStream(),
                Recipe.defaults());
    }
}
