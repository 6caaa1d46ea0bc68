package io.hotspots.report.internal.analyze.write;

import io.hotspots.core.CohortSummary;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.format.CsvTable;
import io.hotspots.report.internal.format.Json;
import io.hotspots.report.internal.output.ResultColumn;
import io.hotspots.report.internal.output.ResultTable;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes {@code people.csv}: a row for each person who was analysed, and a column for each fact and each summary. */
final class SummariesWriter implements ResultWriter<PersonResult, CohortAnswer> {
    static final String FILE = "people.csv";

    private static final String ID = "participant";

    private final Writer out;

    /** The people whom the results hold, who may be fewer than the cohort. */
    private final Set<String> told = new HashSet<>();

    private record Column(ResultColumn head, Function<String, Optional<?>> cell) {}

    SummariesWriter(Writer out) {
        this.out = out;
    }

    static ResultTable.Description description(CohortAnswer answer) {
        return new ResultTable.Description(
                "people", FILE, null, columns(answer).stream().map(Column::head).toList());
    }

    /** A summary's column is named as in {@code sleep.daily}, and that of its standard errors {@code sleep.daily.se}. */
    private static List<Column> columns(CohortAnswer answer) {
        Map<String, Map<String, String>> people = answer.cohort().people();
        Map<String, Column> columns = new LinkedHashMap<>();
        add(columns, ID, ResultColumn.Type.TEXT, Optional::of);
        for (String fact : answer.setup().recipe().facts()) {
            Function<String, Optional<String>> text =
                    id -> Optional.ofNullable(people.get(id)).map(facts -> facts.get(fact));
            if (people.keySet().stream()
                    .flatMap(id -> text.apply(id).stream())
                    .allMatch(value -> value.matches("-?\\d+(\\.\\d+)?"))) {
                add(
                        columns,
                        fact,
                        ResultColumn.Type.NUMBER,
                        id -> text.apply(id).map(CsvTable.Literal::new));
            } else {
                add(columns, fact, ResultColumn.Type.TEXT, text::apply);
            }
        }
        for (CohortSummary summary : answer.cohort().summaries()) {
            String name = summary.series() + "." + summary.name();
            add(columns, name, ResultColumn.Type.NUMBER, id -> Optional.ofNullable(Json.orNull(summary.value(id))));
            if (people.keySet().stream()
                    .anyMatch(id -> summary.standardError(id).isPresent())) {
                add(
                        columns,
                        name + ".se",
                        ResultColumn.Type.NUMBER,
                        id -> Optional.ofNullable(Json.orNull(summary.standardError(id))));
            }
        }
        return List.copyOf(columns.values());
    }

    private static void add(
            Map<String, Column> columns, String name, ResultColumn.Type type, Function<String, Optional<?>> cell) {
        columns.putIfAbsent(name, new Column(new ResultColumn(name, type), cell));
    }

    @Override
    public Part prepare(PersonResult person) {
        return () -> told.add(person.result().participant().id());
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        List<Column> columns = columns(answer);
        CsvTable csv = new CsvTable(
                out, columns.stream().map(column -> column.head.name()).toList());
        for (String id : answer.cohort().people().keySet().stream()
                .filter(told::contains)
                .toList()) {
            Map<String, Object> row = new HashMap<>();
            columns.forEach(column -> column.cell.apply(id).ifPresent(cell -> row.put(column.head.name(), cell)));
            csv.row(row);
        }
        csv.flush();
    }
}
