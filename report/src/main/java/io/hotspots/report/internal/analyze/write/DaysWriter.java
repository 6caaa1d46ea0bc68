package io.hotspots.report.internal.analyze.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hotspots.core.Run;
import io.hotspots.report.internal.analyze.model.ReportSetup;
import io.hotspots.report.internal.analyze.model.SeriesView;
import io.hotspots.report.internal.analyze.row.PersonResult;
import io.hotspots.report.internal.analyze.words.CohortAnswer;
import io.hotspots.report.internal.files.OutputFolder;
import io.hotspots.report.internal.output.ResultColumn;
import io.hotspots.report.internal.output.ResultTable;
import io.hotspots.report.internal.output.ResultWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes {@code days.csv}: a row for each person, variable and day in use, as the leading analysis saw it. A large
 * cohort has millions of rows, so they are joined from {@link DayColumns} and not made into records.
 */
final class DaysWriter implements ResultWriter<PersonResult, CohortAnswer> {
    private static final String FILE = "days.csv";
    private static final int USUAL_ROW_LENGTH = 128;

    private final String analysis;
    private final OutputStream out;

    DaysWriter(ReportSetup setup, OutputFolder folder) throws IOException {
        analysis = setup.lead();
        out = folder.createStream(FILE);
        out.write(DayColumns.ALL.stream()
                .map(DayColumns.DayColumn::name)
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(UTF_8));
    }

    static ResultTable.Description description() {
        return new ResultTable.Description(
                "days",
                FILE,
                null,
                DayColumns.ALL.stream()
                        .map(column -> new ResultColumn(column.name(), column.type()))
                        .toList());
    }

    @Override
    public Part prepare(PersonResult person) {
        List<Run> runs = ReportSetup.runs(person.result(), analysis);
        List<SeriesView> views = runs.isEmpty() ? List.of() : SeriesView.of(person.result(), runs);
        StringBuilder lines = new StringBuilder(USUAL_ROW_LENGTH
                * views.stream().mapToInt(view -> view.days().series().size()).sum());
        views.forEach(view -> append(lines, new DayColumns.Track(person.result(), analysis, view, view.regimes())));
        byte[] bytes = lines.toString().getBytes(UTF_8);
        return () -> out.write(bytes);
    }

    @Override
    public void finish(CohortAnswer answer) throws IOException {
        out.flush();
    }

    private static void append(StringBuilder lines, DayColumns.Track track) {
        DayColumns.Cells[] columns = DayColumns.of(track).toArray(DayColumns.Cells[]::new);
        int rows = track.series().size();
        for (int row = 0; row < rows; row++) {
            for (DayColumns.Cells cells : columns) {
                cells.append(lines, row);
                lines.append(',');
            }
            lines.setCharAt(lines.length() - 1, '\n');
        }
    }
}
