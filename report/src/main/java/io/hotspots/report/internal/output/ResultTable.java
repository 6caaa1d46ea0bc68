package io.hotspots.report.internal.output;

import static java.util.Objects.requireNonNull;

import io.hotspots.report.internal.format.CsvTable;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of results. Its columns are the components of its kinds of row, and a row is a list of such records.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public final class ResultTable<P, C> {
    /**
     * What {@code result.json} says of a table.
     *
     * @param name its name in R
     * @param file its CSV file; null where its rows are in the JSON
     * @param key the key of a participant that holds the rows, if they are in the JSON; null for the participants themselves
     */
    public record Description(
            String name, @Nullable String file, @Nullable String key, List<ResultColumn> columns) {
        /** A table whose rows lie under a key of each participant. */
        public static Description ofKey(String name, @Nullable String key, Class<? extends Record> kind) {
            return new Description(name, null, key, RowLayout.keys(kind).toList());
        }
    }

    private final String name;
    private final String file;
    private final List<ResultColumn> columns;
    private final Function<P, Stream<List<Record>>> ofPerson;
    private final Function<C, Stream<List<Record>>> ofCohort;

    private ResultTable(
            String name,
            String file,
            String released,
            List<Class<? extends Record>> kinds,
            Function<P, Stream<List<Record>>> ofPerson,
            Function<C, Stream<List<Record>>> ofCohort) {
        this.name = name;
        this.file = file;
        this.ofPerson = ofPerson;
        this.ofCohort = ofCohort;
        Map<String, ResultColumn> all = new LinkedHashMap<>();
        kinds.stream().flatMap(RowLayout::columns).forEach(column -> all.putIfAbsent(column.name(), column));
        columns = Stream.concat(Pattern.compile(",").splitAsStream(released), all.keySet().stream())
                .filter(column -> !column.isEmpty())
                .distinct()
                .map(column -> requireNonNull(all.get(column), column))
                .toList();
    }

    /**
     * A table with rows for each person.
     *
     * @param released the header that earlier releases wrote, after which all other columns follow; empty for a new table
     */
    public static <P, C> ResultTable<P, C> ofPeople(
            String name,
            String file,
            String released,
            List<Class<? extends Record>> kinds,
            Function<P, Stream<List<Record>>> rows) {
        return new ResultTable<>(name, file, released, kinds, rows, cohort -> Stream.empty());
    }

    /** The same, with rows for the whole cohort. */
    public static <P, C> ResultTable<P, C> ofCohort(
            String name,
            String file,
            String released,
            List<Class<? extends Record>> kinds,
            Function<C, Stream<List<Record>>> rows) {
        return new ResultTable<>(name, file, released, kinds, person -> Stream.empty(), rows);
    }

    public String file() {
        return file;
    }

    public Description description() {
        return new Description(name, file, null, columns);
    }

    /** Starts the table as CSV. */
    public ResultWriter<P, C> writer(Writer out) throws IOException {
        CsvTable csv =
                new CsvTable(out, columns.stream().map(ResultColumn::name).toList());
        return new ResultWriter<>() {
            @Override
            public Part prepare(P person) {
                return part(ofPerson.apply(person));
            }

            @Override
            public void finish(C cohort) throws IOException {
                part(ofCohort.apply(cohort)).write();
                csv.flush();
            }

            private Part part(Stream<List<Record>> rows) {
                List<Map<String, @Nullable Object>> cells =
                        rows.map(RowLayout::cellsOf).toList();
                return () -> {
                    for (Map<String, @Nullable Object> row : cells) {
                        csv.row(row);
                    }
                };
            }
        };
    }
}
